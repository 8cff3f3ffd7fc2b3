package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.fit.NestedFits;
import org.sojourn.engine.cox.internal.plan.FixedTerms;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.task.Execution;

/** Chooses one transition's formula, and records why. */
final class ModelBuilder {
    final List<Decision> decisions = new ArrayList<>();
    final int transition;

    /** The stays, not split by period. */
    final TransitionRows rows;

    final NestedFits fits;
    final Formula formula;
    final boolean baselineOnly;

    /** Whether entry time was left to a Markov test that there are no results of. */
    boolean untested;

    private final Plan plan;
    private final TrainingData data;
    private final Structure.Group group;
    private final FixedTerms fixed;
    private final boolean rulesApply;
    private final boolean hasSmallCohort;
    private final boolean entryTimeVaries;

    ModelBuilder(Plan plan, TrainingData data, int transition, @Nullable MarkovVerdicts markov, Execution execution) {
        this.plan = plan;
        this.data = data;
        this.transition = transition;
        fixed = plan.fixed(transition);
        group = plan.structure.group(transition);
        TermSelection selection = new TermSelection(plan, data, transition, decisions);
        baselineOnly = selection.isBaselineOnly();
        rulesApply = !baselineOnly && !selection.admitsOnlyFixedTerms();
        hasSmallCohort = selection.hasSmallCohort();
        Formula main = selection.mainEffects();
        rows = data.rows(transition, main.covariates(), main.cohortTerms());
        fits = new NestedFits(rows.splitFor(main.terms(rows)), plan.options.get(LearnerOptions.TIES), execution);
        double[] entries = rows.entryRange();
        entryTimeVaries = entries[1] > entries[0];
        Formula withFixedInteraction = fixed.interaction() != null && fixed.hasInteraction() && hasCohorts()
                ? main.withInteraction(plan.position(fixed.interaction()))
                : main;
        formula = chooseInteraction(chooseEntryTime(withFixedInteraction, markov));
    }

    Form entryTimeForm() {
        return fixed.entryTimeForm() == null ? plan.options.get(LearnerOptions.ENTRY_TIME_FORM) : fixed.entryTimeForm();
    }

    /** False for a state that nobody moves into: late entries into it are not entries into the state. */
    boolean canHaveEntryTime() {
        Scheme scheme = data.histories().scheme();
        return entryTimeVaries && data.isEntered(scheme.from(transition));
    }

    String interactionName(int covariate) {
        return plan.cohort + ":" + plan.covariates.get(covariate).name();
    }

    private Formula chooseEntryTime(Formula without, @Nullable MarkovVerdicts markov) {
        Formula with = without.withEntryTime(entryTimeForm());
        if (group.entryTime()) {
            decideEntryTime(true, TermSelection.SHARED, Double.NaN);
            return with;
        }
        // The Markov test takes no case weights and no imputations.
        boolean byOwnTest = isAutomatic()
                && (plan.options.get(LearnerOptions.ENTRY_TIME_RULE) == EntryTimeRule.LIKELIHOOD_RATIO
                        || (markov == null && (data.isWeighted() || plan.imputes())));
        boolean rejected = markov != null && markov.pValue(transition) < markov.level(transition);
        if (fixed.entryTime() != null && (entryTimeVaries || !fixed.entryTime())) {
            return decideEntryTime(fixed.entryTime(), TermSelection.BY_USER, Double.NaN) ? with : without;
        }
        boolean included = false;
        if (!rulesApply && fixed.entryTime() == null) {
            if (markov != null && rejected) {
                String reason = "The Markov test rejects, but the transition takes no further terms.";
                decideEntryTime(false, reason, markov.pValue(transition));
            }
        } else if (!canHaveEntryTime()) {
            decideEntryTime(false, "The state is not entered at different times.", Double.NaN);
        } else if (byOwnTest) {
            included = decideByTest(fits.testName(), pValue(with, without), plan.options.get(LearnerOptions.LEVEL));
        } else if (markov == null) {
            untested = isAutomatic() && plan.markovResults == null;
            decideEntryTime(false, "Not set for this transition, and no Markov test results are given.", Double.NaN);
        } else {
            included = decideByTest("Markov test", markov.pValue(transition), markov.level(transition));
        }
        return included ? with : without;
    }

    private boolean decideByTest(String test, double pValue, double level) {
        String result = Double.isNaN(pValue) ? "no result for this transition" : Decision.compare(pValue, level);
        return decideEntryTime(pValue < level, test + ": " + result + ".", pValue);
    }

    private boolean decideEntryTime(boolean included, String reason, double pValue) {
        decisions.add(Decision.tested("entry time", Term.ENTRY_TIME, included, reason, pValue));
        return included;
    }

    private Formula chooseInteraction(Formula base) {
        if (fixed.interaction() != null) {
            boolean included = base.interaction() != Formula.NONE;
            String term = fixed.hasInteraction() ? interactionName(plan.position(fixed.interaction())) : "any";
            String reason = included || !fixed.hasInteraction() ? TermSelection.BY_USER : "There is only one cohort.";
            decisions.add(Decision.of("interaction", term, included, reason));
            return base;
        }
        if (!isAutomatic() || !rulesApply || !hasCohorts() || !plan.options.get(LearnerOptions.INTERACTIONS)) {
            return base;
        }
        if (hasSmallCohort) {
            decisions.add(
                    Decision.of("interaction", "any", false, "A cohort has too few events for effects of its own."));
            return base;
        }
        List<Integer> candidates = base.covariates().stream()
                .filter(covariate -> !group.covariates().contains(covariate)
                        && plan.structure.cuts(transition, covariate).isEmpty())
                .toList();
        double[] pValues = candidates.stream()
                .mapToDouble(covariate -> pValue(base.withInteraction(covariate), base))
                .toArray();
        double level = plan.options.get(LearnerOptions.LEVEL);
        double[] adjusted = Distributions.holm(pValues);
        boolean holm = plan.options.get(LearnerOptions.HOLM);
        double[] deciding = holm ? adjusted : pValues;
        int best = -1;
        for (int i = 0; i < pValues.length; i++) {
            best = deciding[i] < level && (best < 0 || pValues[i] < pValues[best]) ? i : best;
        }
        for (int i = 0; i < pValues.length; i++) {
            String result = Double.isNaN(pValues[i]) ? "cannot be computed" : Decision.compare(deciding[i], level);
            String rank = i == best ? ", and the smallest" : ", but not the smallest";
            String reason = fits.testName() + (holm ? ", adjusted by Holm's method: " : ": ") + result
                    + (deciding[i] < level ? rank : "") + ".";
            decisions.add(
                    Decision.tested("interaction", interactionName(candidates.get(i)), i == best, reason, pValues[i])
                            .adjusted(adjusted[i]));
        }
        return best < 0 ? base : base.withInteraction(candidates.get(best));
    }

    private double pValue(Formula larger, Formula smaller) {
        return fits.test(larger.terms(rows), smaller.terms(rows)).pValue();
    }

    private boolean isAutomatic() {
        return plan.options.get(LearnerOptions.BUILDING) == Building.AUTO;
    }

    /** That can each have effects of their own. */
    private boolean hasCohorts() {
        return data.coding().cohorts().size() > 1 && !data.coding().isShrunken();
    }
}
