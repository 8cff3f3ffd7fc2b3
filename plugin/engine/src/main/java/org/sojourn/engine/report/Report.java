package org.sojourn.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.engine.validate.ScorerResult;

/** Collects a run's results, in any order and each optional, and writes them as one page that needs no other file. */
public final class Report {
    /** The page may load nothing and run nothing, whatever text ends up in it. */
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    /** The parts in reading order, each under its section's heading. */
    private enum Slot {
        CHARACTERISTICS("Patients"),
        FLOW("Patients"),
        OBSERVED("Patients"),
        PROBLEMS("Data problems"),
        MODEL("Model"),
        RATIOS("Hazard ratios"),
        MARKOV("Checks"),
        DIAGNOSTICS("Checks"),
        FORECAST("Predictions"),
        OCCUPANCY("Predictions"),
        SCORES("Validation");

        final String section;

        Slot(String section) {
            this.section = section;
        }
    }

    private final String title;
    private final String version;
    private final Map<Slot, Part> parts = new EnumMap<>(Slot.class);
    private final List<Figure> unshown = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String dataNote = "";
    private String settings = "";
    private boolean simulated;

    public Report(String title, String version) {
        this.title = title;
        this.version = version;
    }

    /** Where the data come from. */
    public Report dataNote(String text) {
        dataNote = text;
        return this;
    }

    /** Says at the top that no patient is real. */
    public Report simulated() {
        simulated = true;
        return this;
    }

    /** The text of the study file. */
    public Report settings(String text) {
        settings = text;
        return this;
    }

    /** The data problems. The patients come from {@link #histories}. */
    public Report expansion(Expansion expansion) {
        return put(Slot.PROBLEMS, new ProblemsPart(expansion.problems()));
    }

    /** The patients, with their table of {@link org.sojourn.engine.history.Characteristics}. */
    public Report histories(Histories histories, Table characteristics) {
        put(
                Slot.CHARACTERISTICS,
                new CharacteristicsPart(characteristics, histories.cohort().orElse("")));
        return put(Slot.FLOW, new FlowPart(histories));
    }

    /** A model that this run fitted. Its coefficients stand in for the hazard ratios, unless those are given too. */
    public Report learner(LearnerResult result) {
        Part coefficients = new CoefficientsPart(result);
        if (parts.putIfAbsent(Slot.RATIOS, coefficients) != null) {
            unshown.addAll(coefficients.figures());
        }
        return put(Slot.MODEL, new ModelPart(result.model(), result));
    }

    /** A saved model. It does not replace one given to {@link #learner}. */
    public Report model(MultistateModel model) {
        parts.putIfAbsent(Slot.MODEL, new ModelPart(model, null));
        return this;
    }

    public Report hazardRatios(HazardRatioResult result) {
        if (parts.put(Slot.RATIOS, new RatiosPart(result)) instanceof CoefficientsPart replaced) {
            unshown.addAll(replaced.figures());
        }
        return this;
    }

    public Report markovTest(MarkovTestResult result) {
        return put(Slot.MARKOV, new MarkovPart(result));
    }

    public Report diagnostics(DiagnosticsResult result) {
        return put(Slot.DIAGNOSTICS, new DiagnosticsPart(result));
    }

    /** The forecast of the first profiles, out of the given number. The later parts of a stream are ignored. */
    public Report forecast(Forecast first, int profiles) {
        parts.computeIfAbsent(Slot.FORECAST, slot -> new ForecastPart(first, profiles));
        return this;
    }

    public Report occupancy(Occupancy occupancy) {
        return put(Slot.OCCUPANCY, new OccupancyPart(occupancy));
    }

    public Report observed(AalenJohansenResult result) {
        return put(Slot.OBSERVED, new ObservedPart(result));
    }

    /** Scores on patients that the model was not fitted on, or on those that it was. */
    public Report scores(ScorerResult result, boolean heldOut) {
        return put(Slot.SCORES, new ScoresPart(result, heldOut));
    }

    public Report warnings(Collection<String> more) {
        warnings.addAll(more);
        return this;
    }

    /** The figures so far that have something to show. Each call gives the same objects, so none is drawn twice. */
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(unshown);
        parts.values().forEach(part -> figures.addAll(part.figures()));
        figures.removeIf(Figure::isEmpty);
        return figures;
    }

    /** Draws, in parallel, the figures that are not yet drawn. Leaves the stream open. */
    public void write(OutputStream out, Execution execution) throws IOException {
        List<Figure> figures = figures();
        execution.forEach(figures.size(), index -> figures.get(index).png());
        figures.forEach(figure -> warnings.addAll(figure.warnings()));

        Html body = new Html();
        summary(body);
        parts.forEach((slot, part) -> {
            body.section(slot.section);
            part.write(body);
        });
        body.section("Settings");
        body.paragraph("Made by Sojourn " + version + "." + (settings.isBlank() ? "" : " It ran this study file:"));
        if (!settings.isBlank()) {
            body.element("pre", "", settings.strip());
        }
        out.write(page(body).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private Report put(Slot slot, Part part) {
        parts.put(slot, part);
        return this;
    }

    private void summary(Html html) {
        html.section("Summary");
        List<String> findings = parts.values().stream()
                .flatMap(part -> part.findings().stream())
                .toList();
        if (findings.isEmpty()) {
            html.paragraph("This run has no findings to summarise.");
        } else {
            html.list(findings);
        }
        if (!warnings.isEmpty()) {
            html.markup("<div class=\"warnings\">");
            html.heading("Warnings");
            html.list(warnings);
            html.markup("</div>\n");
        }
    }

    private String page(Html body) throws IOException {
        Html page = new Html();
        page.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        page.markup("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
        page.markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        page.element("title", "", title);
        try (InputStream style = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            page.markup("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n");
        }
        page.markup("</head>\n<body>\n<header>\n");
        page.element("h1", "", title);
        page.note("A multistate analysis by Sojourn " + version);
        if (simulated) {
            page.element(
                    "p", "simulated", "Simulated data. No patient is real, and no number here is a clinical finding.");
        }
        if (!dataNote.isBlank()) {
            page.note(dataNote);
        }
        page.navigation(body);
        page.markup("</header>\n<main>\n" + body + "</main>\n</body>\n</html>\n");
        return page.toString();
    }
}
