package org.sojourn.engine.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Scheme;

/**
 * Places the states' boxes on a grid by seeded simulated annealing, so that straight arrows read from left to right,
 * miss the other boxes, and seldom cross or crowd each other.
 */
final class Placement {
    private static final int STEPS_PER_STATE = 700;
    private static final double HOTTEST = 40;
    private static final double COLDEST = 0.4;

    private static final double FORBIDDEN = 150;
    private static final double CROSSING = 7;
    private static final double BACKWARDS = 14;
    private static final double SLANTED = 0.8;
    private static final double CROWDED = 30;
    /** The cosine of the angle under which two arrows at one box crowd each other. */
    private static final double NARROW = Math.cos(Math.toRadians(28));

    private static final double CLEARANCE = 14;
    private static final double WIDEST_STRETCH = 1.5;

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
    /** Towards which side each state is drawn: left for a start, right for an absorbing state. */
    private final int[] pull;

    private final double[] x;
    private final double[] y;
    private double finalCost;

    private Placement(Scheme scheme, Room room) {
        this.room = room;
        int states = scheme.states().size();
        List<Link> found = new ArrayList<>();
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            int from = scheme.from(transition);
            int to = scheme.to(transition);
            boolean twoWay = scheme.transition(to, from) >= 0;
            boolean onCycle = IntStream.of(scheme.statesReaching(from)).anyMatch(state -> state == to);
            if (!twoWay || from < to) {
                found.add(new Link(from, to, twoWay, from < to || !onCycle));
            }
        }
        links = found.toArray(Link[]::new);
        pull = IntStream.range(0, states)
                .map(state ->
                        scheme.isAbsorbing(state) ? 1 : state == 0 || scheme.statesReaching(state).length == 1 ? -1 : 0)
                .toArray();
        x = new double[states];
        y = new double[states];
    }

    /** One search. Other seeds give other arrangements. */
    static Placement search(Scheme scheme, Room room, long seed) {
        Placement placement = new Placement(scheme, room);
        placement.anneal(new Random(seed));
        placement.spread();
        return placement;
    }

    Rectangle2D box(int state) {
        return new Rectangle2D.Double(
                x[state] - room.boxWidth / 2, y[state] - room.boxHeight / 2, room.boxWidth, room.boxHeight);
    }

    private void anneal(Random random) {
        for (int state = 0; state < x.length; state++) {
            x[state] = random.nextInt(room.columns) * room.columnStep();
            y[state] = random.nextInt(room.rows) * room.rowStep();
        }
        double cost = cost(Double.POSITIVE_INFINITY);
        int steps = STEPS_PER_STATE * x.length;
        double cooling = StrictMath.pow(COLDEST / HOTTEST, 1.0 / steps);
        double temperature = HOTTEST;
        for (int step = 0; step < steps; step++) {
            temperature *= cooling;
            double allowed = cost - temperature * StrictMath.log(random.nextDouble());
            int state = random.nextInt(x.length);
            double oldX = x[state];
            double oldY = y[state];
            double newX = random.nextInt(room.columns) * room.columnStep();
            double newY = random.nextInt(room.rows) * room.rowStep();
            int displaced = stateAt(newX, newY, state);
            move(displaced, oldX, oldY);
            move(state, newX, newY);
            double changed = cost(allowed);
            if (changed <= allowed) {
                cost = changed;
            } else {
                move(displaced, newX, newY);
                move(state, oldX, oldY);
            }
        }
        finalCost = cost;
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
        return finalCost;
    }

    /** Uses the width that the search left free, and mirrors the diagram if that puts the first state higher up. */
    private void spread() {
        var across = DoubleStream.of(x).summaryStatistics();
        var down = DoubleStream.of(y).summaryStatistics();
        double full = (room.columns - 1) * room.columnStep();
        double stretch = Math.min(WIDEST_STRETCH, full / (across.getMax() - across.getMin()));
        double side = y[0] > (down.getMin() + down.getMax()) / 2 ? -1 : 1;
        Arrays.setAll(x, state -> stretch * x[state]);
        Arrays.setAll(y, state -> side * y[state]);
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
        double left = Double.POSITIVE_INFINITY;
        double right = 0;
        double top = Double.POSITIVE_INFINITY;
        double bottom = 0;
        for (int state = 0; state < x.length; state++) {
            left = Math.min(left, x[state]);
            right = Math.max(right, x[state]);
            top = Math.min(top, y[state]);
            bottom = Math.max(bottom, y[state]);
        }
        for (int state = 0; state < x.length; state++) {
            cost += (pull[state] < 0 ? x[state] - left : pull[state] > 0 ? right - x[state] : 0) / 30;
            for (int other = 0; other < state; other++) {
                if (Math.abs(x[state] - x[other]) < room.boxWidth + CLEARANCE
                        && Math.abs(y[state] - y[other]) < room.boxHeight + CLEARANCE) {
                    cost += 2 * FORBIDDEN;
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
            cost += dx < 0 ? BACKWARDS : 1.5;
        }
        if (Math.abs(dx) < room.boxWidth + room.labelWidth + 44
                && Math.abs(dy) < room.boxHeight + room.labelHeight + 44) {
            cost += FORBIDDEN;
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
                cost += FORBIDDEN;
            }
        }
        return cost;
    }

    private double pairCost(Link first, Link second) {
        boolean sameEnd = first.from == second.from || first.to == second.to;
        boolean chained = first.from == second.to || first.to == second.from;
        if (!sameEnd
                && !chained
                && !Line2D.linesIntersect(
                        x[first.from],
                        y[first.from],
                        x[first.to],
                        y[first.to],
                        x[second.from],
                        y[second.from],
                        x[second.to],
                        y[second.to])) {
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
}
