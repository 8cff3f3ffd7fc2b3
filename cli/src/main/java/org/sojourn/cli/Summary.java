package org.sojourn.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusCurve;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.markov.MarkovVerdict;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.publish.PublicationResult;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** The main findings in a screenful, printed once a run has succeeded. */
final class Summary {
    private static final int MOST_ROWS = 20;
    private static final int MOST_PROFILES = 12;
    private static final int MOST_TIMES = 5;

    private final StringWriter text = new StringWriter();
    private final PrintWriter page = new PrintWriter(text);
    private boolean hasForecast;
    private int cautions;

    Summary(String title, String note) {
        Terminal.paragraph(page, "", title);
        if (!note.isEmpty()) {
            Terminal.paragraph(page, "", note);
        }
    }

    void caution() {
        cautions++;
    }

    void data(Histories histories) {
        heading("Data: "
                + Names.count(histories.patientCount(), histories.persons().isPresent() ? "admission" : "patient")
                + ", " + Names.count(histories.stayCount(), "stay"));
        Scheme scheme = histories.scheme();
        int[] entries = new int[scheme.states().size()];
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            entries[scheme.to(transition)] += histories.transitionCounts().events(transition);
        }
        StringBuilder ends = new StringBuilder("Ended in: ");
        int rest = histories.patientCount();
        for (int state = 0; state < entries.length; state++) {
            if (scheme.isAbsorbing(state)) {
                ends.append(
                        String.format(Locale.ROOT, "%s %,d, ", scheme.states().get(state), entries[state]));
                rest -= entries[state];
            }
        }
        Terminal.paragraph(page, "  ", ends + String.format(Locale.ROOT, "no final state %,d", rest));
    }

    void model(String label, MultistateModel model) {
        heading(label + ": " + model.summary());
        List<List<String>> rows = new ArrayList<>();
        for (TransitionModel transition : model.transitions()) {
            rows.add(List.of(
                    transition.transition().toString(),
                    String.format(Locale.ROOT, "%,d", transition.events()),
                    Integer.toString(transition.terms().size()),
                    transition.isBaselineOnly() ? "baseline only" : transition.usesEntryTime() ? "entry time" : ""));
        }
        table(List.of("Transition", "Events", "Terms", ""), rows, Set.of(0, 3));
    }

    void markovTest(MarkovTestResult result) {
        List<List<String>> rows = result.verdicts().stream()
                .filter(MarkovVerdict::isTested)
                .map(verdict -> List.of(
                        verdict.transition().toString(),
                        verdict.pValue() < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", verdict.pValue()),
                        verdict.label()))
                .toList();
        heading("Markov test: " + (rows.isEmpty() ? "no transition could be tested" : "overall, weighted mean"));
        table(List.of("Transition", "p-value", "Verdict"), rows, Set.of(0, 2));
    }

    void comparison(ComparisonResult result) {
        String state = result.outcomes().get(0);
        Table table = result.standardised().where("state", state).where("time", Names.number(result.lastTime()));
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> cells = new ArrayList<>(List.of(table.column("cohort").text(row)));
            for (String name : List.of("crude", "probability", "lower", "upper")) {
                Column column = table.column(name);
                cells.add(column.isMissing(row) ? "" : percent(column.number(row)));
            }
            rows.add(cells);
        }
        if (!rows.isEmpty()) {
            heading("With the same patients: " + result.describe(state));
            table(List.of("Cohort", "Crude", "Standardised", "Lower", "Upper"), rows, Set.of(0));
            Terminal.paragraph(page, "  ", result.adjustment());
        }
    }

    void publication(PublicationResult result) {
        double afterMove = result.largestChangeAfterMove();
        heading("Published for groups of at least " + result.model().smallestGroup() + " people");
        Terminal.paragraph(
                page,
                "  ",
                "A typical patient's probabilities change by at most "
                        + String.format(Locale.ROOT, "%.3f", result.largestChange())
                        + (afterMove > 0 ? String.format(Locale.ROOT, ", and up to %.3f after a move", afterMove) : "")
                        + ". Send only published.model: the other files are not made to leave the hospital.");
    }

    /** Takes each part of a streamed forecast, and shows the first profiles at their middle time. */
    void forecast(Forecast part, int profiles) {
        if (hasForecast) {
            return;
        }
        hasForecast = true;
        List<Integer> recurring = part.predictor().model().scheme().recurringStates();
        List<List<String>> rows = new ArrayList<>();
        for (Curve curve : part.curves()) {
            if (curve.problem().isEmpty() && curve.size() > 0 && rows.size() < MOST_PROFILES) {
                int middle = (curve.size() - 1) / 2;
                List<String> row = new ArrayList<>(List.of(curve.id(), Names.number(curve.time(middle))));
                for (int state = 0; state < part.states().size(); state++) {
                    row.add(percent(curve.probability(middle, state)));
                }
                recurring.forEach(
                        state -> row.add(String.format(Locale.ROOT, "%.2f", curve.expectedEvents(middle, state))));
                rows.add(row);
            }
        }
        heading("Predicted states: " + (rows.size() < profiles ? rows.size() + " of " : "")
                + Names.count(profiles, "profile"));
        List<String> names = new ArrayList<>(part.states());
        recurring.forEach(state -> names.add("Events in " + part.states().get(state)));
        table(header(names, "Profile", "Time"), rows, Set.of(0));
    }

    void occupancy(Occupancy occupancy) {
        List<Double> times = occupancy.timesAhead();
        List<List<String>> rows = new ArrayList<>();
        for (int time = 0; time < times.size(); time += 1 + (times.size() - 1) / MOST_TIMES) {
            List<String> row = new ArrayList<>(List.of(Names.number(times.get(time))));
            occupancy
                    .total(times.get(time))
                    .forEach(count -> row.add(String.format(Locale.ROOT, "%.1f", count.expected())));
            rows.add(row);
        }
        heading("Occupancy: expected number of the current patients in each state");
        table(header(occupancy.states(), "Time ahead"), rows, Set.of());
    }

    void census(CensusForecast forecast) {
        List<CensusCurve.Day> days = forecast.total().days();
        List<Integer> shown = Stream.of(0, 1, 3, 7, days.size() - 1)
                .filter(day -> day < days.size())
                .distinct()
                .toList();
        List<String> dates = shown.stream()
                .map(day -> days.get(day).time().toLocalDate().toString())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (CensusCurve curve : forecast.distinctCurves()) {
            rows.add(header(
                    shown.stream().map(day -> beds(curve.days().get(day))).toList(), curve.name()));
        }
        heading("Bed census: expected, with the " + Names.number(100 * forecast.confidence()) + "% interval");
        table(header(dates, ""), rows, Set.of(0));
        for (CensusCurve curve : forecast.curves()) {
            double chance = curve.last().soFar().probabilityOverCapacity();
            curve.capacity()
                    .ifPresent(beds -> Terminal.paragraph(
                            page,
                            "  ",
                            curve.name() + ": chance of needing more than "
                                    + Names.count(beds, "bed") + " on some day: "
                                    + (chance < 0.01
                                            ? "under 1%"
                                            : chance > 0.99 ? "over 99%" : Math.round(100 * chance) + "%")));
        }
    }

    private static String beds(CensusCurve.Day day) {
        String interval = " (" + day.interval().lower() + "-" + day.interval().upper() + ")";
        return Math.round(day.expected()) + (day.ahead() == 0 ? "" : interval);
    }

    void backtest(BacktestResult result) {
        heading("Backtest: mean absolute error in beds");
        List<List<String>> rows = new ArrayList<>();
        for (BacktestResult.Contest contest : result.overall()) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(contest.ahead())));
            contest.scores().forEach(score -> row.add(String.format(Locale.ROOT, "%.2f", score.mae())));
            rows.add(row);
        }
        List<String> methods = Stream.of(BacktestResult.Method.values())
                .map(BacktestResult.Method::label)
                .toList();
        table(header(methods, "Days ahead"), rows, Set.of());
        Terminal.paragraph(page, "  ", result.verdict());
    }

    void print(PrintWriter out, Path folder, List<String> files) {
        heading("Results are in " + folder);
        List<String> names = files.stream()
                .map(name -> name.replaceFirst("/.*", "/"))
                .distinct()
                .toList();
        Terminal.paragraph(page, "  ", String.join(", ", names));
        if (files.contains("report.html")) {
            Terminal.paragraph(page, "", "Start with " + folder.resolve("report.html"));
        }
        if (cautions > 0) {
            heading("Before you use these numbers, read the " + Names.count(cautions, "important warning")
                    + " of this run.");
        }
        out.print(text);
        out.flush();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static List<String> header(List<String> states, String... first) {
        return Stream.concat(Stream.of(first), states.stream()).toList();
    }

    private void heading(String heading) {
        page.println();
        page.println(Terminal.printable(heading));
    }

    private void table(List<String> header, List<List<String>> rows, Set<Integer> left) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> shown = new ArrayList<>(List.of(header));
        shown.addAll(rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
        Terminal.table(page, shown, left);
        if (rows.size() > MOST_ROWS) {
            page.println("  and " + (rows.size() - MOST_ROWS) + " more");
        }
    }
}
