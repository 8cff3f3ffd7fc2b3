package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.fit.NestedFits.ChiSquared;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.history.Transition;

/** The tests of one transition's terms, each against the same model without it. */
public final class TermTests {
    /** One line of the tests table. */
    public record Test(String test, String term, boolean inModel, ChiSquared result) {}

    private final Plan plan;
    private final GroupDesign design;
    private final ModelBuilder member;
    private final List<Test> tests = new ArrayList<>();

    private TermTests(Plan plan, GroupDesign design, ModelBuilder member) {
        this.plan = plan;
        this.design = design;
        this.member = member;
    }

    /** A shared term is not tested for one transition alone. The tests of sharing go with a group's first transition. */
    static List<Test> of(Plan plan, GroupDesign design, ModelBuilder member) {
        TermTests found = new TermTests(plan, design, member);
        if (!member.baselineOnly && member.rows.riskSets().eventCount() > 0) {
            found.testTerms();
        }
        if (design.isJoint()
                && member == design.members.get(0)
                && design.fits.rows().riskSets().eventCount() > 0) {
            found.testSharing();
        }
        return found.tests;
    }

    private void testTerms() {
        Formula model = member.formula;
        Structure.Group group = design.group;
        Form entryTime = model.entryTime();
        if (!group.entryTime() && (entryTime != null || member.canHaveEntryTime())) {
            add(
                    "entry time",
                    Term.ENTRY_TIME,
                    entryTime != null,
                    test(model.withEntryTime(member.entryTimeForm()), model.withEntryTime(null)));
        }
        if (model.interaction() != Formula.NONE) {
            against("interaction", member.interactionName(model.interaction()), model.withInteraction(Formula.NONE));
        }
        if (model.cohortTerms() && plan.cohort != null && !group.cohort()) {
            against("cohort", plan.cohort, model.withoutCohort());
        }
        for (Structure.Pair pair : model.pairs()) {
            if (!group.covariates().containsAll(List.of(pair.first(), pair.second()))) {
                against("interaction", plan.name(pair), model.without(pair));
            }
        }
        model.effects().stream()
                .filter(effect -> !group.covariates().contains(effect.covariate()))
                .forEach(this::testEffect);
        if (entryTime != null && !entryTime.isLinear() && !group.entryTime()) {
            against("linearity", Term.ENTRY_TIME, model.withEntryTime(Form.linear()));
        }
    }

    private void testEffect(Formula.Effect effect) {
        String name = plan.covariates.get(effect.covariate()).name();
        if (effect.form().degreesOfFreedom() > 1) {
            against(
                    "linearity",
                    name,
                    member.formula.withEffect(new Formula.Effect(effect.covariate(), Form.linear(), effect.cuts())));
        }
        if (!effect.cuts().isEmpty()) {
            against(
                    "periods",
                    name,
                    member.formula.withEffect(new Formula.Effect(effect.covariate(), effect.form(), List.of())));
        }
    }

    private void testSharing() {
        if (design.group.sharesCoefficients()) {
            List<String> shared = design.terms().stream()
                    .filter(design.group::shares)
                    .map(Term::variable)
                    .distinct()
                    .toList();
            add("shared coefficients", String.join(", ", shared), true, design.testCoefficients());
        }
        if (design.group.baseline()) {
            List<Transition> all = member.rows.data().histories().scheme().transitions();
            add(
                    "shared baseline",
                    design.group.transitions().stream()
                            .map(all::get)
                            .map(Transition::toString)
                            .collect(Collectors.joining(", ")),
                    true,
                    design.testBaseline());
        }
    }

    private void against(String test, String term, Formula smaller) {
        add(test, term, true, test(member.formula, smaller));
    }

    private ChiSquared test(Formula larger, Formula smaller) {
        return design.fits.test(design.terms(member, larger), design.terms(member, smaller));
    }

    private void add(String test, String term, boolean inModel, ChiSquared result) {
        tests.add(new Test(
                design.fits.isPooled()
                        ? test + " (pooled Wald)"
                        : member.rows.data().needsSandwich() ? test + " (robust Wald)" : test,
                term,
                inModel,
                result));
    }
}
