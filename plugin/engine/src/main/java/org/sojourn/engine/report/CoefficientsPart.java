package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;

/** The hazard ratio of each term, for a study that does not ask for hazard ratios of its own. */
final class CoefficientsPart implements Part {
    private final LearnerResult result;
    private final Figure forest;

    CoefficientsPart(LearnerResult result) {
        this.result = result;
        forest = Figures.forest(result);
    }

    /** A term within an interaction or a curve means little by itself, so only the others are quoted. */
    @Override
    public List<String> findings() {
        List<Row> rows = Row.of(result.coefficients());
        List<Row> plain = new ArrayList<>();
        int row = 0;
        for (TransitionModel transition : result.model().transitions()) {
            for (Term term : transition.terms()) {
                if (transition.terms().stream().noneMatch(other -> modifies(other, term))) {
                    plain.add(rows.get(row));
                }
                row++;
            }
        }
        return RatiosPart.clearest(
                plain, term -> term.text("term") + (term.text("term").contains("=") ? "" : " +1"), result.confidence());
    }

    private static boolean modifies(Term other, Term term) {
        boolean interaction = other.kind() == Term.Kind.COVARIATE && other.cohort() >= 0;
        return other.variable().equals(term.variable())
                ? interaction || other.isNonLinear()
                : interaction && term.kind() == Term.Kind.COHORT;
    }

    @Override
    public List<Figure> figures() {
        return List.of(forest);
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
        HtmlTable table = RatiosPart.table("coefficients.csv", "Term", result.confidence());
        Row.of(result.coefficients())
                .forEach(row -> table.row(row.transition(), row.text("term"), row.ratio(), row.p(), row.text("flag")));
        html.folded("The hazard ratios as a table, with p-values", table);
    }
}
