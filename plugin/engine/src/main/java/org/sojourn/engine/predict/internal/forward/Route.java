package org.sojourn.engine.predict.internal.forward;

import java.util.Arrays;
import org.sojourn.engine.predict.internal.model.Spans;

/**
 * Takes a {@link Traveller} to the times asked for, over the longest spans that its {@link Pace} allows. A time inside
 * such a span is reached by a branch, so that the times asked for change no value.
 */
final class Route {
    private final Chain chain;
    private final Step step;
    /** By time asked for: the number of steps up to it. */
    private final int[] stops;

    private final double[] times;
    private int next;

    Route(Chain chain, double... times) {
        this.chain = chain;
        this.times = times;
        step = new Step(chain);
        stops = new int[times.length];
        Arrays.setAll(stops, time -> chain.stepsUpTo(times[time]));
    }

    /** If {@code timed}, it also matters when the moves are made, as it does to an expected time. */
    void take(Traveller traveller, boolean timed) {
        int limit = stops[stops.length - 1];
        read(traveller, chain.firstStep);
        if (chain.spans == null) {
            stepThrough(traveller, chain.firstStep, limit);
        } else {
            double period = timed ? times[times.length - 1] - chain.patient.start.time() : Double.POSITIVE_INFINITY;
            cross(new Pace(chain, chain.spans, period), Spans.ROOT, traveller, limit);
        }
    }

    private void cross(Pace pace, int span, Traveller traveller, int limit) {
        int begin = pace.spans.begin(span);
        int end = pace.spans.end(span);
        if (end <= chain.firstStep || begin >= limit) {
            return;
        }
        if (begin < chain.firstStep || end > limit || !pace.allows(span, traveller)) {
            split(pace, span, traveller, limit);
            return;
        }
        int inside = next;
        while (stops[inside] < end) {
            inside++;
        }
        if (inside > next) {
            split(pace, span, traveller.branch(), stops[inside - 1]);
        }
        pace.leap(span, traveller, step);
        read(traveller, end);
    }

    private void split(Pace pace, int span, Traveller traveller, int limit) {
        if (pace.spans.isLeaf(span)) {
            stepThrough(
                    traveller,
                    Math.max(chain.firstStep, pace.spans.begin(span)),
                    Math.min(limit, pace.spans.end(span)));
            pace.forget();
        } else {
            cross(pace, 2 * span, traveller, limit);
            cross(pace, 2 * span + 1, traveller, limit);
        }
    }

    private void stepThrough(Traveller traveller, int from, int to) {
        for (int number = from; number < to; number++) {
            step.load(number);
            traveller.advance(step, number);
            read(traveller, number + 1);
        }
    }

    private void read(Traveller traveller, int stepsMade) {
        while (next < stops.length && stops[next] <= stepsMade) {
            traveller.read(next++);
        }
    }
}
