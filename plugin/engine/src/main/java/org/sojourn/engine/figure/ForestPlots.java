package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.Forest.Estimate;
import org.sojourn.engine.figure.Forest.Group;
import org.sojourn.engine.figure.Forest.Row;
import org.sojourn.engine.figure.Legend.Symbol;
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
                + " confidence interval. Right of 1, the move comes sooner.";
        return page(caption, groups, List.of(), axisTitle(result.confidence()), withoutTerms(result.model()));
    }

    private static Page page(
            String caption, List<Group> groups, List<Legend.Key> keys, String axisTitle, List<String> given) {
        if (groups.isEmpty()) {
            return Page.empty("There are no hazard ratios to draw: every transition has a baseline hazard only.");
        }
        List<Group> shown = Forest.fitting(groups);
        List<String> notes = new ArrayList<>(given);
        if (rows(shown) < rows(groups)) {
            notes.add(0, Words.shown("first", rows(shown), rows(groups), "hazard ratios"));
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
        String remark = row.isEmpty()
                ? "not in the model"
                : row.text("flag").isEmpty() ? "no estimate" : row.text("flag").split(";", 2)[0];
        return new Estimate(
                row.number("hazard_ratio"),
                row.number("lower"),
                row.number("upper"),
                remark,
                model == 0 ? Theme.ACCENT : Theme.ALERT,
                model == 0 ? Symbol.DOT : Symbol.SQUARE);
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
