package org.sojourn.engine.figure.internal.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;

/** How a series is marked, in a legend and in a plot. */
public enum Symbol {
    AREA,
    LINE,
    DASHES,
    DOT,
    SQUARE;

    private static final double RADIUS = 2.7;

    /** For the first or the second of two models. */
    public static Symbol ofModel(int position) {
        return position == 0 ? DOT : SQUARE;
    }

    public Shape marker(double x, double y) {
        double radius = this == SQUARE ? 0.8 * RADIUS : RADIUS;
        Rectangle2D box = new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        return this == SQUARE ? box : new Ellipse2D.Double(box.getX(), box.getY(), 2 * radius, 2 * radius);
    }
}
