package org.sojourn.engine.figure;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Png;
import org.sojourn.engine.figure.internal.draw.Support;

/** A picture of a result, drawn when first asked for. It may be shared between threads. */
public final class Figure {
    private final String name;
    private final String title;
    private final Supplier<Page> source;
    private final Object drawing = new Object();
    private @Nullable Page page;
    private byte @Nullable [] png;
    private List<Tip> tips = List.of();

    Figure(String name, String title, Supplier<Page> source) {
        this.name = name;
        this.title = title;
        this.source = source;
    }

    /** The stem of a file name, such as {@code state-diagram}. */
    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    /** What the figure shows and how to read it, as plain text. It also serves as alternative text. */
    public String caption() {
        return page().caption();
    }

    /** Whether the picture only says why there is nothing to draw. */
    public boolean isEmpty() {
        return page().isEmpty();
    }

    /** 2,000 pixels wide, marked as 300 per inch. Where Java cannot draw, this is a notice: see {@link #warnings}. */
    public byte[] png() {
        synchronized (drawing) {
            return drawn().clone();
        }
    }

    /** The values behind the picture's curves and points. */
    public List<Tip> tips() {
        synchronized (drawing) {
            drawn();
            return tips;
        }
    }

    private byte[] drawn() {
        if (png == null && Support.problem().isPresent()) {
            png = Support.notice();
        } else if (png == null) {
            Canvas canvas = draw();
            double width = canvas.image().getWidth();
            double height = canvas.image().getHeight();
            tips = canvas.spots().stream()
                    .map(spot -> new Tip(
                            spot.box().getX() / width,
                            spot.box().getY() / height,
                            spot.box().getWidth() / width,
                            spot.box().getHeight() / height,
                            spot.lines()))
                    .toList();
            png = Png.encode(canvas);
        }
        return png;
    }

    /** Why this machine cannot draw the figure, and the remedy. Normally empty. */
    public List<String> warnings() {
        return Support.problem().stream().toList();
    }

    Canvas draw() {
        return page().draw(title);
    }

    synchronized Page page() {
        if (page == null) {
            page = source.get();
        }
        return page;
    }
}
