package org.sojourn.engine.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.validate.ScorerResult;

/** How well the model predicted. */
final class ScoresPart implements Part {
    private final ScorerResult result;
    private final boolean heldOut;
    private final List<Row> overall;
    private final Figure brier;
    private final Figure calibration;

    ScoresPart(ScorerResult result, boolean heldOut) {
        this.result = result;
        this.heldOut = heldOut;
        overall = Row.of(result.scores().where("state", ScorerResult.OVERALL));
        brier = Figures.brierScores(result);
        calibration = Figures.calibration(result);
    }

    @Override
    public List<String> findings() {
        List<String> skills = result.modelNames().stream()
                .map(this::skill)
                .filter(skill -> !skill.isEmpty())
                .toList();
        return skills.isEmpty()
                ? List.of()
                : List.of("On " + (heldOut ? "" : "the study's own ") + patients()
                        + ", the covariates reduce the prediction error by " + Spelling.list(skills) + ".");
    }

    private String skill(String model) {
        DoubleSummaryStatistics skill = Row.where(overall, "model", model).stream()
                .filter(row -> row.has("skill"))
                .mapToDouble(row -> row.number("skill"))
                .summaryStatistics();
        if (skill.getCount() == 0) {
            return "";
        }
        return Spelling.percent(skill.getMin())
                + (skill.getCount() > 1 ? " to " + Spelling.percent(skill.getMax()) : "")
                + (result.modelNames().size() > 1 ? " under " + model : "");
    }

    private String patients() {
        long patients = overall.isEmpty() ? 0 : (long) overall.get(0).number("patients");
        return Names.count(patients, heldOut ? "held-out patient" : "patient");
    }

    @Override
    public List<Figure> figures() {
        return List.of(brier, calibration);
    }

    @Override
    public void write(Html html) {
        html.paragraph("Predictions were compared with what happened to " + patients() + ". "
                + (heldOut
                        ? ""
                        : "These are the study's own patients: a model that was fitted on them looks better than it will on new ones. ")
                + "The Brier score is the squared error of the probabilities, summed over the states. Skill is the share of"
                + " that error that the covariates remove; below 0 they do harm.");
        boolean two = result.modelNames().size() > 1;
        String difference = two
                ? result.modelNames().get(1) + " less " + result.modelNames().get(0) + " ("
                        + Spelling.level(result.confidence()) + " CI)"
                : "";
        HtmlTable table = new HtmlTable("scores.csv", Spelling.withUnit("Time", result.timeUnit()))
                .text("Model")
                .numbers("Brier score", "Without covariates", "Skill", difference)
                .prose("Note")
                .cappedAt(30);
        Row.by(overall, row -> row.number("time"))
                .values()
                .forEach(models -> models.forEach(row -> table.row(
                        Spelling.brief(row.number("time")),
                        two ? row.text("model") : "",
                        Spelling.fixed(row.number("brier"), 3),
                        Spelling.fixed(row.number("null_brier"), 3),
                        Spelling.percent(row.number("skill")),
                        difference(row),
                        row.text("note"))));
        table.write(html);
        html.figure(brier);
        html.figure(calibration);
    }

    private static String difference(Row row) {
        return !row.has("difference")
                ? ""
                : Spelling.fixed(row.number("difference"), 4) + " (" + Spelling.fixed(row.number("difference_lower"), 4)
                        + " to " + Spelling.fixed(row.number("difference_upper"), 4) + ")";
    }
}
