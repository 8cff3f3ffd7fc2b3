package org.sojourn.engine.validate;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** The observed state probabilities of each cohort. */
public final class AalenJohansenResult {
    /** The start state of a curve that starts from the observed mix of states. */
    public static final String ANY = "any";

    private static final TableSpec PROBABILITIES = TableSpec.of(
            text("cohort"),
            text("start_state"),
            number("start_time"),
            number("time"),
            text("state"),
            number("probability"),
            number("std_error"),
            number("lower"),
            number("upper"),
            integer("at_risk"),
            integer("patients"));

    private final Options options;
    private final Scheme scheme;
    private final String timeUnit;
    private final Optional<String> cohort;
    private final Table probabilities;
    private final double[] expectedTimes;
    private final List<String> warnings = new ArrayList<>();

    AalenJohansenResult(Options options, Sample sample, List<List<Sweep.Point>> curves) {
        this.options = options;
        scheme = sample.histories.scheme();
        timeUnit = sample.histories.timeUnit();
        cohort = sample.cohorts.column;
        probabilities = tabulate(sample, curves);
        expectedTimes = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(Sweep.Point::expectedTime)
                .toArray();
        warn(sample, curves);
    }

    public static TableSpec probabilitiesSpec() {
        return PROBABILITIES;
    }

    /** A row per cohort, time and state. Those at risk are the patients under observation just after the time. */
    public Table probabilities() {
        return probabilities;
    }

    /** For a row of the {@link #probabilities}, the mean time in its state from the start until then. NaN with case weights. */
    public double expectedTime(int row) {
        return expectedTimes[row];
    }

    public Scheme scheme() {
        return scheme;
    }

    public String timeUnit() {
        return timeUnit;
    }

    /** The cohort column. */
    public Optional<String> cohort() {
        return cohort;
    }

    public double confidence() {
        return options.get(ValidationOptions.CONFIDENCE);
    }

    /** The column of case weights. */
    public Optional<String> weights() {
        return options.find(ObservedOptions.WEIGHTS).filter(name -> !name.equals(Option.NONE));
    }

    public boolean isLandmark() {
        return options.get(ObservedOptions.LANDMARK);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Table tabulate(Sample sample, List<List<Sweep.Point>> curves) {
        String start =
                sample.startState == Sample.ANY_STATE ? ANY : scheme.states().get(sample.startState);
        double quantile = Distributions.twoSidedQuantile(options.get(ValidationOptions.CONFIDENCE));
        TableBuilder table = Table.builder(PROBABILITIES);
        for (int index = 0; index < curves.size(); index++) {
            List<Sweep.Point> curve = curves.get(index);
            for (int row = 0; row < curve.size(); row++) {
                Sweep.Point point = curve.get(row);
                int first = row - point.state();
                double patients =
                        worth(curve.subList(first, first + scheme.states().size()), sample.patients[index]);
                double unseen = isInDoubt(sample, point) ? 1 - Math.pow((1 - confidence()) / 2, 1 / patients) : 0;
                table.add(
                        sample.cohorts.names().get(index),
                        start,
                        options.get(ValidationOptions.START_TIME),
                        point.time(),
                        scheme.states().get(point.state()),
                        point.probability(),
                        point.error(),
                        shiftedLogit(point.probability(), -quantile * point.error(), -unseen),
                        shiftedLogit(point.probability(), quantile * point.error(), unseen),
                        point.atRisk(),
                        sample.patients[index]);
            }
        }
        return table.build();
    }

    /** How many patients followed from the start would leave as many at risk as there are at this time. */
    private double worth(List<Sweep.Point> states, int patients) {
        double atRisk = states.stream().mapToInt(Sweep.Point::atRisk).sum();
        double underWay = states.stream()
                .filter(point -> !scheme.isAbsorbing(point.state()))
                .mapToDouble(Sweep.Point::probability)
                .sum();
        return atRisk > 0 && underWay > 0 ? Math.min(patients, atRisk / underWay) : patients;
    }

    /** False for the start, and for a state that the scheme does not let a patient reach. */
    private boolean isInDoubt(Sample sample, Sweep.Point point) {
        return point.time() > options.get(ValidationOptions.START_TIME)
                && (sample.startState == Sample.ANY_STATE
                        || Arrays.stream(scheme.statesReaching(point.state()))
                                .anyMatch(state -> state == sample.startState));
    }

    /** A bound by the delta method on the logit scale. At 0 or 1 the variance says nothing, and the binomial limit stands in. */
    private static double shiftedLogit(double probability, double shift, double unseen) {
        double spread = probability * (1 - probability);
        if (probability == 0 || probability > 1 - 1e-12) {
            return Math.max(0, Math.min(1, probability + unseen));
        }
        return probability / (probability + (1 - probability) * Math.exp(-shift / spread));
    }

    private void warn(Sample sample, List<List<Sweep.Point>> curves) {
        if (sample.withoutCohort > 0) {
            warnings.add("Left out " + Names.count(sample.withoutCohort, "patient") + " without a cohort.");
        }
        if (sample.withoutWeight > 0) {
            warnings.add(
                    "Left out " + Names.count(sample.withoutWeight, "patient") + " whose case weight is 0 or missing.");
        }
        IntPredicate empty = index -> sample.firstEntry[index] == Double.POSITIVE_INFINITY;
        String where = sample.startState == Sample.ANY_STATE ? "" : " in " + options.get(ObservedOptions.START_STATE);
        warn(sample, empty, "No patient is observed" + where + " to start from", "there is no estimate");
        warn(
                sample,
                empty.negate().and(index -> sample.firstEntry[index] > options.get(ValidationOptions.START_TIME)),
                "Nobody is under observation" + where + " at the start time",
                "the curve stays flat until the first entry, and holds only for patients who get that far");
        warn(
                sample,
                empty.negate()
                        .and(index -> !options.get(ValidationOptions.TIMES).isEmpty()
                                && curves.get(index).stream().anyMatch(point -> Double.isNaN(point.probability()))),
                "Some times are past the end of follow-up",
                "their probabilities are missing");
    }

    private void warn(Sample sample, IntPredicate applies, String cause, String effect) {
        List<String> names = IntStream.range(0, sample.patients.length)
                .filter(applies)
                .mapToObj(sample.cohorts.names()::get)
                .toList();
        if (!names.isEmpty()) {
            String cohorts = cohort.map(column -> " for " + column + " " + Names.list(names))
                    .orElse("");
            warnings.add(cause + cohorts + ": " + effect + ".");
        }
    }
}
