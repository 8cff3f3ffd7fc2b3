package org.sojourn.engine.cox.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Headcounts;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/** Takes the {@link Headcounts}. Most counts are full after a few hundred stays, so they add little to a fit. */
public final class Headcounter {
    /** Extremes are sought among this many stays, evenly spread. Missing some only narrows a published range. */
    private static final int MOST_SEARCHED = 20_000;

    private static final int ANY_END = Integer.MIN_VALUE;

    private final TrainingData data;
    private final Histories histories;
    private final int[] persons;

    /** The exits of a state mostly have the same terms, and a group that nobody is in costs a pass over all stays. */
    private final Map<TermsInState, int[]> atRisk = new ConcurrentHashMap<>();

    private record TermsInState(int state, List<DesignTerm> terms) {}

    private Headcounter(TrainingData data) {
        this.data = data;
        histories = data.histories();
        persons = histories.personNumbers();
    }

    public static Headcounts of(TrainingData data, List<TransitionFit> fits, Execution execution) {
        Headcounter counter = new Headcounter(data);
        Histories histories = counter.histories;
        List<int[]> levels = new ArrayList<>();
        List<Headcounts.Extremes> values = new ArrayList<>();
        for (Covariate covariate : data.coding().covariates()) {
            int index = levels.size();
            levels.add(counter.byLevel(covariate.levels().size(), stay -> data.value(index, stay)));
            values.add(counter.extremes(stay -> covariate.isNumeric() ? data.value(index, stay) : Double.NaN));
        }
        data.coding()
                .cohort()
                .ifPresent(cohort -> levels.add(counter.byLevel(cohort.levels().size(), data::cohort)));
        List<Headcounts.Extremes> entries = IntStream.range(
                        0, histories.scheme().states().size())
                .mapToObj(state -> counter.extremes(
                        stay -> histories.from(stay) == state ? histories.stateEntry(stay) : Double.NaN))
                .toList();
        return new Headcounts(
                levels,
                values,
                entries,
                execution.map(fits.size(), index -> counter.ofTransition(index, fits.get(index))));
    }

    private int[] byLevel(int levels, IntToDoubleFunction levelOfStay) {
        List<Set<Integer>> people =
                Stream.<Set<Integer>>generate(HashSet::new).limit(levels).toList();
        int full = 0;
        for (int stay = 0; stay < histories.stayCount() && full < levels; stay++) {
            double level = levelOfStay.applyAsDouble(stay);
            if (level >= 0 && people.get((int) level).size() < Headcounts.ENOUGH) {
                people.get((int) level).add(person(stay));
                full += people.get((int) level).size() == Headcounts.ENOUGH ? 1 : 0;
            }
        }
        return people.stream().mapToInt(Set::size).toArray();
    }

    /** Among the stays in a state that end in the target, or in any way. */
    private int count(int state, int target, IntPredicate counts) {
        Set<Integer> people = new HashSet<>();
        for (int stay = 0; stay < histories.stayCount() && people.size() < Headcounts.ENOUGH; stay++) {
            if (histories.from(stay) == state
                    && (target == ANY_END || histories.to(stay) == target)
                    && counts.test(stay)) {
                people.add(person(stay));
            }
        }
        return people.size();
    }

    private Headcounts.Extremes extremes(IntToDoubleFunction valueOfStay) {
        int stride = 1 + histories.stayCount() / MOST_SEARCHED;
        int[] stays = new int[MOST_SEARCHED];
        double[] found = new double[MOST_SEARCHED];
        int count = 0;
        for (int stay = 0; stay < histories.stayCount(); stay += stride) {
            stays[count] = stay;
            found[count] = valueOfStay.applyAsDouble(stay);
            count += Double.isFinite(found[count]) ? 1 : 0;
        }
        double[] values = Arrays.copyOf(found, count);
        int[] order = Sorting.order(values);
        List<double[]> ends = new ArrayList<>();
        for (boolean lowest : List.of(true, false)) {
            Map<Integer, Double> byPerson = new LinkedHashMap<>();
            for (int rank = 0; rank < order.length && byPerson.size() < Headcounts.ENOUGH; rank++) {
                int index = order[lowest ? rank : order.length - 1 - rank];
                byPerson.putIfAbsent(person(stays[index]), values[index]);
            }
            ends.add(byPerson.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        return new Headcounts.Extremes(ends.get(0), ends.get(1));
    }

    private Headcounts.OfTransition ofTransition(int transition, TransitionFit fit) {
        int from = histories.scheme().from(transition);
        int to = histories.scheme().to(transition);
        List<DesignTerm> terms = fit.coefficients().terms();
        List<Integer> needed = Terms.covariates(terms);
        boolean needsCohort = terms.stream().anyMatch(term -> term.cohort() >= 0);
        IntPredicate used = stay -> !(needsCohort && data.cohort(stay) < 0)
                && needed.stream().noneMatch(covariate -> Double.isNaN(data.value(covariate, stay)));
        int[] termAtRisk = atRisk.computeIfAbsent(
                new TermsInState(from, terms),
                key -> terms.stream()
                        .mapToInt(term -> smallest(groups(term, terms), from, ANY_END, used))
                        .toArray());
        return new Headcounts.OfTransition(
                IntStream.range(0, fit.baselines().size())
                        .map(stratum ->
                                Double.isNaN(fit.baselines().get(stratum).lastExit())
                                        ? 0
                                        : count(from, ANY_END, stay -> stratum(stay) == stratum && used.test(stay)))
                        .toArray(),
                termAtRisk,
                IntStream.range(0, terms.size())
                        .map(term ->
                                termAtRisk[term] == 0 ? 0 : smallest(groups(terms.get(term), terms), from, to, used))
                        .toArray(),
                repeats(from, to, fit.baselines()));
    }

    private int smallest(List<IntPredicate> groups, int state, int target, IntPredicate used) {
        return groups.stream()
                .mapToInt(group -> count(state, target, group.and(used)))
                .min()
                .orElse(0);
    }

    private List<IntPredicate> groups(DesignTerm term, List<DesignTerm> all) {
        List<IntPredicate> groups = sides(term);
        if (term.cohort() >= 0) {
            List<IntPredicate> cohorts = new ArrayList<>(List.of(stay -> data.cohort(stay) == term.cohort()));
            if (data.strata().cohorts() == 1 && !data.coding().isShrunken()) {
                boolean[] hasTerm = new boolean[data.coding().cohorts().size() + 1];
                all.forEach(other -> hasTerm[other.cohort() + 1] = true);
                cohorts.add(stay -> !hasTerm[data.cohort(stay) + 1]);
            }
            groups = crossed(cohorts, groups);
        }
        return term.factor().isPresent() ? crossed(groups, sides(term.factor().get())) : groups;
    }

    /** A number's sides are all above its least and all below its greatest, which finds a rare 1 among zeros. */
    private List<IntPredicate> sides(DesignTerm term) {
        int index = term.covariate();
        if (index < 0) {
            return List.of(stay -> true);
        }
        Covariate covariate = data.coding().covariates().get(index);
        return term.shape() instanceof Shape.Indicator indicator
                ? List.of(
                        stay -> data.value(index, stay) == indicator.level(),
                        stay -> data.value(index, stay) == covariate.reference())
                : List.of(
                        stay -> data.value(index, stay) > covariate.minimum(),
                        stay -> data.value(index, stay) < covariate.maximum());
    }

    private static List<IntPredicate> crossed(List<IntPredicate> first, List<IntPredicate> second) {
        return first.stream().flatMap(one -> second.stream().map(one::and)).toList();
    }

    private List<int[]> repeats(int from, int to, List<BaselineSteps> baselines) {
        boolean returns = from == to
                || Arrays.stream(histories.scheme().statesReaching(from)).anyMatch(state -> state == to);
        if (!returns && histories.persons().isEmpty()) {
            return List.of();
        }
        List<int[]> repeats =
                baselines.stream().map(steps -> new int[steps.times().length]).toList();
        BitSet moved = new BitSet();
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            if (histories.from(stay) == from && histories.to(stay) == to) {
                if (moved.get(person(stay)) && stratum(stay) >= 0 && repeats.get(stratum(stay)).length > 0) {
                    double time = histories.exit(stay) - (data.clock() == Clock.RESET ? histories.stateEntry(stay) : 0);
                    repeats.get(stratum(stay))[
                            nearest(baselines.get(stratum(stay)).times(), time)]++;
                }
                moved.set(person(stay));
            }
        }
        return repeats;
    }

    /** On the reset clock, times that differ by rounding are one step. */
    private static int nearest(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        int after = Math.min(times.length - 1, found >= 0 ? found : -found - 1);
        return after > 0 && time - times[after - 1] < times[after] - time ? after - 1 : after;
    }

    private int stratum(int stay) {
        return data.strata().of(data.cohort(stay), covariate -> data.value(covariate, stay));
    }

    private int person(int stay) {
        return persons[histories.patient(stay)];
    }
}
