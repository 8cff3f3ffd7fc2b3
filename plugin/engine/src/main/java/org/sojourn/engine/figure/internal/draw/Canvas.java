package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A white sheet, 800 units wide. All text goes through it and is recorded, so that a layout can be checked. */
public final class Canvas {
    public static final double WIDTH = 800;
    public static final double MARGIN = 16;
    public static final double INNER_WIDTH = WIDTH - 2 * MARGIN;
    /** Pixels per unit. */
    static final double SCALE = 2.5;

    /** The share of a text's width that lies left of the point it is drawn at. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    public record Label(String text, Rectangle2D box) {}

    /** The values behind an area of the sheet, which is in pixels. */
    public record Spot(Rectangle2D box, List<String> lines) {}

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final Graphics2D rules;
    private final List<Label> labels = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private final Set<Color> colours = new LinkedHashSet<>();
    private List<Key> keys = List.of();

    public Canvas(double height) {
        image = new BufferedImage((int) (WIDTH * SCALE), (int) Math.ceil(height * SCALE), BufferedImage.TYPE_INT_RGB);
        rules = image.createGraphics();
        rules.setColor(Color.WHITE);
        rules.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(SCALE, SCALE);
    }

    public BufferedImage image() {
        return image;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public List<Label> labels() {
        return labels;
    }

    public void text(String text, Text kind, Color colour, double x, double top, double alignment) {
        if (text.isEmpty()) {
            return;
        }
        double width = kind.width(text);
        Rectangle2D box = new Rectangle2D.Double(x - alignment * width, top, width, kind.height());
        graphics.setFont(kind.font(text));
        graphics.setColor(noted(colour));
        graphics.drawString(text, (float) box.getX(), (float) (top + kind.ascent()));
        labels.add(new Label(
                text, graphics.getTransform().createTransformedShape(box).getBounds2D()));
    }

    /** As {@link #text}, with the line's middle at a height. */
    public void textAt(String text, Text kind, Color colour, double x, double middle, double alignment) {
        text(text, kind, colour, x, middle - kind.height() / 2, alignment);
    }

    public List<Spot> spots() {
        return spots;
    }

    public void spot(Rectangle2D box, List<String> lines) {
        spots.add(new Spot(graphics.getTransform().createTransformedShape(box).getBounds2D(), lines));
    }

    /** These keys explain what is drawn from here on. */
    void explain(List<Key> latest) {
        keys = latest;
    }

    /** What the latest legend calls a colour, if it has one name for it. */
    public Optional<String> nameOf(Color colour) {
        List<String> names = keys.stream()
                .filter(key -> key.colour().equals(colour) && key.symbol() != Symbol.DASHES)
                .map(Key::text)
                .distinct()
                .toList();
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }

    /** Draws lines one under another, and returns where the next would start. */
    public double lines(List<String> lines, Text kind, Color colour, double x, double top, double alignment) {
        for (int line = 0; line < lines.size(); line++) {
            text(lines.get(line), kind, colour, x, top + line * kind.height(), alignment);
        }
        return top + lines.size() * kind.height();
    }

    /** Text that reads upwards. */
    public void upright(String text, Text kind, double left, double y, double alignment) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(left, y);
        graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        text(text, kind, Theme.INK, 0, 0, alignment);
        graphics.setTransform(before);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(noted(colour));
        graphics.fill(shape);
    }

    /** Without smoothing, which is many times quicker: for edges that are level and upright, faint, or drawn over. */
    public void fillRoughly(Shape shape, Color colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(shape, colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    public void stroke(Shape shape, Color colour, Stroke stroke) {
        graphics.setColor(noted(colour));
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    /** A thin level or upright line. It lies on whole pixels, so all such lines are equally sharp. */
    public void rule(double left, double top, double right, double bottom, Color colour) {
        AffineTransform placed = graphics.getTransform();
        int x = (int) Math.round(placed.getTranslateX() + SCALE * left);
        int y = (int) Math.round(placed.getTranslateY() + SCALE * top);
        int width = (int) Math.round(placed.getTranslateX() + SCALE * right) - x;
        int height = (int) Math.round(placed.getTranslateY() + SCALE * bottom) - y;
        rules.setColor(noted(colour));
        rules.fillRect(x - (width == 0 ? 1 : 0), y - (height == 0 ? 1 : 0), Math.max(2, width), Math.max(2, height));
    }

    /** The colours that were drawn with, as they show on white. */
    Set<Color> colours() {
        return colours;
    }

    private Color noted(Color colour) {
        colours.add(Theme.tint(colour, colour.getAlpha() / 255.0));
        return colour;
    }

    /** Moves the origin down. */
    void advance(double height) {
        graphics.translate(0, height);
    }
}
