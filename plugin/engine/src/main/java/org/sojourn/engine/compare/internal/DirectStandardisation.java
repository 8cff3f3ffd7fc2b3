package org.sojourn.engine.compare.internal;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.profile.ProfileReader;
import org.sojourn.engine.predict.internal.summary.Interval;
import org.sojourn.engine.predict.internal.summary.Totals;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Predicts the whole standard population under each {@link Scenario}, and sets each against the reference. */
public final class DirectStandardisation {
    public static final String ALL_STATES = "all";

    public static final TableSpec PROBABILITIES = TableSpec.of(
            text("cohort"),
            number("time"),
            text("state"),
            number("probability"),
            number("std_error"),
            number("lower"),
            number("upper"),
            number("crude"),
            number("share_unlike"),
            text("compared"),
            text("note"));

    public static final TableSpec CONTRASTS = TableSpec.of(
            text("cohort"),
            text("reference"),
            number("time"),
            text("state"),
            text("measure"),
            number("estimate"),
            number("lower"),
            number("upper"),
            number("p_value"),
            text("compared"));

    public static final TableSpec STAYS = TableSpec.of(
            text("cohort"),
            number("horizon"),
            text("state"),
            number("expected_time"),
            number("std_error"),
            number("lower"),
            number("upper"),
            number("crude"),
            text("reference"),
            number("difference"),
            number("difference_lower"),
            number("difference_upper"),
            number("ratio"),
            number("ratio_lower"),
            number("ratio_upper"),
            number("p_value"),
            text("compared"));

    /** From this share of the standard population on, a lack of like patients draws a warning. */
    private static final double MUCH = 0.1;

    public final TableBuilder probabilities = Table.builder(PROBABILITIES);
    public final TableBuilder contrasts = Table.builder(CONTRASTS);
    public final TableBuilder stays = Table.builder(STAYS);

    private final PreparedModel model;
    private final List<Start> population;
    private final Crude crude;
    private final double[] times;
    private final double z;
    private final List<String> warnings;

    /** The states that can be left, and last all of them together. */
    private final Map<String, int[]> placesOfStay = new LinkedHashMap<>();

    private final Set<Scenario> blanks = new HashSet<>();

    /** By time and state, and by place of stay. */
    private record Standardised(Scenario scenario, List<List<Estimate>> probabilities, List<Estimate> stays) {}

    public DirectStandardisation(
            MultistateModel model, List<Start> population, Crude crude, double confidence, List<String> warnings) {
        this.model = new PreparedModel(model);
        this.population = population;
        this.crude = crude;
        this.warnings = warnings;
        times = crude.times;
        z = Distributions.twoSidedQuantile(confidence);
        int[] open = IntStream.range(0, this.model.states)
                .filter(state -> !model.scheme().isAbsorbing(state))
                .toArray();
        Arrays.stream(open)
                .forEach(state -> placesOfStay.put(model.scheme().states().get(state), new int[] {state}));
        if (open.length < this.model.states) {
            placesOfStay.putIfAbsent(ALL_STATES, open);
        }
    }

    /** Adds the rows of some scenarios. Gradients are large, so only the reference's are kept for long. */
    public void compare(List<Scenario> scenarios, List<Start> training, Execution execution) {
        List<Scenario> blank = scenarios.stream()
                .filter(scenario -> isBlank(scenario, training))
                .toList();
        blanks.addAll(blank);
        if (!blank.isEmpty()) {
            warnings.add(Cautions.of("Missing values left the model no usable patient of "
                    + Words.list(blank.stream().map(Scenario::describe).toList())
                    + ", so their standardised values are missing."));
        }
        Iterator<Standardised> inOrder = standardiseAll(
                scenarios.stream()
                        .sorted(Comparator.comparing(scenario -> !scenario.isReference()))
                        .toList(),
                execution);
        Standardised reference = inOrder.next();
        List<String> unlike = new ArrayList<>();
        List<String> unfollowed = new ArrayList<>();

        for (Scenario scenario : scenarios) {
            Standardised own = scenario.isReference() ? reference : inOrder.next();
            Overlap overlap = overlap(scenario, training);
            if (overlap.unlike() >= MUCH) {
                unlike.add(scenario.describe() + " (" + Words.percent(overlap.unlike()) + ", mostly by "
                        + overlap.cause() + ")");
            }
            if (!isKnown(scenario, times.length - 1) && !blanks.contains(scenario)) {
                unfollowed.add(scenario.describe());
            }
            addProbabilities(own, reference, overlap.unlike());
            addStays(own, reference);
        }
        if (!unlike.isEmpty()) {
            warnings.add(Cautions.of("Much of the standard population is unlike any patient of " + Words.list(unlike)
                    + ". For those patients the standardised values are the model's extrapolation."));
        }
        if (!unfollowed.isEmpty()) {
            warnings.add("Some " + ComparisonOptions.TIMES + " lie past the follow-up of " + Words.list(unfollowed)
                    + ", so their standardised values are missing.");
        }
    }

    /** A few at a time, as they are asked for. Threads share out the scenarios if there are enough, and else the patients. */
    private Iterator<Standardised> standardiseAll(List<Scenario> scenarios, Execution execution) {
        // The scenarios all set the same variable, so patients who are alike under one are alike under all.
        Neighbours standIns = Neighbours.of(
                model, population.stream().map(scenarios.get(0)::apply).toList());
        int count = scenarios.size();
        int batch = count >= 2 * execution.threads() ? execution.threads() : 1;
        return IntStream.iterate(0, first -> first < count, first -> first + batch)
                .boxed()
                .flatMap(first -> {
                    int end = Math.min(count, first + batch);
                    Execution part = execution.part((double) first / count, (double) end / count);
                    return batch == 1
                            ? Stream.of(standardise(scenarios.get(first), standIns, part))
                            : part
                                    .map(
                                            end - first,
                                            index -> standardise(scenarios.get(first + index), standIns, part.inTask()))
                                    .stream();
                })
                .iterator();
    }

    private Standardised standardise(Scenario scenario, Neighbours standIns, Execution execution) {
        Neighbours starts = standIns.under(scenario);
        for (Start start : new LinkedHashSet<>(starts.spread())) {
            String problem = ProfileReader.overflow(start, model.transitionsFrom(start.state()));
            if (problem != null) {
                throw new SojournException("The standard population cannot be predicted for " + scenario.describe()
                        + ": " + problem + ".");
            }
        }
        Totals totals = new Totals(model, starts.spread(), EntryTimeHandling.TRACKED);
        Totals forErrors = new Totals(model, starts.means(), EntryTimeHandling.TRACKED);
        double step = 1.0 / (times.length + 3);
        double[][] sums = totals.probabilities(times, execution.part(0, step));
        List<List<Estimate>> byTime = new ArrayList<>();
        for (int index = 0; index < times.length; index++) {
            int time = index;
            Gradient[] gradients = forErrors.gradients(
                    start -> times[time], false, execution.part(step * (time + 1), step * (time + 2)));
            byTime.add(IntStream.range(0, model.states)
                    .mapToObj(state -> estimate(sums[time], gradients, new int[] {state}, 1, isKnown(scenario, time)))
                    .toList());
        }
        double[] spent = totals.expectedTimes(horizon(), execution.part(1 - 2 * step, 1 - step));
        Gradient[] gradients = forErrors.gradients(start -> horizon(), true, execution.part(1 - step, 1));
        boolean known = isKnown(scenario, times.length - 1);
        return new Standardised(
                scenario,
                byTime,
                placesOfStay.values().stream()
                        .map(states -> estimate(spent, gradients, states, horizon(), known))
                        .toList());
    }

    private Estimate estimate(double[] sums, Gradient[] gradients, int[] states, double whole, boolean known) {
        Gradient gradient = new Gradient(model);
        double sum = known ? 0 : Double.NaN;
        for (int state : states) {
            gradient.add(gradients[state], 1);
            sum += sums[state];
        }
        return new Estimate(model, sum, gradient, population.size(), whole);
    }

    private void addProbabilities(Standardised own, Standardised reference, double unlike) {
        Scenario scenario = own.scenario;
        int cohort = crudeCohort(scenario);
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < model.states; state++) {
                String name = model.scheme.states().get(state);
                Estimate estimate = own.probabilities.get(time).get(state);
                double error = estimate.standardError();
                Interval interval = Interval.ofProbability(estimate.value, error, z);
                String note = Double.isNaN(estimate.value)
                        ? (blanks.contains(scenario) ? "no usable patient" : "past follow-up")
                        : Double.isNaN(error) ? "too near 0 or 1 for an interval" : null;
                probabilities.add(
                        scenario.label(),
                        times[time],
                        name,
                        estimate.value,
                        error,
                        interval.lower(),
                        interval.upper(),
                        cohort < 0 ? Double.NaN : crude.probability(cohort, time, state),
                        unlike,
                        scenario.variable(),
                        note);
                if (!scenario.isReference()) {
                    Estimate other = reference.probabilities.get(time).get(state);
                    for (String measure : List.of("difference", "ratio")) {
                        Estimate.Contrast contrast =
                                measure.equals("ratio") ? estimate.over(other, z) : estimate.minus(other, z);
                        contrasts.add(
                                scenario.label(),
                                reference.scenario.label(),
                                times[time],
                                name,
                                measure,
                                contrast.estimate(),
                                contrast.lower(),
                                contrast.upper(),
                                contrast.pValue(),
                                scenario.variable());
                    }
                }
            }
        }
    }

    private void addStays(Standardised own, Standardised reference) {
        Scenario scenario = own.scenario;
        int cohort = crudeCohort(scenario);
        int index = 0;
        for (Map.Entry<String, int[]> place : placesOfStay.entrySet()) {
            Estimate estimate = own.stays.get(index);
            Estimate other = reference.stays.get(index++);
            double error = estimate.standardError();
            Interval share = Interval.ofProbability(Math.min(1, estimate.value / horizon()), error / horizon(), z);
            Estimate.Contrast difference = scenario.isReference() ? Estimate.Contrast.NONE : estimate.minus(other, z);
            Estimate.Contrast ratio = scenario.isReference() ? Estimate.Contrast.NONE : estimate.over(other, z);
            stays.add(
                    scenario.label(),
                    horizon(),
                    place.getKey(),
                    estimate.value,
                    error,
                    share.lower() * horizon(),
                    share.upper() * horizon(),
                    cohort < 0
                            ? Double.NaN
                            : Arrays.stream(place.getValue())
                                    .mapToDouble(state -> crude.expectedTime(cohort, state))
                                    .sum(),
                    reference.scenario.label(),
                    difference.estimate(),
                    difference.lower(),
                    difference.upper(),
                    ratio.estimate(),
                    ratio.lower(),
                    ratio.upper(),
                    difference.pValue(),
                    scenario.variable());
        }
    }

    /** A value of a continuous covariate has too few patients of its own to tell. */
    private Overlap overlap(Scenario scenario, List<Start> training) {
        int covariate = scenario.covariate();
        boolean continuous = covariate != Scenario.COHORT
                && model.model.coding().covariates().get(covariate).isNumeric()
                && Scenario.firstValues(training, covariate).size() > 2;
        List<Start> group = training.stream().filter(scenario::isTrueOf).toList();
        return continuous || group.isEmpty()
                ? new Overlap(Double.NaN, "")
                : Overlap.of(model.model, population, group, covariate);
    }

    /** Whether the model would give the scenario another's hazard, or none, for want of its own patients. */
    private boolean isBlank(Scenario scenario, List<Start> training) {
        int level = (int) scenario.value();
        return training.stream().noneMatch(scenario::isTrueOf)
                && model.model.transitions().stream()
                        .anyMatch(transition -> transition.evidence().isLeftOut(scenario.covariate(), level));
    }

    /** The model moves nobody on past the follow-up: under M2 a cohort's own, and otherwise the longest. */
    private boolean isKnown(Scenario scenario, int time) {
        if (blanks.contains(scenario)) {
            return false;
        }
        int cohort = crudeCohort(scenario);
        IntStream all = IntStream.range(0, crude.cohorts.size());
        if (model.model.approach() == Approach.M1) {
            return all.anyMatch(each -> crude.isFollowed(each, time));
        }
        return cohort >= 0 ? crude.isFollowed(cohort, time) : all.allMatch(each -> crude.isFollowed(each, time));
    }

    /** The scenario's place among the crude values, or -1. */
    private int crudeCohort(Scenario scenario) {
        if (scenario.covariate() != Scenario.COHORT) {
            return -1;
        }
        Covariate cohort = model.model.coding().cohort().orElseThrow();
        int exact = crude.cohorts.indexOf(scenario.label());
        return exact >= 0
                ? exact
                : crude.cohorts.stream().map(cohort::level).toList().indexOf((int) scenario.value());
    }

    private double horizon() {
        return times[times.length - 1];
    }
}
