package org.sojourn.views.explorer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** What the page may ask. KNIME calls the public methods, and turns their records into JSON and back. */
public final class ExplorerService {
    private static final int STEPS = 60;
    private static final double EVENTS_IN_VIEW = 0.95;

    // The profile's own columns. A covariate may well be called "state" or "time".
    private static final String ID = "this patient";
    private static final String STATE = "the state now";
    private static final String TIME = "the time now";
    private static final String ENTRY = "the time of entry";

    /** A covariate or the cohort: a number if it has no levels. */
    public record Input(String name, List<String> levels, String usual, double minimum, double maximum) {}

    /** A state, in its colour of the figures. */
    public record State(String name, String colour, boolean isFinal) {}

    /** What the page needs to offer its controls. */
    public record Form(
            String summary,
            String timeUnit,
            List<Input> inputs,
            List<State> states,
            int start,
            boolean needsEntry,
            double horizon,
            double confidence,
            List<String> warnings) {}

    /** With a value for each of the form's inputs. */
    public record Patient(String name, List<String> values, String state, double time, double entry) {}

    /** The numbers are by state and time ahead. There are none if there is a problem. */
    public record Outlook(
            @Nullable String problem,
            List<String> warnings,
            List<Double> ahead,
            List<List<Double>> probability,
            List<List<Double>> lower,
            List<List<Double>> upper) {}

    private final Supplier<byte[]> content;
    private byte @Nullable [] read;
    private @Nullable Predictor predictor;

    ExplorerService(Supplier<byte[]> content) {
        this.content = content;
    }

    public Form form() throws IOException {
        Predictor current = predictor();
        MultistateModel model = current.model();
        Scheme scheme = model.scheme();
        List<State> states = IntStream.range(0, scheme.states().size())
                .mapToObj(state -> new State(
                        scheme.states().get(state), Figures.stateColour(scheme, state), scheme.isAbsorbing(state)))
                .toList();
        int start = scheme.from(IntStream.range(0, scheme.transitions().size())
                .boxed()
                .max(Comparator.comparingInt(
                        transition -> model.transitions().get(transition).stays()))
                .orElseThrow());
        boolean needsEntry =
                model.clock() == Clock.RESET || model.transitions().stream().anyMatch(TransitionModel::usesEntryTime);
        return new Form(
                model.summary(),
                model.timeUnit(),
                inputs(model),
                states,
                start,
                needsEntry,
                horizon(model),
                current.settings().confidence(),
                model.warnings());
    }

    public Outlook predict(Patient patient, double horizon) throws IOException {
        Predictor current = predictor();
        try {
            List<Double> ahead = timesAhead(horizon);
            Table profile = profile(current.model(), patient);
            // The two usual slips, which the Predictor words for a table of many profiles.
            Optional<String> problem = current.model()
                    .profiles(profile)
                    .problem(0, current.transitionsFrom(current.model().scheme().state(patient.state)));
            if (problem.isPresent() || patient.entry > patient.time) {
                return refusal(problem.orElse("the time of entry is after the time now") + ".");
            }
            Forecast forecast = current.predict(
                    profile,
                    Times.of(ahead.stream().mapToDouble(time -> time).toArray()).ahead());
            Curve curve = forecast.curves().get(0);
            List<String> own = new ArrayList<>(forecast.warnings());
            own.removeAll(current.model().warnings());
            int states = forecast.states().size();
            return new Outlook(
                    null,
                    own,
                    ahead,
                    values(curve, states, curve::probability),
                    values(curve, states, curve::lower),
                    values(curve, states, curve::upper));
        } catch (SojournException e) {
            return refusal(String.valueOf(e.getMessage()));
        }
    }

    private synchronized Predictor predictor() throws IOException {
        byte[] bytes = content.get();
        if (predictor == null || !Arrays.equals(bytes, read)) {
            ProfileColumns columns = ProfileColumns.defaults()
                    .withId(ID)
                    .withState(STATE)
                    .withTime(TIME)
                    .withEntryTime(ENTRY);
            predictor = Predictor.of(
                    MultistateModel.read(new ByteArrayInputStream(bytes)),
                    PredictionSettings.defaults().withIntervals(true).withColumns(columns));
            read = bytes;
        }
        return predictor;
    }

    private static List<Input> inputs(MultistateModel model) {
        return Stream.concat(model.coding().cohort().stream(), model.coding().covariates().stream())
                .map(input -> input.isNumeric()
                        ? new Input(
                                input.name(),
                                List.of(),
                                Names.number(rounded(input.mean(), (input.maximum() - input.minimum()) / 20)),
                                input.minimum(),
                                input.maximum())
                        : new Input(input.name(), input.levels(), input.levels().get(input.reference()), 0, 0))
                .toList();
    }

    private static Table profile(MultistateModel model, Patient patient) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofTexts(ID, patient.name),
                Column.ofTexts(STATE, patient.state),
                Column.ofNumbers(TIME, patient.time),
                Column.ofNumbers(ENTRY, patient.entry)));
        List<Input> inputs = inputs(model);
        for (int index = 0; index < inputs.size(); index++) {
            Input input = inputs.get(index);
            String value = patient.values.get(index);
            columns.add(
                    input.levels.isEmpty()
                            ? Column.ofNumbers(input.name, value.isBlank() ? Double.NaN : Double.parseDouble(value))
                            : Column.ofTexts(input.name, value));
        }
        return Table.of(columns);
    }

    /** A round time by which nearly all of the training patients' moves had happened. */
    private static double horizon(MultistateModel model) {
        Table baselines = model.baselines();
        Column times = baselines.column("time");
        Column events = baselines.column("events");
        List<Integer> rows = IntStream.range(0, baselines.rowCount())
                .boxed()
                .sorted(Comparator.comparingDouble(times::number))
                .toList();
        double left = EVENTS_IN_VIEW * rows.stream().mapToDouble(events::number).sum();
        for (int row : rows) {
            left -= events.number(row);
            if (left <= 0 && times.number(row) > 0) {
                return BigDecimal.valueOf(times.number(row))
                        .round(new MathContext(1))
                        .doubleValue();
            }
        }
        return 1;
    }

    /** From 0 in round steps, ending at the horizon. */
    private static List<Double> timesAhead(double horizon) {
        if (!(horizon > 1e-300 && horizon < 1e300)) {
            throw new SojournException("\"Look ahead\" must be more than 0.");
        }
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(horizon / STEPS)));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(size -> size.doubleValue() * STEPS > horizon)
                .findFirst()
                .orElseThrow();
        return Stream.concat(
                        Stream.iterate(BigDecimal.ZERO, step::add)
                                .map(BigDecimal::doubleValue)
                                .takeWhile(time -> time < horizon),
                        Stream.of(horizon))
                .toList();
    }

    /** To the greatest power of ten within the precision. */
    private static double rounded(double value, double precision) {
        return precision > 0
                ? BigDecimal.valueOf(value)
                        .setScale(Math.max(0, -(int) Math.floor(Math.log10(precision))), RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }

    private static List<List<Double>> values(Curve curve, int states, BiFunction<Integer, Integer, Double> value) {
        return IntStream.range(0, states)
                .mapToObj(state -> IntStream.range(0, curve.size())
                        .mapToObj(time -> value.apply(time, state))
                        .toList())
                .toList();
    }

    private static Outlook refusal(String problem) {
        return new Outlook(problem, List.of(), List.of(), List.of(), List.of(), List.of());
    }
}
