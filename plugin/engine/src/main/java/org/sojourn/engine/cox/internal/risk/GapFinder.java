package org.sojourn.engine.cox.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.cox.internal.model.StrataCode;

/** Finds the cohorts and levels that a transition's hazard depends on, and of which its fit has no event. */
public final class GapFinder {
    /** Fewer events than this can all be lost by chance, and the intervals of predictions allow for as many. */
    private static final int SEVERAL_EVENTS = 3;

    private final TransitionRows rows;
    private final SortedStays source;
    private final boolean[] used;
    private final List<Gap> gaps = new ArrayList<>();

    /** In a joint fit another transition may speak for a group, so only losses to missing values count there. */
    public GapFinder(TransitionRows rows, List<? extends Term> terms, boolean joint) {
        this.rows = rows;
        source = rows.source;
        used = new boolean[source.size()];
        for (int position : rows.positions) {
            used[position] = true;
        }
        find(Gap.EVERYONE, 1, position -> 0);
        if (rows.riskSets().eventCount() > 0) {
            findGroups(terms);
        } else if (rows.data().strata().cohorts() > 1) {
            findCohorts();
        }
        gaps.removeIf(gap -> joint && gap.cause() != Gap.Cause.LEFT_OUT);
    }

    public List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    public int eventsLeftOut() {
        return (int) IntStream.range(0, rows.leftOut() == 0 ? 0 : used.length)
                .filter(position -> !used[position] && source.to[position] == rows.target && counts(position))
                .count();
    }

    private void findGroups(List<? extends Term> terms) {
        StrataCode strata = rows.data().strata();
        if (strata.cohorts() > 1 || terms.stream().anyMatch(term -> term.cohort() >= 0)) {
            findCohorts();
        }
        // The other cohorts' events speak for one whose effect is shrunken.
        gaps.removeIf(gap -> gap.variable() == Gap.COHORT && rows.coding().isShrunken());
        // Cohorts without a term of their own have one hazard, of which the others' events speak.
        gaps.removeIf(gap -> gap.variable() == Gap.COHORT && strata.cohorts() == 1 && isPooled(gap.level(), terms));
        IntStream.concat(
                        terms.stream().mapToInt(Term::covariate),
                        strata.covariates().stream().mapToInt(Integer::intValue))
                .filter(covariate -> covariate >= 0
                        && !rows.coding().covariates().get(covariate).isNumeric())
                .distinct()
                .forEach(covariate -> {
                    double[] levels = source.values[covariate];
                    find(
                            covariate,
                            rows.coding().covariates().get(covariate).levels().size(),
                            position -> Double.isNaN(levels[position]) ? -1 : (int) levels[position]);
                });
    }

    private boolean isPooled(int cohort, List<? extends Term> terms) {
        Set<Integer> own =
                terms.stream().map(Term::cohort).filter(each -> each >= 0).collect(Collectors.toSet());
        return !own.contains(cohort) && rows.coding().cohorts().size() - own.size() > 1;
    }

    private void findCohorts() {
        find(Gap.COHORT, rows.coding().cohorts().size(), position -> source.cohort[position]);
    }

    private void find(int variable, int levels, IntUnaryOperator levelAt) {
        // By level, and then by whether they were used.
        int[][] stays = new int[levels][2];
        int[][] events = new int[levels][2];
        int withoutEvents = levels;
        for (int position = 0; position < used.length && withoutEvents > 0; position++) {
            int level = levelAt.applyAsInt(position);
            if (level >= 0 && counts(position)) {
                int kept = used[position] ? 1 : 0;
                stays[level][kept]++;
                if (source.to[position] == rows.target && events[level][kept]++ == 0) {
                    withoutEvents -= kept;
                }
            }
        }
        for (int level = 0; level < levels; level++) {
            if (events[level][1] == 0) {
                gaps.add(new Gap(variable, level, cause(stays[level], events[level][0]), stays[level][1]));
            }
        }
    }

    private static Gap.Cause cause(int[] stays, int eventsLeftOut) {
        if (eventsLeftOut >= SEVERAL_EVENTS || (stays[1] == 0 && stays[0] > 0)) {
            return Gap.Cause.LEFT_OUT;
        }
        return stays[1] == 0 ? Gap.Cause.ABSENT : Gap.Cause.NO_EVENTS;
    }

    /** A weight of 0 is the user's way to leave a stay out. */
    private boolean counts(int position) {
        return rows.data().weight(source.stays[position]) != 0;
    }
}
