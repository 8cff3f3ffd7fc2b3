package org.sojourn.engine.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.validate.ScorerResult;

/** How well the model predicted. */
record ScoresPart(ScorerResult result, Scored scored) implements Part {
    /** Whose outcomes the predictions were set against. */
    enum Scored {
        HELD_OUT(""),
        OWN(
                "These are the study's own patients: a model that was fitted on them looks better than it will on new ones. "),
        UNKNOWN("If the model was fitted on these patients, it looks better than it will on new ones. ");

        final String caution;

        Scored(String caution) {
            this.caution = caution;
        }
    }

    private String skill(Rows model) {
        DoubleSummaryStatistics skill = model.numbers("skill").summaryStatistics();
        return Words.percent(skill.getMin())
                + (skill.getCount() > 1 ? " to " + Words.percent(skill.getMax()) : "")
                + (result.modelNames().size() > 1 ? " under " + model.text("model") : "");
    }

    @Override
    public void write(Html html) {
        Rows overall = Rows.of(result.scores()).where("state", ScorerResult.OVERALL);
        String patients = Names.count(
                (long) overall.number("patients"), scored == Scored.HELD_OUT ? "held-out patient" : "patient");
        List<String> skills =
                overall.having("skill").by("model").stream().map(this::skill).toList();
        if (!skills.isEmpty()) {
            html.finding("On " + (scored == Scored.OWN ? "the study's own " : "") + patients
                    + ", the covariates reduce the prediction error by " + Words.list(skills) + ".");
        }
        html.paragraph("Predictions were compared with what happened to " + patients + ". "
                + scored.caution
                + "The Brier score is the squared error of the probabilities, summed over the states. Skill is the share of"
                + " that error that the covariates remove; below 0 they do harm.");
        boolean two = result.modelNames().size() > 1;
        String difference = two
                ? result.modelNames().get(1) + " less " + result.modelNames().get(0) + " ("
                        + Words.level(result.confidence()) + " CI)"
                : "";
        HtmlTable table = new HtmlTable("scores.csv", Words.withUnit("Time", result.timeUnit()))
                .text("Model")
                .numbers("Brier score", "Without covariates", "Skill", difference)
                .prose("Note")
                .cappedAt(30);
        overall.by("time")
                .forEach(models -> models.each()
                        .forEach(row -> table.row(
                                Words.brief(row.number("time")),
                                two ? row.text("model") : "",
                                Words.fixed(row.number("brier"), 3),
                                Words.fixed(row.number("null_brier"), 3),
                                Words.percent(row.number("skill")),
                                difference(row),
                                row.text("note"))));
        table.write(html);
        html.figure(Figures.brierScores(result));
        html.figure(Figures.calibration(result));
    }

    private static String difference(Rows row) {
        return !row.has("difference")
                ? ""
                : Words.fixed(row.number("difference"), 4) + " (" + Words.fixed(row.number("difference_lower"), 4)
                        + " to " + Words.fixed(row.number("difference_upper"), 4) + ")";
    }
}
