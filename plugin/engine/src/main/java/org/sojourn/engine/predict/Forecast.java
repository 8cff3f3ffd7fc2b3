package org.sojourn.engine.predict;

import java.util.List;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** What a {@link Predictor} says of a table of profiles, or of a chunk of its rows. */
public final class Forecast {
    private final MultistateModel model;
    private final List<Curve> curves;
    private final ForecastTables tables;
    private final List<String> warnings;

    /** The ids have one row per curve. */
    Forecast(MultistateModel model, List<Curve> curves, Column ids, boolean intervals, List<String> warnings) {
        this.model = model;
        this.curves = List.copyOf(curves);
        this.tables = new ForecastTables(this.curves, ids, states(), intervals);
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

    public List<String> states() {
        return model.scheme().states();
    }

    public String timeUnit() {
        return model.timeUnit();
    }

    /** For a chunk, those of all rows so far. */
    public List<String> warnings() {
        return warnings;
    }
}
