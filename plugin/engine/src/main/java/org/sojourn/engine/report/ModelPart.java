package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** What each transition's model holds and, if it was fitted in this run, why. */
record ModelPart(MultistateModel model, @Nullable LearnerResult fit) implements Part {
    private void summarise(Html html) {
        html.finding((fit == null
                        ? "The model, fitted on " + Names.count(model.patients(), "patient")
                                + ", has a Cox model for each of "
                        : "A Cox model was fitted to each of ")
                + Names.count(model.transitions().size(), "transition") + cohorts() + ".");
        Map<String, List<String>> interactions = new LinkedHashMap<>();
        for (TransitionModel transition : model.transitions()) {
            transition.terms().stream()
                    .filter(term -> term.kind() == Term.Kind.COVARIATE && term.cohort() >= 0)
                    .findFirst()
                    .ifPresent(term -> interactions
                            .computeIfAbsent(term.variable(), unused -> new ArrayList<>())
                            .add(Part.name(transition.transition())));
        }
        if (!interactions.isEmpty()) {
            html.finding("The model lets these effects differ by cohort: "
                    + interactions.entrySet().stream()
                            .map(effect -> effect.getKey() + " on " + Words.list(effect.getValue()))
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        List<String> byEntry = model.transitions().stream()
                .filter(TransitionModel::usesEntryTime)
                .map(transition -> Part.name(transition.transition()))
                .toList();
        if (!byEntry.isEmpty()) {
            html.finding("The time at which a patient entered the state is a term of " + Words.list(byEntry) + ".");
        }
    }

    private String cohorts() {
        return model.coding()
                .cohort()
                .map(cohort -> model.approach() == Approach.M1
                        ? ", with " + cohort.name()
                                + (model.coding().isShrunken() ? " as a shrunken effect (M1)" : " as a covariate (M1)")
                        : ", with a baseline hazard for each " + cohort.name() + " (M2)")
                .orElse("");
    }

    @Override
    public void write(Html html) {
        summarise(html);
        html.paragraph("Each transition has its own Cox model" + cohorts() + ". Time runs from "
                + (model.clock() == Clock.FORWARD ? "the patient's origin" : "entry into the current state")
                + (model.timeUnit().isEmpty() ? "" : ", in " + model.timeUnit()) + ". Ties are handled by "
                + (model.ties() == Ties.EFRON ? "Efron" : "Breslow") + "'s method, and standard errors are "
                + (model.isRobust()
                        ? "robust, clustered on " + model.cluster().orElse("the patient") + "."
                                + model.weights()
                                        .map(column -> " Stays are weighted by " + column + ".")
                                        .orElse("")
                        : "model-based.")
                + (fit == null ? " It was fitted by Sojourn " + model.version() + "." : ""));

        HtmlTable table = new HtmlTable("fits.csv", "Transition")
                .numbers("Stays", "Events")
                .prose("Terms")
                .numbers("Concordance")
                .text("Caution");
        for (TransitionModel transition : model.transitions()) {
            String terms = transition.terms().stream().map(Term::name).collect(Collectors.joining(", "));
            table.row(
                            Part.name(transition.transition()),
                            Words.count(transition.stays()),
                            Words.count(transition.events()),
                            terms.isEmpty() ? "baseline only" : terms,
                            fit == null || terms.isEmpty()
                                    ? ""
                                    : Words.fixed(fit.concordance(transition.transition()), 2),
                            transition.flags().stream().map(Flag::label).collect(Collectors.joining("; ")))
                    .finding(5, true);
        }
        table.write(html);
        html.note(model.provenance());
        if (fit != null) {
            html.note(
                    "Concordance is how often the model ranks two patients in the order that they moved: 0.5 is chance, and 1 is always.");
            decisions(html, Rows.of(fit.decisions()), Rows.of(fit.notableDecisions()));
        }
    }

    /** Those that a test or a lack of events settled are shown; the routine ones are folded away. */
    private static void decisions(Html html, Rows decisions, Rows notable) {
        if (decisions.isEmpty()) {
            return;
        }
        html.heading("Decisions");

        html.paragraph(
                notable.isEmpty()
                        ? "Every transition has the covariates of the study, and no other terms."
                        : "Where a transition got more or less than the covariates of the study, and why:");
        table(notable).write(html);
        html.folded(
                "All " + Names.count(decisions.size(), "decision") + ", with the p-value of each candidate",
                table(decisions));
    }

    private static HtmlTable table(Rows decisions) {
        HtmlTable table = new HtmlTable("decisions.csv", "Transition")
                .text("Term")
                .text("Decision")
                .prose("Reason")
                .numbers("p");
        for (Rows row : decisions.each()) {
            table.row(row.transition(), row.text("term"), row.text("decision"), row.text("reason"))
                    .cell(Words.p(row.number("p_value")));
        }
        return table;
    }
}
