package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a figure holds: a caption, blocks, and notes on what was left out. Only the blocks need fonts, so they are laid
 * out last.
 */
final class Page {
    private static final double GAP = 9;

    private final String caption;
    private final List<String> notes;
    private final Supplier<List<Block>> blocks;
    private final boolean empty;

    private Page(String caption, List<String> notes, Supplier<List<Block>> blocks, boolean empty) {
        this.caption = caption;
        this.notes = List.copyOf(notes);
        this.blocks = blocks;
        this.empty = empty;
    }

    static Page of(String caption, List<String> notes, Supplier<List<Block>> blocks) {
        return new Page(caption, notes, blocks, false);
    }

    /** The panels that fit a page, with a note if there are more. */
    static Page ofPanels(String caption, List<String> notes, List<Key> keys, List<Panel> panels) {
        List<Panel> shown = panels.stream().limit(Grid.MOST_PANELS).toList();
        List<String> all = new ArrayList<>(notes);
        if (shown.size() < panels.size()) {
            all.add(Words.first(shown.size(), panels.size(), "panels"));
        }
        return of(caption, all, () -> List.of(new Legend(keys), new Grid(shown)));
    }

    static Page empty(String reason) {
        return new Page(reason, List.of(), () -> List.of(new Paragraph(reason, Text.BODY, Theme.MUTED)), true);
    }

    String caption() {
        return caption;
    }

    List<String> notes() {
        return notes;
    }

    boolean isEmpty() {
        return empty;
    }

    Canvas draw(String title) {
        List<Block> all = new ArrayList<>();
        all.add(new Paragraph(title, Text.TITLE, Theme.INK));
        all.addAll(blocks.get());
        if (!notes.isEmpty()) {
            all.add(Paragraph.note(String.join(" ", notes)));
        }
        all.removeIf(block -> block.height() == 0);
        Canvas canvas = new Canvas(
                all.stream().mapToDouble(block -> block.height() + GAP).sum() - GAP + 2 * Canvas.MARGIN);
        canvas.advance(Canvas.MARGIN);
        for (Block block : all) {
            block.draw(canvas);
            canvas.advance(block.height() + GAP);
        }
        return canvas;
    }
}
