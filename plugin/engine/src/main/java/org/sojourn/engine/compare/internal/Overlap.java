package org.sojourn.engine.compare.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.predict.Start;

/**
 * How much of the standard population is unlike anyone in a group of patients, one covariate at a time: it has a level
 * or a start state that the group lacks, or a number well outside the group's range.
 *
 * @param cause the covariate that accounts for most of it
 */
record Overlap(double unlike, String cause) {
    /** How far outside a range is still alike, in standard deviations. A small group's range is short by chance. */
    private static final double MARGIN = 0.5;

    /** The ignored covariate is the one that defines the group. */
    static Overlap of(MultistateModel model, List<Start> population, List<Start> group, int ignored) {
        Map<String, BitSet> byCause = new LinkedHashMap<>();
        byCause.put("the start state", outside(population, group, Start::state, false));
        for (int index = 0; index < model.coding().covariates().size(); index++) {
            int position = index;
            Covariate covariate = model.coding().covariates().get(index);
            if (index != ignored && model.transitions().stream().anyMatch(transition -> transition.uses(position))) {
                byCause.put(
                        covariate.name(),
                        outside(population, group, start -> start.profile().value(position), covariate.isNumeric()));
            }
        }
        BitSet any = new BitSet();
        byCause.values().forEach(any::or);
        Comparator<BitSet> bySize = Comparator.comparingInt(BitSet::cardinality);
        String cause = Collections.max(byCause.entrySet(), Map.Entry.comparingByValue(bySize))
                .getKey();
        return new Overlap((double) any.cardinality() / population.size(), cause);
    }

    private static BitSet outside(
            List<Start> population, List<Start> group, ToDoubleFunction<Start> variable, boolean numeric) {
        double[] all = population.stream().mapToDouble(variable).toArray();
        double[] own = CurveGrid.distinct(
                group.stream().mapToDouble(variable).filter(Double::isFinite).toArray());
        double margin = MARGIN
                * new StandardDeviation()
                        .evaluate(Arrays.stream(all).filter(Double::isFinite).toArray());
        BitSet outside = new BitSet();
        for (int patient = 0; patient < all.length; patient++) {
            double value = all[patient];
            boolean alike = (numeric && own.length > 0)
                    ? value >= own[0] - margin && value <= own[own.length - 1] + margin
                    : Arrays.binarySearch(own, value) >= 0;
            outside.set(patient, !alike && !Double.isNaN(value));
        }
        return outside;
    }
}
