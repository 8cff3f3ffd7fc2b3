package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.table.Names;

/** The predictions for the first profiles. */
final class ForecastPart implements Part {
    private static final int MOST_PROFILES = 16;
    private static final int MOST_TIMES = 5;

    private final Forecast forecast;
    private final int profiles;
    private final List<Curve> curves;
    private final Figure stacks;
    private final Figure entryTimes;

    ForecastPart(Forecast forecast, int profiles) {
        this.forecast = forecast;
        this.profiles = profiles;
        curves = forecast.curves().stream().limit(MOST_PROFILES).toList();
        stacks = Figures.probabilities(forecast);
        entryTimes = Figures.entryTimes(forecast);
    }

    @Override
    public List<Figure> figures() {
        return List.of(stacks, entryTimes);
    }

    @Override
    public void write(Html html) {
        html.heading("State probabilities");
        html.paragraph(
                "The model's predictions for " + (curves.size() < profiles ? "the first " + curves.size() + " of " : "")
                        + Names.count(profiles, "profile")
                        + ". Every profile and time, with any confidence intervals and cautions, is in probabilities.csv.");
        html.figure(stacks);
        table(1).write(html);
        if (curves.stream().anyMatch(curve -> curve.size() > 1)) {
            html.folded("The probabilities at earlier times", table(MOST_TIMES));
        }
        if (forecast.lengthOfStay().rowCount() > 0) {
            lengthOfStay(html);
        }
        if (!entryTimes.isEmpty()) {
            html.heading("Entering early or late");
            html.figure(entryTimes);
        }
    }

    private HtmlTable table(int mostTimes) {
        List<String> states = forecast.states();
        HtmlTable table = new HtmlTable("probabilities.csv", "Profile")
                .numbers(Spelling.withUnit("Time", forecast.timeUnit()))
                .numbers(states)
                .prose("Not predicted");
        for (Curve curve : curves) {
            List<Integer> points = IntStream.range(0, curve.size()).boxed().toList();
            for (int point : Spelling.spread(points, curve.problem().isPresent() ? 1 : mostTimes)) {
                List<String> cells = new ArrayList<>(List.of(curve.id(), Spelling.brief(curve.time(point))));
                IntStream.range(0, states.size())
                        .forEach(state -> cells.add(Spelling.percent(curve.probability(point, state))));
                cells.add(curve.problem().orElse(""));
                table.row(cells);
            }
        }
        return table;
    }

    /** The table has a row per profile and state. */
    private void lengthOfStay(Html html) {
        List<String> states = forecast.states();
        HtmlTable table = new HtmlTable("length_of_stay.csv", "Profile")
                .numbers("Horizon")
                .numbers(states);
        for (int profile = 0; profile < curves.size(); profile++) {
            Row first = new Row(forecast.lengthOfStay(), profile * states.size());
            List<String> cells = new ArrayList<>(List.of(first.text("id"), Spelling.brief(first.number("horizon"))));
            for (int state = 0; state < states.size(); state++) {
                double time = new Row(first.table(), first.index() + state).number("expected_time");
                cells.add(
                        forecast.predictor().model().scheme().isAbsorbing(state)
                                ? ""
                                : Spelling.fixed(time, first.number("horizon") < 10 ? 2 : 1));
            }
            table.row(cells);
        }
        html.heading(Spelling.withUnit("Expected time in each state", forecast.timeUnit()));
        table.write(html);
        html.note("The probability of ever reaching each state is in length_of_stay.csv.");
    }
}
