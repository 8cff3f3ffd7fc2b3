package org.sojourn.engine.history.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.task.SojournException;

/** A bed stay without a time out lasts until the export. Finds where that would keep beds filled that are long free. */
final class OpenStays {
    /** Fewer patients than this may all stay put by chance. */
    private static final int FEWEST_OPEN = 10;

    /** The longest of fewer stays than this says little about how long one can be. */
    private static final int FEWEST_ENDED = 200;

    private static final double SHORTEST_SILENCE = 3 * TimeScale.milliseconds(TimeUnit.DAYS);
    private static final int MEDIAN_STAYS_OF_SILENCE = 5;

    private OpenStays() {}

    /**
     * While many patients are in, some come and go. If next to nobody does before the export, that was really made earlier.
     *
     * @throws SojournException if the moment was taken from the table, whose latest time is then a slip
     */
    static void checkExport(PatientTable source, TimeColumn in, TimeColumn out) {
        TimeScale clock = source.clock;
        int rows = source.table.rowCount();
        int open = 0;
        for (int row = 0; row < rows; row++) {
            open += Double.isNaN(clock.read(out, row)) && clock.local(in, row) <= source.exported ? 1 : 0;
        }
        int few = 2 + open / 20;
        if (open < FEWEST_OPEN || timesWithin(SHORTEST_SILENCE, source, in, out) > few) {
            return;
        }
        double[] lengths = IntStream.range(0, rows)
                .mapToDouble(row -> clock.read(out, row) - clock.read(in, row))
                .filter(length -> length > 0 && Double.isFinite(length))
                .sorted()
                .toArray();
        if (lengths.length == 0
                || timesWithin(MEDIAN_STAYS_OF_SILENCE * lengths[lengths.length / 2], source, in, out) > few) {
            return;
        }
        String silence = "Next to nothing is recorded in the days before it, although " + Words.count(open)
                + " stays are open, which all count as lasting until then.";
        if (source.options.find(ExpanderOptions.EXPORTED_AT).isPresent()) {
            source.assumptions.add("Check the moment under " + ExpanderOptions.EXPORTED_AT + ". " + silence);
            return;
        }
        TimeColumn latest =
                IntStream.range(0, rows).anyMatch(row -> clock.local(out, row) == source.exported) ? out : in;
        int row = IntStream.range(0, rows)
                .filter(each -> clock.local(latest, each) == source.exported)
                .findFirst()
                .orElseThrow();
        throw new SojournException("Patient " + source.patients.ids.text(row) + ": " + Texts.cell(latest.column, row)
                + " is the table's latest time, and would be taken for the moment of the export. " + silence
                + " Correct that time, or set " + ExpanderOptions.EXPORTED_AT + ".");
    }

    /** The times in and out that lie this close before the export. */
    private static int timesWithin(double span, PatientTable source, TimeColumn in, TimeColumn out) {
        int count = 0;
        for (TimeColumn times : List.of(in, out)) {
            for (int row = 0; row < source.table.rowCount(); row++) {
                double before = source.exported - source.clock.local(times, row);
                count += before >= 0 && before <= span ? 1 : 0;
            }
        }
        return count;
    }

    /** The ids whose stay has no end and outlasts by far those in its state with one, as rows do that nobody closed. */
    static List<String> neverClosed(Histories histories) {
        int[] ended = new int[histories.scheme().states().size()];
        double[] longest = new double[ended.length];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            if (histories.to(stay) != Histories.CENSORED) {
                ended[histories.from(stay)]++;
                longest[histories.from(stay)] = Math.max(longest[histories.from(stay)], length(histories, stay));
            }
        }
        if (IntStream.of(ended).sum() < FEWEST_ENDED) {
            return List.of();
        }
        double ofAll = Arrays.stream(longest).max().orElseThrow();
        Arrays.setAll(longest, state -> ended[state] < FEWEST_ENDED ? ofAll : longest[state]);
        int[] longer = IntStream.range(0, histories.patientCount())
                .map(patient -> histories.firstStay(patient + 1) - 1)
                .filter(stay -> length(histories, stay) > longest[histories.from(stay)])
                .toArray();
        // A patient may set a record. That all of them together should add a second one to it is too much.
        double[] beyond = new double[ended.length];
        for (int stay : longer) {
            beyond[histories.from(stay)] += length(histories, stay) / longest[histories.from(stay)] - 1;
        }
        return IntStream.of(longer)
                .filter(stay -> beyond[histories.from(stay)] > 1)
                .mapToObj(stay -> histories.ids().text(histories.patient(stay)))
                .toList();
    }

    private static double length(Histories histories, int stay) {
        return histories.exit(stay) - histories.stateEntry(stay);
    }
}
