package org.sojourn.engine.figure.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.sojourn.engine.figure.internal.draw.Canvas;

/** The area of a canvas that two axes span. */
record Plot(Canvas canvas, Rectangle2D area, Axis x, Axis y) {
    double across(double value) {
        return area.getX() + area.getWidth() * x.share(x.position(value));
    }

    double down(double value) {
        return area.getMaxY() - area.getHeight() * y.share(y.position(value));
    }

    /** Through a series' points, with a gap at each that is missing. */
    Path2D path(Series series) {
        Path2D path = new Path2D.Float();
        boolean joined = false;
        for (int point = 0; point < series.size(); point++) {
            double left = across(series.x[point]);
            double top = down(series.y[point]);
            boolean known = !Double.isNaN(left + top);
            if (known && joined) {
                path.lineTo(left, top);
            } else if (known) {
                path.moveTo(left, top);
            }
            joined = known;
        }
        return path;
    }
}
