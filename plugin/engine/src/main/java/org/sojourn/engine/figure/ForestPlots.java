package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Forest.Estimate;
import org.sojourn.engine.figure.Forest.Group;
import org.sojourn.engine.figure.Forest.Row;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;

/** Forest plots of coefficients and of hazard ratios. */
final class ForestPlots {
    private ForestPlots() {}

    static Page ofCoefficients(LearnerResult result) {
        List<Group> groups = Rows.of(result.coefficients()).by("from", "to").stream()
                .map(terms -> new Group(
                        terms.transition(),
                        terms.each().stream()
                                .map(term -> new Row(term.text("term"), List.of(estimate(term, 0))))
                                .toList()))
                .toList();
        String caption = "The hazard ratio of each term of the "
                + result.model().approach() + " model, per unit, with its " + Words.percent(result.confidence())
                + " confidence interval. Right of 1, the rate of the move is higher.";
        List<String> notes = new ArrayList<>(withoutTerms(result.model()));
        boolean interacts = result.model().transitions().stream()
                .flatMap(transition -> transition.terms().stream())
                .anyMatch(term -> term.kind() == Term.Kind.COVARIATE && term.cohort() >= 0);
        if (interacts && result.model().approach() == Approach.M1) {
            notes.add(
                    "A term with a colon multiplies the covariate's ratio in that cohort. The cohort's own ratio then holds"
                            + " only where the covariate is 0 (after any centring) or at its reference level.");
        }
        return page(caption, groups, List.of(), axisTitle(result.confidence()), notes);
    }

    static Page ofRatios(HazardRatioResult result) {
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
        String caption = "How each change multiplies the rate of a move, with its " + Words.percent(result.confidence())
                + " confidence interval" + (two ? ", under " + String.join(" and ", result.modelNames()) : "")
                + ". Right of 1, the rate is higher. An effect that differs by cohort has a row for each.";
        return page(
                caption,
                groups,
                two ? Legend.ofModels(result.modelNames()) : List.of(),
                axisTitle(result.confidence()),
                two ? List.of() : withoutTerms(result.models().get(0)));
    }

    private static Row row(HazardRatioResult result, Rows models) {
        Cohorts cohorts = Cohorts.of(result.models().get(result.modelNames().indexOf(models.text("model"))));
        String cohort = models.text("cohort");
        return new Row(
                models.text("label") + (cohorts.levels().contains(cohort) ? ", " + cohorts.label(cohort) : ""),
                models.each().stream()
                        .map(row -> estimate(row, result.modelNames().indexOf(row.text("model"))))
                        .toList());
    }

    private static Page page(String caption, List<Group> groups, List<Key> keys, String axisTitle, List<String> given) {
        if (groups.isEmpty()) {
            return Page.empty("There are no hazard ratios to draw: every transition has a baseline hazard only.");
        }
        List<Group> shown = Forest.fitting(groups);
        List<String> notes = new ArrayList<>(given);
        if (rows(shown) < rows(groups)) {
            notes.add(0, Words.first(rows(shown), rows(groups), "hazard ratios"));
        }
        return Page.of(caption, notes, () -> List.of(new Legend(keys), new Forest(shown, axisTitle)));
    }

    private static int rows(List<Group> groups) {
        return groups.stream().mapToInt(group -> group.rows().size()).sum();
    }

    private static String axisTitle(double confidence) {
        return "Hazard ratio (" + Words.percent(confidence) + " CI), log scale";
    }

    private static Estimate estimate(Rows row, int model) {
        String remark =
                row.text("flag").isEmpty() ? "no estimate" : row.text("flag").split(";", 2)[0];
        return new Estimate(
                row.number("hazard_ratio"),
                row.number("lower"),
                row.number("upper"),
                remark,
                Theme.model(model),
                Legend.ofModel(model));
    }

    private static List<String> withoutTerms(MultistateModel model) {
        List<String> names = model.transitions().stream()
                .filter(transition -> transition.terms().isEmpty())
                .map(transition -> Words.transition(
                        transition.transition().from(), transition.transition().to()))
                .toList();
        return names.isEmpty() ? List.of() : List.of("Baseline hazard only: " + Names.list(names) + ".");
    }
}
