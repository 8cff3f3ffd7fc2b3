package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.internal.model.JointErrors;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Puts the errors of all fits into one covariance: the sandwich across them, or else their own matrices side by side. */
public final class JointCovariance {
    private static final int MOST_SPANS_PER_BASELINE = 16;

    /** Every interval costs the square of the number of parameters. */
    private static final int SPANS_IN_ALL = 256;

    /** A transition's terms and first stratum in a fit's numbering. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Member(int transition, int[] terms, int firstStratum) {}

    /** One fit. Either all have influences, or none. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(
            List<Member> members,
            double[][] covariance,
            @Nullable Influences influences) {
        int size() {
            return influences == null ? covariance.length : influences.parameterCount();
        }
    }

    private JointCovariance() {}

    public static int spansPerBaseline(TrainingData data) {
        int baselines =
                data.histories().scheme().transitions().size() * data.strata().count();
        return Math.max(1, Math.min(MOST_SPANS_PER_BASELINE, SPANS_IN_ALL / baselines));
    }

    public static JointErrors of(List<Part> parts, int strata, Execution execution) {
        Map<Integer, int[]> ofTerms = new TreeMap<>();
        Map<Integer, List<int[]>> ofSteps = new TreeMap<>();
        int size = 0;
        for (Part part : parts) {
            int offset = size;
            Influences influences = part.influences;
            for (Member member : part.members) {
                ofTerms.put(
                        member.transition,
                        Arrays.stream(member.terms).map(term -> offset + term).toArray());
                ofSteps.put(
                        member.transition,
                        IntStream.range(0, strata)
                                .mapToObj(stratum -> influences == null
                                        ? new int[0]
                                        : influences.parametersOfSteps(member.firstStratum + stratum, offset))
                                .toList());
            }
            size += part.size();
        }
        Limits.requireMemory(
                (long) Double.BYTES * size * size, "The joint covariance of " + Names.count(size, "estimate"));
        List<Influences> all =
                parts.stream().map(Part::influences).filter(Objects::nonNull).toList();
        return new JointErrors(
                List.copyOf(ofTerms.values()),
                List.copyOf(ofSteps.values()),
                sideBySide(parts, all.isEmpty() ? new double[size][size] : Influences.covariance(all, execution)));
    }

    /** Writes in each fit's own covariance, which for shrunken effects holds more than the sandwich. */
    private static double[][] sideBySide(List<Part> parts, double[][] joint) {
        int offset = 0;
        for (Part part : parts) {
            for (int term = 0; term < part.covariance.length; term++) {
                System.arraycopy(part.covariance[term], 0, joint[offset + term], offset, part.covariance.length);
            }
            offset += part.size();
        }
        return joint;
    }
}
