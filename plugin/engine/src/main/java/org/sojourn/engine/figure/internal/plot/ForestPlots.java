package org.sojourn.engine.figure.internal.plot;

import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.TermRatios;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Forest;
import org.sojourn.engine.figure.internal.chart.Forest.Entry;
import org.sojourn.engine.figure.internal.chart.Forest.Estimate;
import org.sojourn.engine.figure.internal.chart.Forest.Group;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** Forest plots of coefficients and of hazard ratios. */
public final class ForestPlots {
    private ForestPlots() {}

    public static Page ofCoefficients(MultistateModel model, Table coefficients, double confidence) {
        List<Group> groups = Rows.of(TermRatios.of(model, coefficients, confidence)).by("from", "to").stream()
                .map(terms -> new Group(
                        terms.transition(),
                        terms.each().stream()
                                .map(term -> new Entry(term.text("label"), List.of(estimate(term, 0))))
                                .toList()))
                .toList();
        String caption = "The hazard ratio of each term of the "
                + model.approach() + " model, per unit, with its " + Words.level(confidence)
                + " confidence interval. Right of 1, the rate of the move is higher.";
        Chart chart = withoutTerms(model);
        boolean interacts = model.transitions().stream()
                .flatMap(transition -> transition.terms().stream())
                .anyMatch(term -> term.kind() == Term.Kind.COVARIATE && term.cohort() >= 0);
        if (interacts && model.approach() == Approach.M1) {
            chart.note(
                    "A term with a colon multiplies the covariate's ratio in that cohort. The cohort's own ratio then depends"
                            + " on the covariate, and is shown at its mean or reference level, so it can differ from the coefficient table's.");
        }
        return page(chart, caption, groups, confidence);
    }

    public static Page ofRatios(HazardRatioResult result) {
        Scheme scheme = result.models().get(0).scheme();
        List<Group> groups = Rows.of(result.ratios()).by("from", "to").stream()
                .sorted(Comparator.comparingInt(
                        ratios -> scheme.transitions().indexOf(new Transition(ratios.text("from"), ratios.text("to")))))
                .map(ratios -> new Group(
                        ratios.transition(),
                        ratios.by("variable").stream()
                                .flatMap(variable -> variable.by("label", "cohort").stream())
                                .map(models -> row(result, models))
                                .toList()))
                .toList();
        boolean two = result.models().size() > 1;
        String caption = "How each change multiplies the rate of a move, with its " + Words.level(result.confidence())
                + " confidence interval" + (two ? ", under " + String.join(" and ", result.modelNames()) : "")
                + ". Right of 1, the rate is higher. An effect that differs by cohort has a row for each.";
        Chart chart = two
                ? new Chart().keys(Legend.ofModels(result.modelNames()))
                : withoutTerms(result.models().get(0));
        return page(chart, caption, groups, result.confidence());
    }

    private static Entry row(HazardRatioResult result, Rows models) {
        CohortKeys cohorts =
                CohortKeys.of(result.models().get(result.modelNames().indexOf(models.text("model"))));
        String cohort = models.text("cohort");
        return new Entry(
                models.text("label") + (cohorts.levels().contains(cohort) ? ", " + cohorts.label(cohort) : ""),
                models.each().stream()
                        .map(row -> estimate(row, result.modelNames().indexOf(row.text("model"))))
                        .toList());
    }

    private static Page page(Chart chart, String caption, List<Group> groups, double confidence) {
        if (groups.isEmpty()) {
            return Page.empty("There are no hazard ratios to draw: every transition has a baseline hazard only.");
        }
        List<Group> shown = Forest.fitting(groups);
        if (rows(shown) < rows(groups)) {
            chart.note(Page.shown("first " + rows(shown), rows(groups), "hazard ratios"));
        }
        String axis = "Hazard ratio (" + Words.level(confidence) + " CI), log scale";
        return chart.page(caption, 1, () -> List.of(new Forest(shown, axis)));
    }

    private static int rows(List<Group> groups) {
        return groups.stream().mapToInt(group -> group.rows().size()).sum();
    }

    private static Estimate estimate(Rows row, int model) {

        return new Estimate(
                row.number("hazard_ratio"),
                row.number("lower"),
                row.number("upper"),
                row.has("flag") ? row.text("flag") : "no estimate",
                Theme.model(model),
                Symbol.ofModel(model));
    }

    private static Chart withoutTerms(MultistateModel model) {
        List<String> names = model.transitions().stream()
                .filter(transition -> transition.terms().isEmpty())
                .map(transition -> Words.transition(
                        transition.transition().from(), transition.transition().to()))
                .toList();
        return names.isEmpty() ? new Chart() : new Chart().note("Baseline hazard only: " + Names.list(names) + ".");
    }
}
