package org.sojourn.engine.predict;

import java.util.List;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** What a {@link Predictor} says of a table of profiles, or of a chunk of its rows. */
public final class Forecast {
    private final Predictor predictor;
    private final List<Curve> curves;
    private final ForecastTables tables;
    private final List<String> warnings;

    /** The ids have one row per curve. */
    Forecast(Predictor predictor, List<Curve> curves, Column ids, List<String> warnings) {
        this.predictor = predictor;
        this.curves = List.copyOf(curves);
        this.tables = new ForecastTables(
                this.curves,
                ids,
                states(),
                predictor.settings().intervals(),
                predictor.model().scheme().hasRecurrentEvents());
        this.warnings = warnings;
    }

    /** One row per profile, time and state. The table is built anew at each call. */
    public Table probabilities() {
        return tables.probabilities();
    }

    /** One row per profile and state if {@link PredictionSettings#withLengthOfStay} is on, otherwise none. */
    public Table lengthOfStay() {
        return tables.lengthOfStay();
    }

    /** One per profile, in order. */
    public List<Curve> curves() {
        return curves;
    }

    /** What made it, with its model and settings. */
    public Predictor predictor() {
        return predictor;
    }

    public List<String> states() {
        return predictor.model().scheme().states();
    }

    public String timeUnit() {
        return predictor.model().timeUnit();
    }

    /** For a chunk, those of all rows so far. */
    public List<String> warnings() {
        return warnings;
    }
}
