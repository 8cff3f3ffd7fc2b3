package org.sojourn.engine.figure.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Scheme;

/** Keys in rows across the page. */
public final class Legend implements Block {
    private static final double SYMBOL_WIDTH = 16;
    private static final double TEXT_OFFSET = SYMBOL_WIDTH + 5;
    private static final double WIDEST_TEXT = 700;
    private static final double ROW = 17;

    private final List<Key> keys = new ArrayList<>();
    private final List<Point2D> places = new ArrayList<>();

    public Legend(List<Key> given) {
        double x = 0;
        double y = 0;
        for (Key key : given.stream().distinct().toList()) {
            String text = Text.BODY.fit(key.text(), WIDEST_TEXT);
            double width = TEXT_OFFSET + Text.BODY.width(text);
            if (x + width > Canvas.INNER_WIDTH) {
                x = 0;
                y += ROW;
            }
            keys.add(new Key(text, key.colour(), key.symbol()));
            places.add(new Point2D.Double(Canvas.MARGIN + x, y));
            x += width + 16;
        }
    }

    public static List<Key> ofStates(Scheme scheme, IntStream states, Symbol symbol) {
        return states.mapToObj(state -> new Key(scheme.states().get(state), Theme.state(scheme, state), symbol))
                .toList();
    }

    public static List<Key> ofModels(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(model -> new Key(names.get(model), Theme.model(model), Symbol.ofModel(model)))
                .toList();
    }

    @Override
    public double height() {
        return places.isEmpty() ? 0 : places.get(places.size() - 1).getY() + ROW;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.explain(keys);
        for (int index = 0; index < keys.size(); index++) {
            Key key = keys.get(index);
            double x = places.get(index).getX();
            double top = places.get(index).getY();
            double y = top + Text.BODY.height() / 2;
            Line2D line = new Line2D.Double(x, y, x + SYMBOL_WIDTH, y);
            switch (key.symbol()) {
                case AREA -> canvas.fill(new Rectangle2D.Double(x, y - 5, SYMBOL_WIDTH, 10), key.colour());
                case LINE -> canvas.stroke(line, key.colour(), Theme.solid(2.2));
                case DASHES -> canvas.stroke(line, key.colour(), Theme.dashed(1.4));
                case DOT, SQUARE -> {
                    canvas.stroke(line, key.colour(), Theme.solid(1.2));
                    canvas.fill(key.symbol().marker(x + SYMBOL_WIDTH / 2, y), key.colour());
                }
            }
            canvas.text(key.text(), Text.BODY, Theme.INK, x + TEXT_OFFSET, top, Canvas.LEFT);
        }
    }
}
