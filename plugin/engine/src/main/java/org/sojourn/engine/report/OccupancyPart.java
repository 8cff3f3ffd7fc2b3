package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Names;

/** Where the current patients will be. */
final class OccupancyPart implements Part {
    private static final int MOST_TIMES = 15;

    private final Occupancy occupancy;
    private final Scheme scheme;
    private final Figure figure;
    /** For all groups together: by time, a row per state. */
    private final List<List<Row>> times;

    OccupancyPart(Occupancy occupancy) {
        this.occupancy = occupancy;
        scheme = occupancy.predictor().model().scheme();
        figure = Figures.occupancy(occupancy);
        times = List.copyOf(Row.by(
                        Row.of(occupancy.table().where("group", Occupancy.ALL)), row -> row.number("time_ahead"))
                .values());
    }

    @Override
    public List<String> findings() {
        if (figure.isEmpty()) {
            return List.of();
        }
        List<Row> last = times.get(times.size() - 1);
        List<String> states = last.stream()
                .filter(row -> !scheme.isAbsorbing(scheme.state(row.text("state"))))
                .sorted(Comparator.comparingDouble(row -> -row.number("expected")))
                .map(row -> expected(row) + " in " + row.text("state"))
                .toList();
        return List.of("Of " + Names.count((long) last.get(0).number("patients"), "current patient")
                + ", the forecast after " + Spelling.duration(last.get(0).number("time_ahead"), occupancy.timeUnit())
                + " is " + Spelling.list(states) + ", not counting new admissions.");
    }

    private static String expected(Row row) {
        return Spelling.fixed(row.number("expected"), 1)
                + (row.number("upper") > row.number("lower")
                        ? " (" + Spelling.count(row.number("lower")) + "–" + Spelling.count(row.number("upper")) + ")"
                        : "");
    }

    @Override
    public List<Figure> figures() {
        return List.of(figure);
    }

    @Override
    public void write(Html html) {
        html.heading("Occupancy");
        if (figure.isEmpty()) {
            html.paragraph(figure.caption());
            return;
        }
        html.figure(figure);
        html.paragraph("The expected number of current patients in each state, with the "
                + Spelling.level(occupancy.confidence())
                + " prediction interval. Every time and group is in occupancy.csv.");
        HtmlTable table = new HtmlTable("occupancy.csv", Spelling.withUnit("Ahead", occupancy.timeUnit()))
                .numbers(scheme.states());
        for (List<Row> states : Spelling.spread(times, MOST_TIMES)) {
            List<String> cells =
                    new ArrayList<>(List.of(Spelling.brief(states.get(0).number("time_ahead"))));
            states.forEach(row -> cells.add(expected(row)));
            table.row(cells);
        }
        table.write(html);
    }
}
