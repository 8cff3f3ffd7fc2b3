package org.sojourn.engine.cox.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.task.Execution;

/** Takes from a fit what the model keeps, and nothing that has a row per stay. */
public final class FitReader {
    private final CoxFit fit;
    private final Design design;
    private final List<DesignTerm> terms;
    private final TransitionRows rows;
    private final RiskSets sets;
    private final int[] eventsByCohort;

    public FitReader(CoxFit fit, List<DesignTerm> terms) {
        this.fit = fit;
        this.terms = List.copyOf(terms);
        design = fit.design();
        rows = design.rows();
        sets = rows.riskSets();
        eventsByCohort = new int[rows.coding().cohorts().size()];
        for (int event = 0; event < sets.eventCount(); event++) {
            int cohort = rows.cohort(sets.eventRow(event));
            if (cohort >= 0) {
                eventsByCohort[cohort]++;
            }
        }
    }

    public Coefficients coefficients(boolean robust, int patients, Execution execution) {
        double[][] covariance = fit.covariance();
        return new Coefficients(
                terms,
                IntStream.range(0, terms.size()).mapToDouble(fit::coefficient).toArray(),
                IntStream.range(0, terms.size()).mapToDouble(design::centre).toArray(),
                covariance,
                robust ? RobustCovariance.of(fit, patients, execution) : covariance,
                IntStream.range(0, terms.size())
                        .mapToObj(term -> Set.copyOf(flags(term)))
                        .toList());
    }

    public FitSummary summary(boolean penalised, boolean baselineOnly) {
        double[] entries = rows.entryRange();
        return new FitSummary(
                rows.size(),
                rows.leftOut(),
                Arrays.stream(eventsByCohort).boxed().toList(),
                entries[0],
                entries[1],
                fit.logLikelihood(),
                fit.nullLogLikelihood(),
                fit.iterations(),
                fit.converged(),
                penalised,
                baselineOnly);
    }

    public List<BaselineSteps> baselines() {
        int[] atRisk = sets.atRisk();
        double[] totals = fit.likelihood().sums().totals();
        List<BaselineSteps> baselines = new ArrayList<>();
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            int first = sets.firstTime(stratum);
            int steps = sets.firstTime(stratum + 1) - first;
            double[] times = new double[steps];
            int[] events = new int[steps];
            double[] increments = new double[steps];
            for (int step = 0; step < steps; step++) {
                times[step] = sets.time(first + step);
                events[step] = sets.events(first + step);
                increments[step] = events[step] / totals[first + step];
            }
            double[][] means = new double[terms.size()][];
            Arrays.setAll(means, term -> termMeans(term, first, steps));
            baselines.add(new BaselineSteps(
                    times,
                    events,
                    Arrays.copyOfRange(atRisk, first, first + steps),
                    increments,
                    means,
                    rows.lastExit(stratum)));
        }
        return baselines;
    }

    private double[] termMeans(int term, int first, int steps) {
        double[] means = Arrays.copyOfRange(fit.likelihood().means()[term], first, first + steps);
        double centre = design.centre(term);
        double scale = design.scale(term);
        for (int step = 0; step < steps; step++) {
            means[step] = centre + scale * means[step];
        }
        return means;
    }

    private Set<Flag> flags(int term) {
        if (sets.eventCount() == 0) {
            return EnumSet.of(Flag.NO_EVENTS);
        }
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (fit.isAliased(term)) {
            flags.add(Flag.ALIASED);
        } else if (fit.isInfinite(term)) {
            flags.add(Flag.INFINITE);
        } else if (!fit.converged()) {
            flags.add(Flag.NOT_CONVERGED);
        }
        if (restsOnCohortWithoutEvents(terms.get(term))) {
            flags.add(Flag.COHORT_WITHOUT_EVENTS);
        }
        return flags;
    }

    /** A shared term of a stratified model is flagged too: it says nothing of a stratum without events. */
    private boolean restsOnCohortWithoutEvents(DesignTerm term) {
        if (term.cohort() < 0) {
            return sets.strata() > 1 && Arrays.stream(eventsByCohort).anyMatch(events -> events == 0);
        }
        boolean againstReference = sets.strata() == 1;
        return eventsByCohort[term.cohort()] == 0
                || (againstReference && eventsByCohort[rows.coding().referenceCohort()] == 0);
    }
}
