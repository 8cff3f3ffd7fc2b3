package org.sojourn.engine.report;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;

/**
 * Who lacks a value that the model uses, beside who does not. If the two fared differently, a fit to the complete
 * cases is biased.
 */
record MissingPart(MultistateModel model, Histories histories, List<Covariate> variables, BitSet incomplete)
        implements Part {
    /** Empty if nobody lacks a value, or if these are not the model's patients. */
    static Optional<MissingPart> of(MultistateModel model, Histories histories) {
        List<Covariate> covariates = model.coding().covariates();
        List<Covariate> variables = Stream.concat(model.coding().cohort().stream(), covariates.stream())
                .toList();
        if (histories.patientCount() != model.patients()
                || !histories.scheme().equals(model.scheme())
                || variables.stream()
                        .anyMatch(variable -> histories.covariates().spec().indexOf(variable.name()) < 0)) {
            return Optional.empty();
        }
        BitSet incomplete = new BitSet();
        variables.forEach(variable -> incomplete.or(lacking(model, histories, variable)));
        return incomplete.isEmpty()
                ? Optional.empty()
                : Optional.of(new MissingPart(model, histories, variables, incomplete));
    }

    /** The patients who lack the value in a state whose exits use it. */
    private static BitSet lacking(MultistateModel model, Histories histories, Covariate variable) {
        int covariate = model.coding().covariates().indexOf(variable);
        boolean[] used = new boolean[model.scheme().states().size()];
        for (int index = 0; index < model.transitions().size(); index++) {
            TransitionModel transition = model.transitions().get(index);
            used[model.scheme().from(index)] |= covariate < 0 ? transition.usesCohort() : transition.uses(covariate);
        }
        Column column = histories.covariates().column(variable.name());
        BitSet patients = new BitSet();
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            if (used[histories.from(stay)] && column.isMissing(stay)) {
                patients.set(histories.patient(stay));
            }
        }
        return patients;
    }

    @Override
    public void write(Html html) {
        String finding =
                Words.count(incomplete.cardinality()) + " of " + Names.count(histories.patientCount(), "patient")
                        + " lack a value that the model uses. "
                        + (model.imputations() == 0
                                ? "Their stays are left out of the transitions that use it."
                                : "Missing values of " + Words.list(model.imputedCovariates()) + " were imputed "
                                        + model.imputations() + " times, and the fits pooled by Rubin's rules.");
        html.finding(finding);
        html.heading("Missing values");
        html.paragraph(finding
                + " If the two columns differ in their outcomes, a fit to the complete cases alone can be biased."
                + " problems.csv lists the patients.");
        patients().write(html);
        losses().write(html);
    }

    private HtmlTable patients() {
        HtmlTable table = new HtmlTable("problems.csv", "").numbers("Complete", "With a missing value");
        table.row(
                "Patients",
                Words.count(group(false).count()),
                Words.count(group(true).count()));
        for (Covariate variable : variables) {
            BitSet lacking = lacking(model, histories, variable);
            if (!lacking.isEmpty()) {
                share(table, "Without " + variable.name(), lacking::get);
            }
        }
        List<String> states = histories.scheme().states();
        IntStream.range(0, states.size())
                .filter(histories.scheme()::isAbsorbing)
                .forEach(state -> share(
                        table,
                        "Ended in " + states.get(state),
                        patient -> histories.to(histories.firstStay(patient + 1) - 1) == state));
        for (Covariate variable : variables) {
            Column column = histories.covariates().column(variable.name());
            if (variable.isNumeric()) {
                table.row("Mean " + variable.name(), mean(column, false), mean(column, true));
            }
            for (String level : variable.levels()) {
                share(
                        table,
                        variable.name() + " " + level,
                        patient -> column.text(histories.firstStay(patient)).equals(level));
            }
        }
        return table;
    }

    private HtmlTable losses() {
        HtmlTable table = new HtmlTable("fits.csv", "Transition").numbers("Stays left out", "Events left out");
        for (TransitionModel transition : model.transitions()) {
            int events = transition.evidence().eventsLeftOut();
            if (transition.staysLeftOut() > 0) {
                table.row(
                        Part.name(transition.transition()),
                        Part.share(transition.staysLeftOut(), transition.stays() + transition.staysLeftOut()),
                        Part.share(events, transition.events() + events));
            }
        }
        return table;
    }

    private IntStream group(boolean lacking) {
        return IntStream.range(0, histories.patientCount()).filter(patient -> incomplete.get(patient) == lacking);
    }

    private void share(HtmlTable table, String label, IntPredicate applies) {
        table.row(
                label,
                Part.share(group(false).filter(applies).count(), group(false).count()),
                Part.share(group(true).filter(applies).count(), group(true).count()));
    }

    private String mean(Column column, boolean lacking) {
        OptionalDouble mean = group(lacking)
                .mapToDouble(patient -> column.number(histories.firstStay(patient)))
                .filter(Double::isFinite)
                .average();
        return mean.isPresent() ? Words.brief(mean.getAsDouble()) : "";
    }
}
