package org.sojourn.engine.cox.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Histories as a model sees them: coded, and sorted state by state. Safe to share between threads. */
public final class TrainingData {
    private final Histories histories;
    private final Coding coding;
    private final StrataCode strata;
    private final Sampling sampling;
    private final Clusters clusters;

    /** By stay; empty without case weights. */
    private final double[] weights;

    private final Clock clock;
    private final Completions completions;
    private final List<Variable> covariates = new ArrayList<>();
    private final @Nullable Variable cohort;
    private final Map<Integer, SortedStays> sorted = new ConcurrentHashMap<>();

    /** The factors function gives the categories of a column of the histories. */
    public TrainingData(
            Histories histories, StrataCode strata, Sampling sampling, Clock clock, Function<Column, Factor> factors) {
        this.histories = histories;
        this.strata = strata;
        this.sampling = sampling;
        coding = strata.coding();
        clusters = new Clusters(histories, sampling.cluster());
        weights = sampling.weights().isEmpty() ? new double[0] : StayWeights.read(histories, sampling.weights());
        this.clock = clock;
        completions = Completions.NONE;
        coding.covariates().forEach(covariate -> covariates.add(new Variable(covariate, histories, factors)));
        cohort = coding.cohort()
                .map(variable -> new Variable(variable, histories, factors))
                .orElse(null);
    }

    private TrainingData(TrainingData recorded, Completions completions) {
        this.completions = completions;
        histories = recorded.histories;
        strata = recorded.strata;
        sampling = recorded.sampling;
        coding = recorded.coding;
        clusters = recorded.clusters;
        weights = recorded.weights;
        clock = recorded.clock;
        covariates.addAll(recorded.covariates);
        cohort = recorded.cohort;
    }

    /** These data with the first imputation's values. {@link TransitionRows#imputed} gives any other's. */
    public TrainingData completedBy(Completions imputations) {
        return new TrainingData(this, imputations);
    }

    public Completions completions() {
        return completions;
    }

    /** For refitting or checking a model. The histories are put on its scheme; an unseen level is an error. */
    public static TrainingData of(MultistateModel model, Histories histories) {
        model.spec().checkInput(histories.covariates().spec());
        if (model.imputations() > 0) {
            throw new SojournException(
                    "This step tests one fit to one table, and the model is pooled over " + model.imputations()
                            + " imputations. Run it on a model with " + LearnerOptions.MISSING
                            + " set to \"Leave out\". The Learner's own tests of entry time, curves and periods allow for the imputations.");
        }
        Sampling sampling =
                new Sampling(model.weights().orElse(""), model.cluster().orElse(""), 0, model.hasRobustBaselines());
        return new TrainingData(
                histories.onScheme(model.scheme()),
                StrataCode.of(model.coding(), model.approach(), model.strataCovariates()),
                sampling,
                model.clock(),
                Factor::of);
    }

    public Histories histories() {
        return histories;
    }

    public Coding coding() {
        return coding;
    }

    public StrataCode strata() {
        return strata;
    }

    /** Whether stays are weighted or depend on each other, so that tests must be robust. */
    public boolean needsSandwich() {
        return sampling.sandwich();
    }

    public Clusters clusters() {
        return clusters;
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    double weight(int stay) {
        return isWeighted() ? weights[stay] : 1;
    }

    public Clock clock() {
        return clock;
    }

    /** Sorts the stays at risk of these transitions in parallel, having checked that fitting them fits in memory. */
    public void prepare(int[] transitions, int terms, Execution execution) {
        int[] counts = stayCounts();
        int[] states = Arrays.stream(transitions)
                .map(histories.scheme()::from)
                .distinct()
                .boxed()
                .sorted((a, b) -> Integer.compare(counts[b], counts[a]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (states.length > 0) {
            long stays = Arrays.stream(states).mapToLong(state -> counts[state]).sum();
            // Per stay: its sorted copy and its step in a baseline. Per row being fitted: design, means and scratch.
            long kept = stays * (47 + 8L * covariates.size() + 24 + 8L * terms);
            long working = Arrays.stream(states)
                    .mapToLong(state -> counts[state] * (96 + (isEntered(state) ? 28L : 12L) * terms))
                    .max()
                    .orElseThrow();
            Limits.requireMemory(
                    kept + working * Math.min(execution.threads(), transitions.length),
                    "Fitting " + Names.count(stays, "stay"));
        }
        execution.forEach(
                states.length, index -> sorted.put(states[index], new SortedStays(this, states[index], execution)));
    }

    /** Whether any transition leads into the state, so that its stays begin at different times. */
    public boolean isEntered(int state) {
        return histories.scheme().statesReaching(state).length > 1;
    }

    /** The number of stays in each state. */
    public int[] stayCounts() {
        int[] counts = new int[histories.scheme().states().size()];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            counts[histories.from(stay)]++;
        }
        return counts;
    }

    /** The stays at risk of a transition that have a value for each of the terms, split by their periods. */
    public TransitionRows rows(int transition, Collection<? extends Term> terms) {
        return rows(transition, Terms.covariates(terms), terms.stream().anyMatch(term -> term.cohort() >= 0))
                .splitFor(terms);
    }

    /** The stays at risk of a transition that have these covariates, and a cohort where one is needed. */
    public TransitionRows rows(int transition, List<Integer> needed, boolean cohortTerms) {
        return new TransitionRows(this, staysAtRisk(transition), transition, needed, cohortTerms);
    }

    /** The transition's events in each cohort, among the stays that have a cohort and these covariates. */
    public int[] events(int transition, List<Integer> needed) {
        SortedStays stays = staysAtRisk(transition);
        int target = histories.scheme().to(transition);
        double[][] incomplete = TransitionRows.incompleteColumns(stays, needed);
        int[] counts = new int[coding.cohorts().size()];
        for (int i = 0; i < stays.size(); i++) {
            if (stays.to[i] == target
                    && stays.cohort[i] >= 0
                    && stays.stratum[i] >= 0
                    && TransitionRows.isComplete(incomplete, i)) {
                counts[stays.cohort[i]]++;
            }
        }
        return counts;
    }

    /** The stay's cohort in the coding's numbering, or -1 if it is missing. */
    public int cohort(int stay) {
        return cohort == null ? 0 : cohort.level(stay);
    }

    /** A covariate's raw numbers or level positions for the given stays. */
    public double[] values(int covariate, int[] stays) {
        return completions.fill(
                0, covariate, covariates.get(covariate).values(stays), position -> histories.patient(stays[position]));
    }

    /** The same for one stay. */
    double value(int covariate, int stay) {
        return covariates.get(covariate).value(stay);
    }

    private SortedStays staysAtRisk(int transition) {
        return sorted.computeIfAbsent(
                histories.scheme().from(transition), state -> new SortedStays(this, state, Execution.defaults()));
    }

    /** One column, read by the model's coding. */
    private static final class Variable {
        private final Column column;
        private final Histories histories;
        private final @Nullable Factor factor;
        /** The model's level for each of the factor's codes, shifted by one so that missing has a place. */
        private final int[] levelOfCode;

        Variable(Covariate covariate, Histories histories, Function<Column, Factor> factors) {
            this.histories = histories;
            column = MissingWords.forLevels(
                    histories.requireCovariate(covariate.name(), "used by the model"), covariate.levels());
            factor = covariate.isNumeric() ? null : factors.apply(column);
            List<String> found = factor == null ? List.of() : factor.levels();
            levelOfCode = new int[found.size() + 1];
            levelOfCode[0] = -1;
            for (int code = 0; code < found.size(); code++) {
                levelOfCode[code + 1] = covariate.level(found.get(code));
                if (levelOfCode[code + 1] < 0) {
                    throw new SojournException("Column \"" + column.name() + "\" has the value \"" + found.get(code)
                            + "\", which the model never saw (it knows " + Names.list(covariate.levels())
                            + "). Use the table that the model was fitted on.");
                }
            }
        }

        int level(int stay) {
            return factor == null ? -1 : levelOfCode[factor.code(stay) + 1];
        }

        double value(int stay) {
            return factor == null ? column.number(stay) : level(stay) < 0 ? Double.NaN : level(stay);
        }

        double[] values(int[] stays) {
            if (factor == null) {
                return finite(column.numbers(stays), stays);
            }
            double[] levels = new double[stays.length];
            for (int i = 0; i < stays.length; i++) {
                int level = level(stays[i]);
                levels[i] = level < 0 ? Double.NaN : level;
            }
            return levels;
        }

        private double[] finite(double[] numbers, int[] stays) {
            for (int i = 0; i < numbers.length; i++) {
                if (Double.isInfinite(numbers[i])) {
                    throw new SojournException("Patient " + histories.ids().text(histories.patient(stays[i])) + ": "
                            + column.name() + " is infinite. Correct the value, or make it missing.");
                }
            }
            return numbers;
        }
    }
}
