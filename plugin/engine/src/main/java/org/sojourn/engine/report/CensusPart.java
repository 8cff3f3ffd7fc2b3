package org.sojourn.engine.report;

import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.census.CensusCurve;
import org.sojourn.engine.census.CensusCurve.Day;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** The beds that the coming days will need. */
record CensusPart(CensusForecast forecast) implements Part {
    private static final int MOST_DAYS = 14;
    private static final int MOST_CAPACITIES = 4;

    @Override
    public void write(Html html) {
        CensusCurve total = forecast.total();
        Day week = total.days().get(Math.min(7, total.days().size() - 1));
        String moment = forecast.hasTimesOfDay() ? Moments.moment(forecast.asOf()) : Moments.date(forecast.asOf());
        html.finding(
                Names.count(Math.round(total.days().get(0).expected()), "bed") + " in use on " + moment + ". Expect "
                        + expected(week) + " on " + Moments.day(week.time().toLocalDate()) + ". "
                        + Words.count(total.last().soFar().bedsNeeded()) + " beds suffice for all "
                        + Names.count(total.last().ahead(), "day") + " with " + Words.level(forecast.assurance())
                        + " probability.");
        forecast.curves().stream()
                .filter(curve -> curve.capacity().isPresent())
                .sorted(Comparator.comparingDouble(
                        curve -> -curve.last().soFar().probabilityOverCapacity()))
                .limit(MOST_CAPACITIES)
                .forEach(curve -> html.finding(risk(curve)));
        if (!forecast.assumptions().isEmpty()) {
            html.finding("The forecast assumes: " + String.join("; ", forecast.assumptions()) + ".");
        }
        html.figure(Figures.census(forecast));
        html.paragraph(
                "Expected beds in use, with the " + Words.level(forecast.confidence())
                        + " prediction interval and the chance of exceeding the capacity. Admissions are those of the 24 hours before.");
        List<CensusCurve> curves = forecast.distinctCurves();
        HtmlTable table = new HtmlTable("census.csv", "Day")
                .numbers("Admissions")
                .numbers(curves.stream().map(CensusCurve::name).toList());
        for (Day day : HtmlTable.spread(total.days().subList(1, total.days().size()), MOST_DAYS)) {
            double admissions = forecast.dayFlows().get(day.ahead() - 1).admissions();
            table.row(Moments.day(day.time().toLocalDate()), Words.count(admissions));
            for (int index = 0; index < curves.size(); index++) {
                Day own = curves.get(index).days().get(day.ahead());
                double over = own.onDay().probabilityOverCapacity();
                table.cell(expected(own) + (Double.isNaN(over) ? "" : ", " + Words.chance(over)))
                        .finding(index + 2, over >= CensusCurve.NOTABLE_CHANCE);
            }
        }
        table.write(html);
    }

    private static String risk(CensusCurve curve) {
        Day worst = curve.days().stream()
                .skip(1)
                .max(Comparator.comparingDouble(day -> day.onDay().probabilityOverCapacity()))
                .orElseThrow();
        double chance = worst.onDay().probabilityOverCapacity();
        return curve.name() + ": the chance of needing more than its "
                + Names.count(curve.capacity().orElseThrow(), "bed") + " on some day is "
                + Words.chance(curve.last().soFar().probabilityOverCapacity())
                + (chance < 0.01
                        ? "."
                        : ". The tightest day is " + Moments.day(worst.time().toLocalDate()) + " ("
                                + Words.chance(chance) + ").");
    }

    private static String expected(Day day) {
        return Words.count(day.expected()) + " (" + Words.count(day.interval().lower()) + "–"
                + Words.count(day.interval().upper()) + ")";
    }
}
