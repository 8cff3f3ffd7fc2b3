package org.sojourn.engine.report;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.table.Names;

/** The predictions for the first profiles. */
record ForecastPart(Forecast forecast, int profiles) implements Part {
    private static final int MOST_PROFILES = 16;
    private static final int MOST_TIMES = 5;

    @Override
    public void write(Html html) {
        List<Curve> curves = forecast.curves().stream().limit(MOST_PROFILES).toList();
        html.heading("State probabilities");
        html.paragraph(
                "The model's predictions for " + (curves.size() < profiles ? "the first " + curves.size() + " of " : "")
                        + Names.count(profiles, "profile")
                        + ". Every profile and time, with any confidence intervals and cautions, is in probabilities.csv.");
        html.figure(Figures.probabilities(forecast));
        table(curves, 1).write(html);
        if (curves.stream().anyMatch(curve -> curve.size() > 1)) {
            html.folded("The probabilities at earlier times", table(curves, MOST_TIMES));
        }
        if (forecast.predictor().settings().lengthOfStay()) {
            lengthOfStay(html, curves);
        }
        Figure entryTimes = Figures.entryTimes(forecast);
        if (!entryTimes.isEmpty()) {
            html.heading("Entering early or late");
            html.figure(entryTimes);
        }
    }

    private HtmlTable table(List<Curve> curves, int mostTimes) {
        List<String> states = forecast.states();
        List<Integer> recurring = forecast.predictor().model().scheme().recurringStates();
        HtmlTable table = new HtmlTable("probabilities.csv", "Profile")
                .numbers(Words.withUnit("Time", forecast.timeUnit()))
                .numbers(states)
                .numbers(recurring.stream()
                        .map(state -> "Events in " + states.get(state))
                        .toList())
                .prose("Not predicted");
        for (Curve curve : curves) {
            List<Integer> points = IntStream.range(0, curve.size()).boxed().toList();
            for (int point : HtmlTable.spread(points, curve.problem().isPresent() ? 1 : mostTimes)) {
                table.row(curve.id(), Words.brief(curve.time(point)));
                IntStream.range(0, states.size())
                        .forEach(state -> table.cell(Words.percent(curve.probability(point, state))));
                recurring.forEach(state -> table.cell(Words.fixed(curve.expectedEvents(point, state), 2)));
                table.cell(curve.problem().orElse(""));
            }
        }
        return table;
    }

    private void lengthOfStay(Html html, List<Curve> curves) {
        List<String> states = forecast.states();
        HtmlTable table = new HtmlTable("length_of_stay.csv", "Profile")
                .numbers("Horizon")
                .numbers(states);
        for (Curve curve : curves) {
            table.row(curve.id(), Words.brief(curve.horizon()));
            for (int state = 0; state < states.size(); state++) {
                boolean isFinal = forecast.predictor().model().scheme().isAbsorbing(state);
                table.cell(isFinal ? "" : Words.fixed(curve.expectedTime(state), curve.horizon() < 10 ? 2 : 1));
            }
        }
        html.heading(Words.withUnit("Expected time in each state", forecast.timeUnit()));
        table.write(html);
        html.note("The probability of ever reaching each state is in length_of_stay.csv.");
    }
}
