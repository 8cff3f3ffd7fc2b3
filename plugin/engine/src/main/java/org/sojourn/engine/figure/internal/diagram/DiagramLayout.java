package org.sojourn.engine.figure.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.figure.internal.diagram.Placement.Room;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.history.Scheme;

/**
 * A box per state, and an arrow and a label per transition. No arrow passes through a box or another arrow's label, and
 * no label touches a box, an arrowhead or another label.
 */
record DiagramLayout(List<Rectangle2D> boxes, List<Arrow> arrows, List<Rectangle2D> labels) {
    private static final int MOST_STATES = 16;
    private static final int MOST_TRANSITIONS = 32;
    private static final int SEARCHES = 8;
    private static final int DENSE = 14;
    private static final double HEAD_ROOM = 12;
    /** The space around a label that is wished for, and that is needed. */
    private static final double ROOMY = 13;

    private static final double TIGHT = 4;

    /** Empty if no such arrangement was found. */
    static Optional<DiagramLayout> find(
            Scheme scheme, int first, double boxWidth, double boxHeight, double labelWidth, double labelHeight) {
        int states = scheme.states().size();
        if (states > MOST_STATES || scheme.transitions().size() > MOST_TRANSITIONS) {
            return Optional.empty();
        }
        int columns = states <= 4 ? 5 : 7;
        int rows = states <= 4 ? 5 : states <= 9 ? 7 : 9;
        // From the hospital scheme's size on, a search of the low grid seldom succeeds, so it comes second.
        boolean dense = scheme.transitions().size() >= DENSE;
        return (dense ? Stream.of(rows + 4, rows, rows + 2) : Stream.of(rows, rows + 4, rows + 2))
                .map(height ->
                        find(scheme, first, new Room(boxWidth, boxHeight, labelWidth, labelHeight, columns, height)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<DiagramLayout> find(Scheme scheme, int first, Room room) {
        boolean bends =
                IntStream.range(0, scheme.transitions().size()).anyMatch(transition -> isTwoWay(scheme, transition));
        List<Double> zooms = bends ? List.of(1.3, 1.7, 2.2) : List.of(1.0, 1.3, 1.7);
        return IntStream.range(0, SEARCHES)
                .mapToObj(seed -> Placement.search(scheme, first, room, seed))
                .sorted(Comparator.comparingDouble(Placement::cost))
                .flatMap(placement -> zooms.stream().map(zoom -> complete(scheme, room, placement.boxes(zoom))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<DiagramLayout> complete(Scheme scheme, Room room, List<Rectangle2D> boxes) {
        for (Rectangle2D box : boxes) {
            if (boxes.stream().filter(Arrow.grown(box, HEAD_ROOM)::intersects).count() > 1) {
                return Optional.empty();
            }
        }
        List<Arrow> arrows = new ArrayList<>();
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            Rectangle2D from = boxes.get(scheme.from(transition));
            Rectangle2D to = boxes.get(scheme.to(transition));
            Arrow arrow = scheme.isRecurrent(transition)
                    ? loop(scheme, scheme.from(transition), room, boxes)
                    : new Arrow(from, to, isTwoWay(scheme, transition) ? bend(from, to, room) : 0);
            if (boxes.stream().anyMatch(box -> arrow.touches(Arrow.grown(box, 2)))) {
                return Optional.empty();
            }
            arrows.add(arrow);
        }
        for (Arrow arrow : arrows) {
            Rectangle2D head = Arrow.grown(
                    new Rectangle2D.Double(arrow.tip().getX(), arrow.tip().getY(), 0, 0), 4);
            if (arrows.stream().filter(other -> other.touches(head)).count() > 1) {
                return Optional.empty();
            }
        }
        return labels(boxes, arrows, room)
                .map(labels -> new DiagramLayout(boxes, arrows, labels))
                .filter(layout -> layout.bounds().getWidth() <= Canvas.INNER_WIDTH + Canvas.MARGIN);
    }

    /** Above the box, or below it if fewer of the state's neighbours lie there. */
    private static Arrow loop(Scheme scheme, int state, Room room, List<Rectangle2D> boxes) {
        Rectangle2D box = boxes.get(state);
        double below = IntStream.range(0, boxes.size())
                .filter(other -> scheme.transition(state, other) >= 0 || scheme.transition(other, state) >= 0)
                .mapToDouble(other -> Math.signum(boxes.get(other).getY() - box.getY()))
                .sum();
        return Arrow.loop(box, below < 0, 2 * HEAD_ROOM + room.labelHeight() / 2 + TIGHT);
    }

    private static boolean isTwoWay(Scheme scheme, int transition) {
        return scheme.transition(scheme.to(transition), scheme.from(transition)) >= 0;
    }

    /** Enough for the labels of two opposite arrows to lie side by side. */
    private static double bend(Rectangle2D from, Rectangle2D to, Room room) {
        double dx = Math.abs(to.getX() - from.getX());
        double dy = Math.abs(to.getY() - from.getY());
        return 6 + (room.labelWidth() * dy + room.labelHeight() * dx) / (2 * Math.hypot(dx, dy));
    }

    /** The arrows with the fewest free places choose first, each a roomy place near its middle. */
    private static Optional<List<Rectangle2D>> labels(List<Rectangle2D> boxes, List<Arrow> arrows, Room room) {
        List<List<Rectangle2D>> free = IntStream.range(0, arrows.size())
                .mapToObj(arrow -> freePlaces(arrow, boxes, arrows, room))
                .toList();
        List<Integer> order = IntStream.range(0, arrows.size())
                .boxed()
                .sorted(Comparator.comparingInt(arrow -> free.get(arrow).size()))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int arrow : order) {
            Optional<Rectangle2D> place = Stream.of(ROOMY, TIGHT)
                    .flatMap(gap -> free.get(arrow).stream()
                            .filter(candidate -> taken.stream().noneMatch(Arrow.grown(candidate, gap)::intersects)))
                    .findFirst();
            if (place.isEmpty()) {
                return Optional.empty();
            }
            taken.add(place.get());
        }
        return Optional.of(IntStream.range(0, arrows.size())
                .mapToObj(arrow -> taken.get(order.indexOf(arrow)))
                .toList());
    }

    private static List<Rectangle2D> freePlaces(int own, List<Rectangle2D> boxes, List<Arrow> arrows, Room room) {
        List<Point2D> points = arrows.get(own).points();
        Point2D middle = points.get(points.size() / 2 - 1);
        return points.stream()
                .sorted(Comparator.comparingDouble(middle::distance))
                .<Rectangle2D>map(point -> new Rectangle2D.Double(
                        point.getX() - room.labelWidth() / 2,
                        point.getY() - room.labelHeight() / 2,
                        room.labelWidth(),
                        room.labelHeight()))
                .filter(place -> boxes.stream().noneMatch(Arrow.grown(place, 6)::intersects))
                .filter(place ->
                        !Arrow.grown(place, HEAD_ROOM).contains(arrows.get(own).tip()))
                .filter(place -> !isNearOthers(Arrow.grown(place, TIGHT), own, arrows))
                .sorted(Comparator.comparing(place -> isNearOthers(Arrow.grown(place, ROOMY), own, arrows)))
                .toList();
    }

    private static boolean isNearOthers(Rectangle2D place, int own, List<Arrow> arrows) {
        return IntStream.range(0, arrows.size())
                .anyMatch(other -> other != own && arrows.get(other).touches(place));
    }

    Rectangle2D bounds() {
        Rectangle2D bounds = (Rectangle2D) boxes.get(0).clone();
        boxes.forEach(bounds::add);
        labels.forEach(bounds::add);
        arrows.forEach(arrow -> arrow.points().forEach(bounds::add));
        return bounds;
    }
}
