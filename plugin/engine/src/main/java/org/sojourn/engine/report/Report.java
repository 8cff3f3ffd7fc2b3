package org.sojourn.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Occupancy;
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
        COEFFICIENTS("Hazard ratios"),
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
    private final Map<Slot, Html> written = new EnumMap<>(Slot.class);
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
        return put(Slot.PROBLEMS, new ProblemsPart(expansion.problemTallies(), expansion.patientsLeftOut()));
    }

    public Report histories(Histories histories, Characteristics characteristics) {
        put(
                Slot.CHARACTERISTICS,
                new CharacteristicsPart(characteristics, histories.cohort().orElse("")));
        return put(Slot.FLOW, new FlowPart(histories));
    }

    /** A model that this run fitted. Its coefficients stand in for the hazard ratios, unless those are given too. */
    public Report learner(LearnerResult result) {
        put(Slot.COEFFICIENTS, new CoefficientsPart(result));
        return put(Slot.MODEL, new ModelPart(result.model(), result));
    }

    /** A saved model. It does not replace one given to {@link #learner}. */
    public Report model(MultistateModel model) {
        parts.putIfAbsent(Slot.MODEL, new ModelPart(model, null));
        return this;
    }

    public Report hazardRatios(HazardRatioResult result) {
        return put(Slot.RATIOS, new RatiosPart(result));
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
        return parts.keySet().stream()
                .flatMap(slot -> written(slot).figures().stream())
                .toList();
    }

    /** Draws, in parallel, the figures that are not yet drawn. Leaves the stream open. */
    public void write(OutputStream out, Execution execution) throws IOException {
        List<Figure> figures = figures();
        execution.forEach(figures.size(), index -> figures.get(index).png());
        figures.forEach(figure -> warnings.addAll(figure.warnings()));

        List<Slot> shown = parts.keySet().stream()
                .filter(slot -> slot != Slot.COEFFICIENTS || !parts.containsKey(Slot.RATIOS))
                .toList();
        Map<String, Html> sections = new LinkedHashMap<>();
        sections.put("Summary", summary(shown));
        shown.forEach(slot ->
                sections.computeIfAbsent(slot.section, heading -> new Html()).append(written(slot)));
        Html body = new Html();
        sections.put("Settings", body);
        body.paragraph("Made by Sojourn " + version + "." + (settings.isBlank() ? "" : " It ran this study file:"));
        if (!settings.isBlank()) {
            body.element("pre", "", settings.strip());
        }
        out.write(page(sections).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private Report put(Slot slot, Part part) {
        parts.put(slot, part);
        written.remove(slot);
        return this;
    }

    private Html written(Slot slot) {
        return written.computeIfAbsent(slot, unused -> {
            Html html = new Html();
            Objects.requireNonNull(parts.get(slot)).write(html);
            return html;
        });
    }

    private Html summary(List<Slot> shown) {
        Html html = new Html();
        List<String> findings = shown.stream()
                .flatMap(slot -> written(slot).findings().stream())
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
        return html;
    }

    private String page(Map<String, Html> sections) throws IOException {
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
        page.markup("<nav>");
        sections.keySet().forEach(heading -> page.markup("<a href=\"#" + anchor(heading) + "\">" + heading + "</a> "));
        page.markup("</nav>\n</header>\n<main>\n");
        sections.forEach((heading, section) -> {
            page.markup("<h2 id=\"" + anchor(heading) + "\">" + heading + "</h2>\n");
            page.append(section);
        });
        return page + "</main>\n</body>\n</html>\n";
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
