package org.sojourn.engine.predict;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.profile.ProfileReader;
import org.sojourn.engine.predict.internal.profile.ProfileRow;
import org.sojourn.engine.predict.internal.profile.ProfileWarnings;
import org.sojourn.engine.predict.internal.summary.Courses;
import org.sojourn.engine.predict.internal.summary.LengthOfStay;
import org.sojourn.engine.predict.internal.summary.RareMoves;
import org.sojourn.engine.predict.internal.summary.Recurrences;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** One run of the Predictor over a table of profiles. */
final class ForecastRun {
    private static final int ROWS_PER_CHUNK = 100_000;
    private static final int BYTES_PER_ROW = 100;
    /** Below this, checking the heap would cost more than it could save. */
    private static final int ROWS_WORTH_CHECKING = 100_000;

    private static final double[][] NONE = {};

    private final Predictor predictor;
    private final PreparedModel model;
    private final PredictionSettings settings;
    private final Times times;
    private final ProfileReader reader;
    private final ProfileWarnings warnings;
    private final Execution execution;
    private final double z;
    private final boolean summed;
    private final RareMoves rareMoves;

    ForecastRun(Predictor predictor, Table profiles, Times times, Execution execution) {
        this(predictor, false, profiles, times, execution);
    }

    /** Bare probabilities, of patients who are then added up. */
    static ForecastRun forCounts(Predictor predictor, Table patients, Times times, Execution execution) {
        return new ForecastRun(predictor, true, patients, times, execution);
    }

    private ForecastRun(Predictor predictor, boolean summed, Table profiles, Times times, Execution execution) {
        this.summed = summed;
        this.predictor = predictor;
        model = predictor.prepared;
        settings = summed ? predictor.settings().withIntervals(false).withLengthOfStay(false) : predictor.settings();
        this.times = times;
        this.execution = execution;
        z = Distributions.twoSidedQuantile(settings.confidence());
        rareMoves = new RareMoves(settings.confidence());
        reader = new ProfileReader(model, profiles, settings.columns().layout(), settings.entryTime());
        reader.requirePredictable(reader::read, settings.unpredictable(), execution);
        warnings = new ProfileWarnings(
                model,
                reader,
                summed
                        ? "the occupancy is too low: the column not_predicted counts those that it leaves out"
                        : "the values are missing and the note gives the reason");
        warnings.addSettings(predictor.settings());
    }

    Forecast all() {
        long rows = 0;
        for (int row = 0; row < reader.size(); row++) {
            rows += rowsOf(row);
        }
        if (rows > ROWS_WORTH_CHECKING) {
            Limits.require(rows, Integer.MAX_VALUE - 8, "rows in one forecast");
            Limits.requireMemory(BYTES_PER_ROW * rows, "A forecast of " + Names.count(rows, "row"));
        }
        return chunk(0, reader.size());
    }

    List<String> stream(Consumer<Forecast> chunks) {
        int from = 0;
        do {
            int to = from;
            for (long rows = 0;
                    to < reader.size() && (rows < ROWS_PER_CHUNK || to - from < execution.threads());
                    to++) {
                rows += rowsOf(to);
            }
            chunks.accept(chunk(from, to));
            from = to;
        } while (from < reader.size());
        return warnings.list();
    }

    /** At least what the profile gives. */
    private long rowsOf(int row) {
        int count = times.listed.length;
        if (count == 0) {
            execution.checkCancelled();
            count = timesOf(reader.read(row)).length;
        }
        return (count + 1L) * model.states;
    }

    private Forecast chunk(int from, int to) {
        double size = Math.max(1, reader.size());
        Execution inTask = execution.inTask();
        List<Curve> curves =
                execution.part(from / size, to / size).map(to - from, row -> curve(reader.read(from + row), inTask));
        curves.forEach(this::tally);
        return new Forecast(
                predictor,
                curves,
                reader.ids(ForecastTables.ID).select(IntStream.range(from, to).toArray()),
                warnings.list());
    }

    private void tally(Curve curve) {
        if (curve.row.problem() != null) {
            warnings.addProblem(curve.row);
            return;
        }
        double last = curve.size() == 0 ? 0 : curve.time(curve.size() - 1);
        LengthOfStay stay = curve.lengthOfStay;
        warnings.add(curve.id(), curve.caveats, stay == null ? last : Math.max(last, stay.horizon));
        if (curve.size() == 0 || (settings.lengthOfStay() && stay == null)) {
            warnings.addWithoutTimes(curve.id());
        }
    }

    private double[] timesOf(ProfileRow row) {
        if (row.problem() == null) {
            return times.of(model, row.start());
        }
        // One time at least, or the reason would have no row to stand in.
        double[] listed = times.listedFrom(row.start().time());
        return listed.length > 0 ? listed : new double[] {row.start().time()};
    }

    private Curve curve(ProfileRow row, Execution inTask) {
        double[] at = timesOf(row);
        double horizon = settings.horizon().isPresent()
                ? times.fromOrigin(settings.horizon().getAsDouble(), row.start().time())
                : at.length == 0 ? Double.NaN : at[at.length - 1];
        if (row.problem() != null) {
            LengthOfStay missing = settings.lengthOfStay() ? new LengthOfStay(horizon, model.states) : null;
            return new Curve(row, at, NONE, NONE, List.of(), z, new Caveats(), missing, Recurrences.NONE);
        }
        Patient patient = summed
                ? Patient.inSum(model, row.start(), settings.entryTime(), inTask)
                : new Patient(model, row.start(), settings.entryTime(), inTask);
        Caveats caveats = Caveats.of(patient);
        Course course = Courses.of(patient);
        return new Curve(
                row,
                at,
                at.length == 0 ? NONE : course.probabilities(at, caveats),
                at.length == 0 || !settings.intervals() ? NONE : course.variances(at),
                settings.intervals()
                        ? rareMoves.of(patient, at).stream()
                                .map(RareMoves.Allowances::there)
                                .toList()
                        : List.of(),
                z,
                caveats,
                settings.lengthOfStay() && horizon >= row.start().time()
                        ? LengthOfStay.of(patient, horizon, settings.intervals() ? rareMoves : null, caveats)
                        : null,
                summed ? Recurrences.NONE : Recurrences.of(patient, at, settings.intervals()));
    }
}
