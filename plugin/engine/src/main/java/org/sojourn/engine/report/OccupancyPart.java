package org.sojourn.engine.report;

import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Names;

/** Where the current patients will be. */
record OccupancyPart(Occupancy occupancy) implements Part {
    private static final int MOST_TIMES = 15;

    private String finding(double ahead) {
        Scheme scheme = occupancy.predictor().model().scheme();
        List<String> states = occupancy.total(ahead).stream()
                .filter(count -> !scheme.isAbsorbing(scheme.state(count.state())))
                .sorted(Comparator.comparingDouble(count -> -count.expected()))
                .map(count -> expected(count) + " in " + count.state())
                .toList();
        return "Of " + Names.count(occupancy.patients(), "current patient") + ", the forecast after "
                + Words.duration(ahead, occupancy.timeUnit()) + " is " + Words.list(states)
                + ", not counting new admissions.";
    }

    private static String expected(Occupancy.Count count) {
        return Words.fixed(count.expected(), 1)
                + (count.upper() > count.lower()
                        ? " (" + Words.count(count.lower()) + "–" + Words.count(count.upper()) + ")"
                        : "");
    }

    @Override
    public void write(Html html) {
        html.heading("Occupancy");
        Figure figure = Figures.occupancy(occupancy);
        if (figure.isEmpty()) {
            html.paragraph(figure.caption());
            return;
        }
        List<Double> times = occupancy.timesAhead();
        html.finding(finding(times.get(times.size() - 1)));
        html.figure(figure);
        html.paragraph("The expected number of current patients in each state, with the "
                + Words.level(occupancy.confidence())
                + " prediction interval. Every time and group is in occupancy.csv.");
        HtmlTable table = new HtmlTable("occupancy.csv", Words.withUnit("Ahead", occupancy.timeUnit()))
                .numbers(occupancy.states());
        for (double ahead : HtmlTable.spread(times, MOST_TIMES)) {
            table.row(Words.brief(ahead));
            occupancy.total(ahead).forEach(count -> table.cell(expected(count)));
        }
        table.write(html);
    }
}
