package org.sojourn.engine.figure.internal.diagram;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A straight or gently bent path from the edge of one box to the edge of another. */
final class Arrow {
    private static final int PIECES = 24;
    private static final double STANDOFF = 3;

    private final List<Point2D> points = new ArrayList<>();

    /** The middle is moved to the left, as seen along the arrow, by the given distance. */
    Arrow(Rectangle2D from, Rectangle2D to, double bend) {
        Point2D start = new Point2D.Double(from.getCenterX(), from.getCenterY());
        Point2D end = new Point2D.Double(to.getCenterX(), to.getCenterY());
        double first = leaving(grown(from, STANDOFF), start, end, bend);
        double last = 1 - leaving(grown(to, STANDOFF), end, start, -bend);
        for (int piece = 0; piece <= PIECES; piece++) {
            points.add(curve(start, end, bend, first + (last - first) * piece / PIECES));
        }
    }

    private Arrow() {}

    /** Half an ellipse from the top or bottom edge of a box back to it. */
    static Arrow loop(Rectangle2D box, boolean below, double reach) {
        Arrow loop = new Arrow();
        double edge = below ? box.getMaxY() + STANDOFF : box.getY() - STANDOFF;
        for (int piece = 0; piece <= PIECES; piece++) {
            double angle = Math.PI * piece / PIECES;
            loop.points.add(new Point2D.Double(
                    box.getCenterX() - 0.3 * box.getWidth() * Math.cos(angle),
                    edge + (below ? reach : -reach) * Math.sin(angle)));
        }
        return loop;
    }

    static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    private static double leaving(Rectangle2D box, Point2D start, Point2D end, double bend) {
        double inside = 0;
        double outside = 1;
        while (outside - inside > 1e-4) {
            double middle = (inside + outside) / 2;
            if (box.contains(curve(start, end, bend, middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private static Point2D curve(Point2D start, Point2D end, double bend, double share) {
        double dx = end.getX() - start.getX();
        double dy = end.getY() - start.getY();
        double aside = 4 * share * (1 - share) * bend / Math.max(1, start.distance(end));
        return new Point2D.Double(start.getX() + share * dx + aside * dy, start.getY() + share * dy - aside * dx);
    }

    /** Evenly along the arrow, from its tail to its tip. */
    List<Point2D> points() {
        return points;
    }

    Point2D tip() {
        return points.get(PIECES);
    }

    boolean touches(Rectangle2D box) {
        for (int piece = 0; piece < PIECES; piece++) {
            if (box.intersectsLine(new Line2D.Double(points.get(piece), points.get(piece + 1)))) {
                return true;
            }
        }
        return false;
    }

    /** The line, up to where a head of this length begins. */
    Shape shaft(double headLength) {
        Point2D neck = behindTip(0.9 * headLength, 0);
        Line2D straight = new Line2D.Double(points.get(0), neck);
        if (straight.ptLineDist(points.get(PIECES / 2)) < 1e-6) {
            return straight;
        }
        Path2D shaft = new Path2D.Double();
        shaft.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream()
                .filter(point -> point.distance(tip()) > headLength)
                .forEach(point -> shaft.lineTo(point.getX(), point.getY()));
        shaft.lineTo(neck.getX(), neck.getY());
        return shaft;
    }

    Path2D head(double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(tip().getX(), tip().getY());
        for (int side = -1; side <= 1; side += 2) {
            Point2D corner = behindTip(length, side * 0.42 * length);
            head.lineTo(corner.getX(), corner.getY());
        }
        head.closePath();
        return head;
    }

    private Point2D behindTip(double back, double aside) {
        Point2D before = points.get(PIECES - 2);
        double dx = (tip().getX() - before.getX()) / tip().distance(before);
        double dy = (tip().getY() - before.getY()) / tip().distance(before);
        return new Point2D.Double(tip().getX() - back * dx + aside * dy, tip().getY() - back * dy - aside * dx);
    }
}
