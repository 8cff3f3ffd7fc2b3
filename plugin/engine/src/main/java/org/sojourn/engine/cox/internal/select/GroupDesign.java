package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.fit.NestedFits;
import org.sojourn.engine.cox.internal.fit.NestedFits.ChiSquared;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** The rows and terms of a group of transitions that are fitted together. Most groups are one transition alone. */
final class GroupDesign {
    /** Into how many periods, with equally many events, the test of proportional baselines divides time. */
    private static final int TESTED_PERIODS = 3;

    final Structure.Group group;
    final List<ModelBuilder> members;
    final NestedFits fits;
    private final TransitionRows pooled;
    private final Ties ties;
    private final Execution execution;

    GroupDesign(Structure.Group group, List<ModelBuilder> members, Ties ties, Execution execution) {
        this.group = group;
        this.members = members;
        this.ties = ties;
        this.execution = execution;
        pooled = stack(List.of());
        fits = isJoint() ? new NestedFits(stack(terms()), ties, execution) : members.get(0).fits;
    }

    boolean isJoint() {
        return members.size() > 1;
    }

    List<DesignTerm> terms() {
        return terms(members.get(0), members.get(0).formula);
    }

    /** All terms, if one member had another formula. */
    List<DesignTerm> terms(ModelBuilder changed, Formula formula) {
        return members.stream()
                .flatMap(member -> termsOf(member, member == changed ? formula : member.formula).stream())
                .distinct()
                .toList();
    }

    /** One member's part of them. */
    List<DesignTerm> termsOf(ModelBuilder member, Formula formula) {
        if (!isJoint()) {
            return formula.terms(member.rows);
        }
        List<DesignTerm> terms = new ArrayList<>();
        for (DesignTerm term : formula.terms(covariate -> (covariate == Formula.NONE
                        ? group.entryTime()
                        : group.covariates().contains(covariate))
                ? pooled
                : member.rows)) {
            terms.add(term.of(group.shares(term) ? group.transitions() : List.of(member.transition)));
        }
        if (group.baseline() && member != members.get(0)) {
            terms.add(Terms.ofTransition(pooled.data().histories().scheme(), member.transition));
        }
        Limits.require((long) terms.size() * members.size(), 2L * Limits.TERMS, "terms in one joint fit");
        return terms;
    }

    /** Against a coefficient for each transition, on the same baselines. */
    ChiSquared testCoefficients() {
        List<DesignTerm> separate = members.stream()
                .flatMap(member ->
                        termsOf(member, member.formula).stream().map(term -> term.of(List.of(member.transition))))
                .toList();
        return fits.test(separate, terms());
    }

    /**
     * Against ratios that differ between periods. Separate baselines are the limit of that, but their partial likelihood
     * has other risk sets, and cannot be compared.
     */
    ChiSquared testBaseline() {
        RiskSets sets = pooled.riskSets();
        double[] times = IntStream.range(0, sets.timeCount())
                .boxed()
                .flatMapToDouble(
                        time -> DoubleStream.generate(() -> sets.time(time)).limit(sets.events(time)))
                .sorted()
                .toArray();
        List<Double> cuts = IntStream.range(1, TESTED_PERIODS)
                .mapToObj(part -> times[(int) ((times.length - 1L) * part / TESTED_PERIODS)])
                .distinct()
                .toList();
        List<DesignTerm> smaller = terms();
        List<DesignTerm> larger = new ArrayList<>(smaller);
        for (DesignTerm term : smaller) {
            if (term.kind() == Term.Kind.TRANSITION) {
                Period.between(cuts).stream().skip(1).map(term::in).forEach(larger::add);
            }
        }
        return new NestedFits(stack(larger), ties, execution).test(larger, smaller);
    }

    private TransitionRows stack(List<DesignTerm> terms) {
        return TransitionRows.stack(members.stream().map(member -> member.rows).toList(), group.baseline(), terms);
    }
}
