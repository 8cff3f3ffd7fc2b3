package org.sojourn.engine.figure.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sojourn.engine.internal.Words;

/**
 * What a figure holds: a caption, blocks, and notes on what was left out. Only the blocks need fonts, so they are laid
 * out last.
 */
public record Page(String caption, List<String> notes, Supplier<List<Block>> blocks, boolean isEmpty) {
    private static final double GAP = 9;

    public static Page empty(String reason) {
        return new Page(reason, List.of(), () -> List.of(new Paragraph(reason, Text.BODY, Theme.MUTED)), true);
    }

    /** A note such as "Of 30 cohorts, the first 8 are shown; the table has all." */
    public static String shown(String which, int all, String things) {
        return "Of " + Words.count(all) + " " + things + ", the " + which + " are shown; the table has all.";
    }

    public Canvas draw(String title) {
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
