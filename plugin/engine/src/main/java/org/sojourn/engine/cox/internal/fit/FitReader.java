package org.sojourn.engine.cox.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.internal.model.Alias;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Blanks;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.Sharing;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.risk.GapFinder;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.Cholesky;

/** Takes from a fit what the model keeps, and nothing that has a row per stay. */
public final class FitReader {
    private final CoxFit fit;
    private final Design design;
    private final List<DesignTerm> terms;
    private final RiskSets sets;
    private final double[][] covariance;
    private final boolean penalised;

    /** A transition's own stays, and its terms among those of the fit. */
    public record Member(TransitionRows rows, List<DesignTerm> terms, boolean baselineOnly) {}

    /** The models of a group of transitions, in its order, and its part in the joint covariance. */
    public record Read(List<TransitionFit> fits, JointCovariance.Part errors) {}

    /** The covariance is the one to report: the robust one, or the fit's own. */
    public FitReader(CoxFit fit, List<DesignTerm> terms, double[][] covariance, boolean penalised) {
        this.fit = fit;
        this.terms = terms;
        this.covariance = covariance;
        this.penalised = penalised;
        design = fit.design();
        sets = design.rows().riskSets();
    }

    public Read read(List<Member> members, boolean oneBaseline, @Nullable Influences influences) {
        List<Integer> transitions =
                members.stream().map(member -> member.rows.transition).toList();
        List<TransitionFit> fits = new ArrayList<>();
        List<JointCovariance.Member> places = new ArrayList<>();
        for (Member member : members) {
            RiskSets own = member.rows.riskSets();
            int[] positions = member.terms.stream().mapToInt(terms::indexOf).toArray();
            int firstStratum = oneBaseline ? 0 : fits.size() * own.strata();
            Optional<Sharing> sharing = Optional.of(new Sharing(transitions, oneBaseline, own.eventCount(), fit.rank()))
                    .filter(joint -> members.size() > 1);
            fits.add(read(member.rows, positions, firstStratum, member.baselineOnly, sharing));
            places.add(new JointCovariance.Member(member.rows.transition, positions, firstStratum));
        }
        return new Read(fits, new JointCovariance.Part(places, covariance, influences));
    }

    private TransitionFit read(
            TransitionRows rows, int[] own, int firstStratum, boolean baselineOnly, Optional<Sharing> sharing) {
        int[] events = eventsByCohort(rows);
        int[] inFit = eventsByCohort(design.rows());
        boolean pooled = sharing.filter(Sharing::baseline).isPresent();
        Coefficients coefficients = new Coefficients(
                Arrays.stream(own).mapToObj(terms::get).toList(),
                Arrays.stream(own).mapToDouble(fit::coefficient).toArray(),
                Arrays.stream(own).mapToDouble(design::centre).toArray(),
                Cholesky.part(fit.covariance(), own),
                Cholesky.part(covariance, own),
                Arrays.stream(own)
                        .mapToObj(term -> Set.copyOf(flags(
                                term,
                                terms.get(term).transitions().size() > 1
                                                || (pooled && terms.get(term).cohort() < 0)
                                        ? inFit
                                        : events)))
                        .toList());
        double[] entries = rows.entryRange();
        FitSummary summary = new FitSummary(
                rows.size(),
                rows.leftOut(),
                Arrays.stream(events).boxed().toList(),
                entries[0],
                entries[1],
                fit.logLikelihood(),
                fit.nullLogLikelihood(),
                fit.iterations(),
                fit.converged(),
                penalised,
                baselineOnly);
        int[] atRisk = sets.atRisk();
        List<BaselineSteps> baselines = IntStream.range(0, rows.riskSets().strata())
                .mapToObj(stratum -> baseline(firstStratum + stratum, own, atRisk))
                .toList();
        List<Alias> aliases = fit.constantSums().stream()
                .filter(sum -> Arrays.stream(own).anyMatch(term -> sum[term] != 0))
                .map(sum -> alias(sum, own, firstStratum, baselines.size()))
                .toList();
        GapFinder gaps = new GapFinder(rows, coefficients.terms(), sharing.isPresent());
        return new TransitionFit(
                coefficients,
                summary,
                baselines,
                sharing,
                Optional.of(new Blanks(aliases, gaps.gaps(), gaps.eventsLeftOut())),
                fit.cohortVariance());
    }

    private Alias alias(double[] standardised, int[] own, int firstStratum, int strata) {
        double[][] means = fit.likelihood().means();
        double[] least = new double[strata];
        double[] greatest = new double[strata];
        for (int stratum = 0; stratum < strata; stratum++) {
            DoubleSummaryStatistics values = IntStream.range(
                            sets.firstTime(firstStratum + stratum), sets.firstTime(firstStratum + stratum + 1))
                    .mapToDouble(time -> IntStream.range(0, terms.size())
                            .filter(term -> standardised[term] != 0)
                            .mapToDouble(term ->
                                    standardised[term] * (means[term][time] + design.centre(term) / design.scale(term)))
                            .sum())
                    .summaryStatistics();
            least[stratum] = values.getCount() == 0 ? Double.NaN : values.getMin();
            greatest[stratum] = values.getCount() == 0 ? Double.NaN : values.getMax();
        }
        return new Alias(
                Arrays.stream(own)
                        .mapToDouble(term -> standardised[term] / design.scale(term))
                        .toArray(),
                least,
                greatest);
    }

    private static int[] eventsByCohort(TransitionRows rows) {
        int[] events = new int[rows.coding().cohorts().size()];
        for (int event = 0; event < rows.riskSets().eventCount(); event++) {
            int cohort = rows.cohort(rows.riskSets().eventRow(event));
            if (cohort >= 0) {
                events[cohort]++;
            }
        }
        return events;
    }

    private BaselineSteps baseline(int stratum, int[] own, int[] atRisk) {
        PartialLikelihood likelihood = fit.likelihood();
        double[] totals = likelihood.sums().totals();
        double ofOthers = Math.exp(logRiskOfOtherTerms(own));
        int first = sets.firstTime(stratum);
        int steps = sets.firstTime(stratum + 1) - first;
        double[] times = new double[steps];
        int[] events = new int[steps];
        double[] increments = new double[steps];
        for (int step = 0; step < steps; step++) {
            times[step] = sets.time(first + step);
            events[step] = sets.events(first + step);
            increments[step] = ofOthers * likelihood.eventWeights()[first + step] / totals[first + step];
        }
        int weighted = likelihood.caseWeights().length > 0 ? steps : 0;
        double[] squares = new double[weighted];
        Arrays.setAll(
                squares,
                step -> IntStream.range(sets.firstEvent(first + step), sets.firstEvent(first + step + 1))
                        .mapToDouble(event -> Math.pow(likelihood.caseWeight(sets.eventRow(event)), 2))
                        .sum());
        return new BaselineSteps(
                times,
                events,
                Arrays.copyOfRange(atRisk, first, first + steps),
                increments,
                Arrays.stream(own)
                        .mapToObj(term -> termMeans(term, first, steps))
                        .toArray(double[][]::new),
                design.rows().lastExit(stratum),
                Arrays.copyOfRange(likelihood.eventWeights(), first, first + weighted),
                squares);
    }

    /** The terms of the other transitions in a joint fit are 0 for this one, which is not where they are centred. */
    private double logRiskOfOtherTerms(int[] own) {
        return IntStream.range(0, terms.size())
                .filter(term -> Arrays.stream(own).noneMatch(each -> each == term))
                .mapToDouble(term -> -fit.coefficient(term) * design.centre(term))
                .sum();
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

    private Set<Flag> flags(int term, int[] eventsByCohort) {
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
        if (!fit.isAliased(term) && fit.constantSums().stream().anyMatch(sum -> sum[term] != 0)) {
            flags.add(Flag.CONFOUNDED);
        }
        if (Double.isNaN(fit.cohortVariance()) && restsOnCohortWithoutEvents(terms.get(term), eventsByCohort)) {
            flags.add(Flag.COHORT_WITHOUT_EVENTS);
        }
        return flags;
    }

    /** A common term of a stratified model is flagged too: it says nothing of a stratum without events. */
    private boolean restsOnCohortWithoutEvents(DesignTerm term, int[] eventsByCohort) {
        boolean stratified = design.rows().data().strata().cohorts() > 1;
        if (term.cohort() < 0) {
            return stratified && Arrays.stream(eventsByCohort).anyMatch(events -> events == 0);
        }
        int[] withoutTerms = IntStream.range(0, eventsByCohort.length)
                .filter(cohort -> terms.stream().noneMatch(other -> other.cohort() == cohort))
                .toArray();
        return eventsByCohort[term.cohort()] == 0
                || (!stratified
                        && withoutTerms.length > 0
                        && Arrays.stream(withoutTerms).allMatch(cohort -> eventsByCohort[cohort] == 0));
    }
}
