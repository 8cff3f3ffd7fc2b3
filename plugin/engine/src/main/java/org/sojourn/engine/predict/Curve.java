package org.sojourn.engine.predict;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.profile.ProfileRow;
import org.sojourn.engine.predict.internal.summary.Allowance;
import org.sojourn.engine.predict.internal.summary.Interval;
import org.sojourn.engine.predict.internal.summary.LengthOfStay;
import org.sojourn.engine.predict.internal.summary.Recurrences;

/** The state probabilities of one profile over time. States are numbered as in the scheme. */
public final class Curve {
    final ProfileRow row;
    final Caveats caveats;
    final @Nullable LengthOfStay lengthOfStay;

    /** The standard errors on each side of an interval. */
    final double z;

    private final double[] times;
    /** By time and state, or empty. */
    private final double[][] probabilities;

    private final double[][] variances;
    private final List<Allowance> allowances;
    private final Recurrences recurrences;

    Curve(
            ProfileRow row,
            double[] times,
            double[][] probabilities,
            double[][] variances,
            List<Allowance> allowances,
            double z,
            Caveats caveats,
            @Nullable LengthOfStay lengthOfStay,
            Recurrences recurrences) {
        this.row = row;
        this.times = times;
        this.probabilities = probabilities;
        this.variances = variances;
        this.allowances = allowances;
        this.z = z;
        this.caveats = caveats;
        this.lengthOfStay = lengthOfStay;
        this.recurrences = recurrences;
    }

    public String id() {
        return row.id();
    }

    public String cohort() {
        return row.cohort();
    }

    public Profile profile() {
        return row.start().profile();
    }

    /** The current state. */
    public String state() {
        return row.state();
    }

    /** The current time. */
    public double time() {
        return row.start().time();
    }

    public double entryTime() {
        return row.start().entryTime();
    }

    /** Why the profile could not be predicted. Its numbers are NaN then. */
    public Optional<String> problem() {
        return Optional.ofNullable(row.problem());
    }

    /** The number of times. */
    public int size() {
        return times.length;
    }

    /** From the patient's origin, ascending. */
    public double time(int index) {
        return times[index];
    }

    public double probability(int index, int state) {
        return probabilities.length == 0 ? Double.NaN : probabilities[index][state];
    }

    /** The expected number of a state's recurrent events from the current time on; NaN if the state has none. */
    public double expectedEvents(int index, int state) {
        return recurrences.expected(index, state);
    }

    public double expectedEventsLower(int index, int state) {
        return recurrences.bound(index, state, -z);
    }

    /** NaN where no event is expected only because the training data saw none in the span. */
    public double expectedEventsUpper(int index, int state) {
        return recurrences.bound(index, state, z);
    }

    /** How far {@link #expectedTime} reaches from the origin. NaN unless length of stay was asked for. */
    public double horizon() {
        return lengthOfStay == null ? Double.NaN : lengthOfStay.horizon;
    }

    /** The expected time in a state from the current time to the horizon. */
    public double expectedTime(int state) {
        return lengthOfStay == null ? Double.NaN : lengthOfStay.expected[state];
    }

    /** NaN without intervals, as are the bounds. */
    public double standardError(int index, int state) {
        if (variances.length == 0) {
            return Double.NaN;
        }
        double probability = probability(index, state);
        return probability == 0 || probability == 1 ? 0 : Math.sqrt(variances[index][state]);
    }

    public double lower(int index, int state) {
        return interval(index, state).lower();
    }

    public double upper(int index, int state) {
        return interval(index, state).upper();
    }

    Interval interval(int index, int state) {
        return allowances.isEmpty()
                ? Interval.MISSING
                : allowances.get(index).ofProbability(state, probability(index, state), standardError(index, state));
    }

    @Nullable
    String note(double time) {
        return row.problem() != null ? row.problem() : caveats.note(time);
    }
}
