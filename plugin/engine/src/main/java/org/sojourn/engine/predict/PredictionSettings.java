package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;

/** The options of a {@link Predictor}. They can be checked, and tell the output columns, before there is a model. */
public final class PredictionSettings implements Configurable<PredictionSettings> {
    private final Options options;

    private PredictionSettings(Options options) {
        this.options = options;
    }

    /** 95% intervals, entry time tracked, no length of stay, and a reason for a profile that cannot be predicted. */
    public static PredictionSettings defaults() {
        return new PredictionSettings(Options.declaredIn(
                PredictionOptions.class, ProfileOptions.class, CurveOptions.class, OccupancyOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public PredictionSettings withOptions(Options changed) {
        return new PredictionSettings(options.withAll(changed));
    }

    public PredictionSettings withColumns(ProfileColumns profileColumns) {
        return withOptions(options.withAll(profileColumns.options())).withUnpredictable(unpredictable());
    }

    /** Without them, the interval of an occupancy reflects chance alone. */
    public PredictionSettings withIntervals(boolean computed) {
        return with(PredictionOptions.INTERVALS, computed);
    }

    public PredictionSettings withConfidence(double coverage) {
        return with(PredictionOptions.CONFIDENCE, coverage);
    }

    /** Whether {@link Forecast#lengthOfStay} gets rows. */
    public PredictionSettings withLengthOfStay(boolean computed) {
        return with(CurveOptions.LENGTH_OF_STAY, computed);
    }

    /** Where the length of stay ends, counted as the times are; by default at the last of them. */
    public PredictionSettings withHorizon(double time) {
        return with(CurveOptions.HORIZON, time);
    }

    /** The column, such as the ward, that the occupancy is split by. */
    public PredictionSettings withGroup(String column) {
        return with(OccupancyOptions.GROUP, column);
    }

    public PredictionSettings withUnpredictable(UnpredictableProfiles handling) {
        return with(ProfileOptions.UNPREDICTABLE, handling);
    }

    public PredictionSettings withEntryTime(EntryTimeHandling handling) {
        return with(PredictionOptions.ENTRY_TIME, handling);
    }

    public ProfileColumns columns() {
        return ProfileColumns.defaults().withOptions(options);
    }

    public boolean intervals() {
        return options.get(PredictionOptions.INTERVALS);
    }

    public double confidence() {
        return options.get(PredictionOptions.CONFIDENCE);
    }

    public boolean lengthOfStay() {
        return options.get(CurveOptions.LENGTH_OF_STAY);
    }

    public OptionalDouble horizon() {
        return options.find(CurveOptions.HORIZON).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public Optional<String> group() {
        return options.find(OccupancyOptions.GROUP);
    }

    public UnpredictableProfiles unpredictable() {
        return options.get(ProfileOptions.UNPREDICTABLE);
    }

    public EntryTimeHandling entryTime() {
        return options.get(PredictionOptions.ENTRY_TIME);
    }

    /** Checks the settings against a model and the columns of a table of profiles. */
    public void check(ModelSpec model, TableSpec profiles) {
        model.checkInput(profiles);
        columns().layout().check(model, profiles);
        group().ifPresent(name -> profiles.require(name, OccupancyRun.GROUP_ROLE));
    }

    /** The columns of the profiles that are read. */
    public List<String> inputColumns(ModelSpec model, TableSpec profiles) {
        List<String> names = new ArrayList<>(columns().layout().inputColumns(model, profiles));
        group().ifPresent(name ->
                names.add(profiles.require(name, OccupancyRun.GROUP_ROLE).name()));
        return names.stream().distinct().toList();
    }

    /** For a model without recurrent events. */
    public TableSpec probabilitiesSpec(TableSpec profiles) {
        return ForecastTables.probabilitiesSpec(
                columns().layout().idSpec(profiles, ForecastTables.ID), intervals(), false);
    }

    /** With the expected number of events, if the model has recurrent ones. */
    public TableSpec probabilitiesSpec(ModelSpec model, TableSpec profiles) {
        return ForecastTables.probabilitiesSpec(
                columns().layout().idSpec(profiles, ForecastTables.ID),
                intervals(),
                model.scheme().filter(Scheme::hasRecurrentEvents).isPresent());
    }

    public TableSpec lengthOfStaySpec(TableSpec profiles) {
        return ForecastTables.lengthOfStaySpec(columns().layout().idSpec(profiles, ForecastTables.ID), intervals());
    }

    public TableSpec occupancySpec() {
        return OccupancyRun.SPEC;
    }
}
