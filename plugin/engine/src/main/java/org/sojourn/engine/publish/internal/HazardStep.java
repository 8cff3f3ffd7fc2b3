package org.sojourn.engine.publish.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.engine.cox.internal.model.BaselineSteps;

/**
 * One step of a baseline, real or made up.
 *
 * @param people those of its events that count towards a group
 */
@SuppressWarnings("ArrayRecordComponent")
record HazardStep(double time, int events, int people, double increment, int atRisk, double[] termMeans) {
    static HazardStep of(BaselineSteps steps, int step, int people) {
        double[] means = Arrays.stream(steps.termMeans())
                .mapToDouble(ofTerm -> ofTerm[step])
                .toArray();
        return new HazardStep(
                steps.times()[step],
                steps.events()[step],
                people,
                steps.increments()[step],
                steps.atRisk()[step],
                means);
    }

    /** In order of time, with those of one time as one. */
    static List<HazardStep> merged(Stream<HazardStep> steps) {
        return List.copyOf(
                steps.collect(Collectors.toMap(HazardStep::time, step -> step, HazardStep::plus, TreeMap::new))
                        .values());
    }

    /** Each step once for each of its events. */
    static List<HazardStep> byEvent(List<HazardStep> steps) {
        return steps.stream()
                .flatMap(step -> Collections.nCopies(step.events, step).stream())
                .toList();
    }

    HazardStep at(double other) {
        return new HazardStep(other, events, people, increment, atRisk, termMeans);
    }

    /** One over the mean risk of those at risk: over their number, it is one move's increment. */
    double perRisk() {
        return Math.max(Double.MIN_NORMAL, increment / events * atRisk);
    }

    private HazardStep plus(HazardStep other) {
        HazardStep larger = other.events > events ? other : this;
        int all = events + other.events;
        return new HazardStep(
                time,
                all,
                people + other.people,
                increment + other.increment,
                Math.max(all, larger.atRisk),
                larger.termMeans);
    }
}
