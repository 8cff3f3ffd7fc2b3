package org.sojourn.engine.figure.internal.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.history.Scheme;

/**
 * Places the states' boxes on a grid by seeded simulated annealing, so that straight arrows read from left to right,
 * miss the other boxes, and seldom cross or crowd each other.
 */
final class Placement {
    private static final int STEPS_PER_STATE = 25;
    private static final int STAGES = 20;
    private static final double HOTTEST = 12;
    private static final double COLDEST = 1;

    private static final double LENIENT = 8;
    private static final double STRICT = 150;
    private static final double CROSSING = 7;
    private static final double BESIDE_START = 3;
    private static final double SLANTED = 0.8;
    private static final double CROWDED = 30;
    /** The cosine of the angle under which two arrows at one box crowd each other. */
    private static final double NARROW = Math.cos(Math.toRadians(28));

    private static final double CLEARANCE = 14;
    private static final double STRETCH_PER_STATE = 0.13;
    private static final double TALLEST = 700;

    /** The sizes of a box, of the largest label, and of the grid. */
    record Room(double boxWidth, double boxHeight, double labelWidth, double labelHeight, int columns, int rows) {
        double columnStep() {
            return (Canvas.INNER_WIDTH - boxWidth - 4) / (columns - 1);
        }

        double rowStep() {
            return (boxHeight + labelHeight + 56) / 2;
        }
    }

    /** One or both of the transitions between two states. */
    private record Link(int from, int to, boolean twoWay, boolean forward) {}

    private final Room room;
    private final Link[] links;
    /** The columns that each state may take: the first for a start, the last for a final state, and others between. */
    private final int[] firstColumn;

    private final int[] lastColumn;

    private final double[] x;
    private final double[] y;
    private double forbidden;
    private double total;

    private Placement(Scheme scheme, int first, Room room) {
        this.room = room;
        int states = scheme.states().size();
        List<Link> found = new ArrayList<>();
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            int from = scheme.from(transition);
            int to = scheme.to(transition);
            boolean twoWay = scheme.transition(to, from) >= 0;
            boolean onCycle = IntStream.of(scheme.statesReaching(from)).anyMatch(state -> state == to);
            if (!twoWay || from < to) {
                found.add(new Link(from, to, twoWay, !onCycle));
            }
        }
        links = found.toArray(Link[]::new);
        firstColumn = new int[states];
        lastColumn = new int[states];
        for (int state = 0; state < states; state++) {
            boolean starts = state == first || scheme.statesReaching(state).length == 1;
            firstColumn[state] = scheme.isAbsorbing(state) ? room.columns - 1 : 0;
            lastColumn[state] = scheme.isAbsorbing(state) ? room.columns - 1 : starts ? 0 : room.columns - 2;
        }
        x = new double[states];
        y = new double[states];
    }

    /** One search. Other seeds give other arrangements. */
    static Placement search(Scheme scheme, int first, Room room, long seed) {
        Placement placement = new Placement(scheme, first, room);
        placement.anneal(new Random(seed));

        return placement;
    }

    /** The boxes, moved apart by the zoom as far as the page allows, and mirrored if that puts the first state higher. */
    List<Rectangle2D> boxes(double zoom) {
        var across = DoubleStream.of(x).summaryStatistics();
        var down = DoubleStream.of(y).summaryStatistics();
        double width = (room.columns - 1) * room.columnStep();
        double wider = Math.min(zoom * (1 + STRETCH_PER_STATE * x.length), width / (across.getMax() - across.getMin()));
        double taller = Math.max(1, Math.min(zoom, TALLEST / (down.getMax() - down.getMin())));
        double side = y[0] > (down.getMin() + down.getMax()) / 2 ? -1 : 1;
        return IntStream.range(0, x.length)
                .<Rectangle2D>mapToObj(state -> new Rectangle2D.Double(
                        wider * x[state], side * taller * y[state], room.boxWidth, room.boxHeight))
                .toList();
    }

    /** What is forbidden costs little at first, so that the boxes can pass each other on the way to good places. */
    private void anneal(Random random) {
        for (int state = 0; state < x.length; state++) {
            x[state] = draw(random, false, 0, room.columnStep(), firstColumn[state], lastColumn[state]);
            y[state] = random.nextInt(room.rows) * room.rowStep();
        }
        for (int stage = 0; stage <= STAGES; stage++) {
            double progress = (double) stage / STAGES;
            double temperature = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, progress);
            forbidden = LENIENT * StrictMath.pow(STRICT / LENIENT, progress * progress);
            total = cost(Double.POSITIVE_INFINITY);
            for (int step = 0; step < STEPS_PER_STATE * x.length; step++) {
                tryMove(random, total - temperature * StrictMath.log(random.nextDouble()));
            }
        }
    }

    /** Moves one box, in exchange for any that is in its way, unless the cost would exceed what is allowed. */
    private void tryMove(Random random, double allowed) {
        int state = random.nextInt(x.length);
        double oldX = x[state];
        double oldY = y[state];
        boolean near = random.nextBoolean();
        double newX = draw(random, near, oldX, room.columnStep(), firstColumn[state], lastColumn[state]);
        double newY = draw(random, near, oldY, room.rowStep(), 0, room.rows - 1);
        if (newX == oldX && newY == oldY) {
            return;
        }
        int displaced = stateAt(newX, newY, state);
        long column = Math.round(oldX / room.columnStep());
        if (column < firstColumn[displaced] || column > lastColumn[displaced]) {
            return;
        }
        move(displaced, oldX, oldY);
        move(state, newX, newY);
        double changed = cost(allowed);
        if (changed <= allowed) {
            total = changed;
        } else {
            move(displaced, newX, newY);
            move(state, oldX, oldY);
        }
    }

    /** A grid line next to the present one, or any. */
    private static double draw(Random random, boolean near, double present, double step, int first, int last) {
        long line =
                near ? Math.round(present / step) + random.nextInt(3) - 1 : first + random.nextInt(last - first + 1);
        return Math.max(first, Math.min(last, line)) * step;
    }

    private int stateAt(double atX, double atY, int otherwise) {
        for (int state = 0; state < x.length; state++) {
            if (x[state] == atX && y[state] == atY) {
                return state;
            }
        }
        return otherwise;
    }

    private void move(int state, double toX, double toY) {
        x[state] = toX;
        y[state] = toY;
    }

    /** What the search could not avoid. Lower is better. */
    double cost() {
        return total;
    }

    /** Stops adding once the limit is passed. */
    private double cost(double limit) {
        double cost = boxCost();
        for (int index = 0; index < links.length && cost <= limit; index++) {
            cost += linkCost(links[index]);
        }
        for (int index = 0; index < links.length && cost <= limit; index++) {
            for (int other = 0; other < index; other++) {
                cost += pairCost(links[index], links[other]);
            }
        }
        return cost;
    }

    private double boxCost() {
        double cost = 0;

        double top = Double.POSITIVE_INFINITY;
        double bottom = 0;
        for (int state = 0; state < x.length; state++) {

            top = Math.min(top, y[state]);
            bottom = Math.max(bottom, y[state]);
        }
        for (int state = 0; state < x.length; state++) {
            cost += x[state] == 0 && lastColumn[state] > 0 ? BESIDE_START : 0;
            for (int other = 0; other < state; other++) {
                if (Math.abs(x[state] - x[other]) < room.boxWidth + CLEARANCE
                        && Math.abs(y[state] - y[other]) < room.boxHeight + CLEARANCE) {
                    cost += 2 * forbidden;
                }
            }
        }
        return cost + (bottom - top) / 60;
    }

    private double linkCost(Link link) {
        double dx = x[link.to] - x[link.from];
        double dy = y[link.to] - y[link.from];
        double length = Math.sqrt(dx * dx + dy * dy);
        double cost = length / 160 + (dx != 0 && dy != 0 ? SLANTED : 0);
        if (link.forward && dx <= 0) {
            cost += dx < 0 ? forbidden : 1.5;
        }
        if (Math.abs(dx) < room.boxWidth + room.labelWidth + 44
                && Math.abs(dy) < room.boxHeight + room.labelHeight + 44) {
            cost += forbidden;
        }
        // How far the line may pass from a box's centre, times its length.
        double reach = (room.boxWidth * Math.abs(dy) + room.boxHeight * Math.abs(dx)) / 2 + CLEARANCE * length;
        if (link.twoWay) {
            reach += room.labelWidth * Math.abs(dy) + room.labelHeight * Math.abs(dx);
        }
        for (int state = 0; state < x.length; state++) {
            double ox = x[state] - x[link.from];
            double oy = y[state] - y[link.from];
            double along = ox * dx + oy * dy;
            if (state != link.from
                    && state != link.to
                    && along > 0
                    && along < length * length
                    && Math.abs(ox * dy - oy * dx) < reach) {
                cost += forbidden;
            }
        }
        return cost;
    }

    private double pairCost(Link first, Link second) {
        boolean sameEnd = first.from == second.from || first.to == second.to;
        boolean chained = first.from == second.to || first.to == second.from;
        if (!sameEnd && !chained && !crosses(first.from, first.to, second.from, second.to)) {
            return 0;
        }
        double ax = x[first.to] - x[first.from];
        double ay = y[first.to] - y[first.from];
        double bx = x[second.to] - x[second.from];
        double by = y[second.to] - y[second.from];
        double cosine = (ax * bx + ay * by) / Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by) + 1e-9);
        double alignment = sameEnd ? cosine : chained ? -cosine : Math.abs(cosine);
        double closeness = Math.max(0, alignment - NARROW) / (1 - NARROW);
        double cost = CROWDED * closeness * closeness * closeness + (sameEnd || chained ? 0 : CROSSING);
        return first.twoWay || second.twoWay ? 2 * cost : cost;
    }

    private boolean crosses(int from, int to, int start, int end) {
        return Line2D.linesIntersect(x[from], y[from], x[to], y[to], x[start], y[start], x[end], y[end]);
    }
}
