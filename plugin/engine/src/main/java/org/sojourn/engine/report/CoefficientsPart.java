package org.sojourn.engine.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.effect.TermRatios;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.table.Table;

/** The hazard ratio of each term, for a study that does not ask for hazard ratios of its own. */
record CoefficientsPart(MultistateModel model, Table coefficients, double confidence, Figure forest) implements Part {
    /** A term within an interaction or a curve means little by itself, so only the others are quoted. */
    private void quote(Html html, Rows ratios) {
        Map<Rows, String> plain = new LinkedHashMap<>();
        for (TransitionModel fitted : model.transitions()) {
            Rows rows = ratios.ofTransition(
                    fitted.transition().from(), fitted.transition().to());
            for (Term term : fitted.terms()) {
                if (fitted.terms().stream().noneMatch(other -> modifies(other, term))) {
                    plain.put(rows.where("term", term.name()), term.name() + (isPerUnit(term) ? " +1" : ""));
                }
            }
        }
        RatiosPart.quoteClearest(html, plain, confidence);
    }

    private boolean isPerUnit(Term term) {
        return term.kind() == Term.Kind.ENTRY_TIME
                || (term.covariate() >= 0
                        && model.coding().covariates().get(term.covariate()).isNumeric());
    }

    private static boolean modifies(Term other, Term term) {
        boolean interaction = other.kind() == Term.Kind.COVARIATE && other.cohort() >= 0;
        return other.variable().equals(term.variable())
                ? interaction || other.isNonLinear()
                : interaction && term.kind() == Term.Kind.COHORT;
    }

    @Override
    public void write(Html html) {

        if (forest.isEmpty()) {
            html.paragraph(forest.caption());
            return;
        }
        html.paragraph(
                RatiosPart.MEANING + " A number's ratio is per unit. A term with a colon applies within one cohort.");
        html.figure(forest);
        HtmlTable table = RatiosPart.table("coefficients.csv", "Term", confidence);
        Rows ratios = Rows.of(TermRatios.of(model, coefficients, confidence));
        quote(html, ratios);
        ratios.each().forEach(row -> RatiosPart.addRow(table, row, row.text("label")));
        html.folded("The hazard ratios as a table, with p-values", table);
    }
}
