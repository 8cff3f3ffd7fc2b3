package org.sojourn.engine.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.publish.PublicationResult;
import org.sojourn.engine.report.ReportSections.Passage;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.engine.validate.ScorerResult;

/** Collects a run's results, in any order and each optional, and writes them as one page that needs no other file. */
public final class Report {
    /** Stands under every report's title, before the version. */
    public static final String BYLINE = "A multistate analysis by Sojourn ";

    /** The parts in reading order, each under its section's heading. Their names are stored, so they never change. */
    enum Slot {
        CENSUS("Bed census"),
        BACKTEST("Bed census"),
        CHARACTERISTICS("Patients"),
        FLOW("Patients"),
        OBSERVED("Patients"),
        PROBLEMS("Data problems"),
        MODEL("Model"),
        MISSING("Model"),
        COEFFICIENTS("Hazard ratios"),
        RATIOS("Hazard ratios"),
        COMPARISON("Cohorts compared"),
        MARKOV("Checks"),
        DIAGNOSTICS("Checks"),
        FORECAST("Predictions"),
        OCCUPANCY("Predictions"),
        SCORES("Validation"),
        PUBLICATION("Sharing the model");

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
    private final List<Passage> included = new ArrayList<>();
    private String dataNote = "";
    private String closingNote = "";
    private String settings = "";
    private boolean simulated;
    private @Nullable Histories patients;

    public Report(String title, String version) {
        this.title = title;
        this.version = version;
    }

    /** Where the data come from. */
    public Report dataNote(String text) {
        dataNote = text;
        return this;
    }

    /** A sentence for the end of the page. */
    public Report closingNote(String text) {
        closingNote = text;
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
        return put(
                Slot.PROBLEMS,
                new ProblemsPart(expansion.problemTallies(), expansion.patientsLeftOut(), expansion.outcomes()));
    }

    public Report histories(Histories histories, Characteristics characteristics) {
        put(
                Slot.CHARACTERISTICS,
                new CharacteristicsPart(characteristics, histories.cohort().orElse("")));
        patients = histories;
        return put(Slot.FLOW, new FlowPart(histories)).withMissing();
    }

    /** A model that this run fitted. Its coefficients stand in for the hazard ratios, unless those are given too. */
    public Report learner(LearnerResult result) {
        put(
                Slot.COEFFICIENTS,
                new CoefficientsPart(
                        result.model(), result.coefficients(), result.confidence(), Figures.forest(result)));
        return put(Slot.MODEL, new ModelPart(result.model(), result)).withMissing();
    }

    /** A saved model. It does not replace one given to {@link #learner}. */
    public Report model(MultistateModel model) {
        parts.computeIfAbsent(
                Slot.COEFFICIENTS,
                slot -> new CoefficientsPart(
                        model, model.coefficients(), HazardRatios.DEFAULT_CONFIDENCE, Figures.forest(model)));
        return parts.putIfAbsent(Slot.MODEL, new ModelPart(model, null)) == null ? withMissing() : this;
    }

    /** Who lacks the model's covariates can be told once both the model and its patients are there. */
    private Report withMissing() {
        if (patients != null && parts.get(Slot.MODEL) instanceof ModelPart part) {
            MissingPart.of(part.model(), patients).ifPresent(missing -> put(Slot.MISSING, missing));
        }
        return this;
    }

    public Report hazardRatios(HazardRatioResult result) {
        return put(Slot.RATIOS, new RatiosPart(result));
    }

    public Report comparison(ComparisonResult result) {
        return put(Slot.COMPARISON, new ComparisonPart(result));
    }

    public Report publication(PublicationResult result) {
        return put(Slot.PUBLICATION, new PublicationPart(result));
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

    public Report census(CensusForecast forecast) {
        return put(Slot.CENSUS, new CensusPart(forecast));
    }

    public Report backtest(BacktestResult result) {
        return put(Slot.BACKTEST, new BacktestPart(result));
    }

    public Report observed(AalenJohansenResult result) {
        return put(Slot.OBSERVED, new ObservedPart(result));
    }

    /** Scores on patients that the model was not fitted on, or on those that it was. */
    public Report scores(ScorerResult result, boolean heldOut) {
        return put(Slot.SCORES, new ScoresPart(result, heldOut ? ScoresPart.Scored.HELD_OUT : ScoresPart.Scored.OWN));
    }

    /** Scores on patients of whom it is not known whether the model was fitted on them. */
    public Report scores(ScorerResult result) {
        return put(Slot.SCORES, new ScoresPart(result, ScoresPart.Scored.UNKNOWN));
    }

    /** Sections that were made elsewhere. One that rests on another model than this report's says so. */
    public Report include(ReportSections sections) {
        included.addAll(sections.passages);
        return warnings(sections.warnings);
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

    /** The results so far, for another report to {@link #include}. They rest on the given models. */
    public ReportSections sections(List<MultistateModel> models, Execution execution) {
        return new ReportSections(
                passages(
                        parts.keySet(),
                        models.stream().map(ReportSections::fingerprint).toList(),
                        execution),
                List.copyOf(warnings));
    }

    /** Draws, in parallel, the figures that are not yet drawn. Leaves the stream open. */
    public void write(OutputStream out, Execution execution) throws IOException {
        Html header = new Html();
        header.note(BYLINE + version);
        if (simulated) {
            header.element(
                    "p", "simulated", "Simulated data. No patient is real, and no number here is a clinical finding.");
        }
        if (!dataNote.isBlank()) {
            header.note(dataNote);
        }
        Html end = new Html();
        end.paragraph("Made by Sojourn " + version + "." + (settings.isBlank() ? "" : " It ran this study file:"));
        if (!settings.isBlank()) {
            end.element("pre", "", settings.strip());
        }
        if (!closingNote.isBlank()) {
            end.note(closingNote);
        }
        out.write(ReportPage.of(title, header, content(execution), end).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** An included passage on this report's model takes the place of its own, and hazard ratios that of coefficients. */
    private ReportSections content(Execution execution) {
        String own = !included.isEmpty() && parts.get(Slot.MODEL) instanceof ModelPart part
                ? ReportSections.fingerprint(part.model())
                : "";
        Map<Boolean, List<Passage>> onOwnModel = included.stream()
                .distinct()
                .collect(Collectors.partitioningBy(passage -> own.isEmpty()
                        || passage.models().isEmpty()
                        || passage.models().contains(own)));
        List<Passage> all = new ArrayList<>(onOwnModel.getOrDefault(true, List.of()));
        Set<Slot> slots = new TreeSet<>(parts.keySet());
        all.forEach(passage -> slots.remove(passage.slot()));
        if (slots.contains(Slot.RATIOS) || all.stream().anyMatch(passage -> passage.slot() == Slot.RATIOS)) {
            slots.remove(Slot.COEFFICIENTS);
            all.removeIf(passage -> passage.slot() == Slot.COEFFICIENTS);
        }
        all.addAll(passages(slots, List.of(), execution));
        onOwnModel.getOrDefault(false, List.of()).forEach(passage -> all.add(passage.ofAnotherModel()));
        all.sort(Comparator.comparing(Passage::slot));
        return new ReportSections(all, List.copyOf(warnings));
    }

    private List<Passage> passages(Set<Slot> slots, List<String> models, Execution execution) {
        List<Figure> figures =
                slots.stream().flatMap(slot -> written(slot).figures().stream()).toList();
        execution.forEach(figures.size(), index -> figures.get(index).png());
        figures.forEach(figure -> warnings.addAll(figure.warnings()));
        return slots.stream()
                .map(slot -> new Passage(
                        slot, written(slot).findings(), written(slot).toString(), models))
                .toList();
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
}
