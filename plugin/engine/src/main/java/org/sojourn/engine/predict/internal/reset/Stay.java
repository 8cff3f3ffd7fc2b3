package org.sojourn.engine.predict.internal.reset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.MergedExits;
import org.sojourn.engine.predict.internal.model.SortedTimes;
import org.sojourn.engine.predict.internal.model.Spans;

/**
 * How one stay ends on the reset clock: a list of <i>endings</i>, each an exit after a duration with its probability. An
 * ending is one jump of the state's exits or, with a {@link Grain}, one exit's jumps in a span.
 */
final class Stay {
    private static final double[] NONE = {};
    private static final int FIRST_ROOM = 128;

    final Exits exits;
    final double entry;
    int size;
    /** By ending. */
    int[] exit = {};

    double[] duration = NONE;
    double[] chance = NONE;
    /** By ending: how much more probability would leave than there is, without scaling. Empty if none would. */
    double[] excess = NONE;
    /** No single row is more likely than this. */
    double largestRow;

    private final Patient patient;
    private final double[] risks;
    /** By ending: its jump, or the complement of its span. */
    private int[] source = {};
    /** By row, merged or not: the ending after its last, the probability of reaching it, and as in the forward clock. */
    private int[] rowEnd = {};

    private double[] reached = NONE;
    private double[] competition = NONE;
    private int rows;
    private double staying;
    private @Nullable MergedExits merged;

    /** A stay that begins with this probability. It has no endings until it is followed. */
    Stay(Patient patient, int state, double entry, double mass) {
        this.patient = patient;
        this.entry = entry;
        exits = patient.exits(state);
        risks = patient.risks(state, entry);
        staying = mass;
    }

    /** Follows the stay between two durations. No merged row has jumps on both sides of any of the ascending cuts. */
    Stay follow(double from, double to, @Nullable Grain grain, double... cuts) {
        if (grain == null) {
            int first = exits.firstRowAfter(from);
            int end = Math.max(first, exits.firstRowAfter(to));
            resize(exits.firstJump[end] - exits.firstJump[first]);
            addRows(first, end);
        } else {
            merged = grain.spans().merged[exits.state];
            resize(FIRST_ROOM);
            cross(grain, Spans.ROOT, from, to, cuts);
        }
        return this;
    }

    private void cross(Grain grain, int span, double from, double to, double[] cuts) {
        Spans spans = grain.spans();
        MergedExits all = spans.merged[exits.state];
        double first = spans.firstTime(span);
        double last = spans.lastTime(span);
        if (last <= from || first > to || staying <= grain.negligible()) {
            return;
        }
        double hazard = all.hazard(span, risks);
        if (hazard == 0) {
            return;
        }
        double largest = all.largestHazard(span, risks);
        if (first > from && grain.allows(span, staying, hazard, largest) && !isCut(first, last, cuts)) {
            largestRow = Math.max(largestRow, staying * Math.min(1, largest));
            addSpan(all, span, hazard, first, last);
        } else if (spans.isLeaf(span)) {
            addRows(Math.max(all.firstRow(span), first > from ? 0 : exits.firstRowAfter(from)), all.firstRow(span + 1));
        } else {
            cross(grain, 2 * span, from, to, cuts);
            cross(grain, 2 * span + 1, from, to, cuts);
        }
    }

    private static boolean isCut(double first, double last, double[] cuts) {
        int next = SortedTimes.firstAfter(cuts, Math.nextDown(first));
        return next < cuts.length && cuts[next] < last;
    }

    private void addRows(int first, int end) {
        for (int row = first; row < end && staying > Course.UNDERFLOW; row++) {
            double hazard = exits.hazard(row, risks);
            double factor = hazard > 1 ? staying / hazard : staying;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                add(
                        jump,
                        exits.exitOf[jump],
                        exits.times[row],
                        factor * (exits.increments[jump] * risks[exits.exitOf[jump]]));
            }
            if (hazard > 1) {
                excess = Arrays.copyOf(excess, size);
                excess[size - 1] = staying * Math.min(1, hazard - 1);
            }
            largestRow = Math.max(largestRow, staying * Math.min(1, hazard));
            endRow(hazard < 1 ? 1 - hazard : 0, hazard < 1 ? 0 : 1);
        }
    }

    private void addSpan(MergedExits all, int span, double hazard, double first, double last) {
        int firstEnding = size;
        double total = 0;
        // More of those who leave do so early in the span than its increments say.
        double earlier = Math.min(1, hazard) * (last - first) / 12;
        for (int each = 0; each < risks.length; each++) {
            if (all.sums[each][span] > 0) {
                double ahead = 0;
                for (int other = 0; other < risks.length; other++) {
                    ahead += all.sums[other][span] * risks[other] * all.leads[other][each][span];
                }
                double own = all.sums[each][span] * risks[each] * (1 - ahead / Math.max(1, hazard));
                add(~span, each, Math.max(first, all.meanTimes[each][span] - earlier), own);
                total += own;
            }
        }
        double bounded = Math.min(total, MergedExits.LARGEST_HAZARD);
        double curvature = MergedExits.curvature(bounded);
        double growth = 1 + bounded * curvature;
        double stays = 1 / (1 + bounded * growth);
        for (int ending = firstEnding; ending < size; ending++) {
            chance[ending] *= staying * bounded * growth * stays / total;
        }
        endRow(stays, curvature / (growth * growth * stays));
    }

    private void add(int from, int taken, double after, double probability) {
        if (size == exit.length) {
            resize(2 * size);
        }
        source[size] = from;
        exit[size] = taken;
        duration[size] = after;
        chance[size++] = probability;
    }

    private void endRow(double stays, double competes) {
        rowEnd[rows] = size;
        reached[rows] = staying;
        competition[rows++] = competes;
        staying *= stays;
    }

    private void resize(int room) {
        source = Arrays.copyOf(source, room);
        exit = Arrays.copyOf(exit, room);
        duration = Arrays.copyOf(duration, room);
        chance = Arrays.copyOf(chance, room);
        rowEnd = Arrays.copyOf(rowEnd, room);
        reached = Arrays.copyOf(reached, room);
        competition = Arrays.copyOf(competition, room);
    }

    boolean isSingle(int ending) {
        return source[ending] >= 0;
    }

    /** The probability that the stay has not ended where it was followed to. */
    double staying() {
        return staying;
    }

    /** Adds the gradient of the sum over endings of {@code chance * worth}. */
    void differentiate(double[] worth, Gradient gradient) {
        double[] byJump = gradient.jumps(patient.stratum, exits.state);
        double[][] bySpan = merged == null ? new double[0][] : gradient.merged(patient.stratum, merged);
        double[] byRisk = new double[exits.count()];
        double after = 0;
        double survived = staying;
        for (int row = rows - 1; row >= 0; row--) {
            int first = row == 0 ? 0 : rowEnd[row - 1];
            double leaving = 0;
            for (int ending = first; ending < rowEnd[row]; ending++) {
                leaving += chance[ending] * worth[ending];
            }
            double perReached = 1 / reached[row];
            double stays = survived * perReached;
            leaving *= perReached;
            double forgone = after + competition[row] * (leaving - (1 - stays) * after);
            for (int ending = first; ending < rowEnd[row]; ending++) {
                double derivative = chance[ending] * (worth[ending] - forgone);
                if (source[ending] >= 0) {
                    byJump[source[ending]] += derivative;
                } else {
                    bySpan[exit[ending]][~source[ending]] += derivative;
                }
                byRisk[exit[ending]] += derivative;
            }
            after = leaving + stays * after;
            survived = reached[row];
        }
        for (int each = 0; each < byRisk.length; each++) {
            gradient.addRisk(exits, each, patient.start.profile(), patient.entryUsed(entry), byRisk[each]);
        }
    }
}
