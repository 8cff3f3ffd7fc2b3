package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.TableSpec;

/** The options of a {@link Predictor}. They can be checked, and tell the output columns, before there is a model. */
public final class PredictionSettings {
    private ProfileColumns columns = ProfileColumns.defaults();
    private boolean intervals = true;
    private double confidence = 0.95;
    private boolean lengthOfStay;
    private OptionalDouble horizon = OptionalDouble.empty();
    private @Nullable String group;
    private UnpredictableProfiles unpredictable = UnpredictableProfiles.GIVE_REASON;
    private EntryTimeHandling entryTime = EntryTimeHandling.TRACKED;

    private PredictionSettings() {}

    /** 95% intervals, entry time tracked, no length of stay, and a reason for a profile that cannot be predicted. */
    public static PredictionSettings defaults() {
        return new PredictionSettings();
    }

    public PredictionSettings withColumns(ProfileColumns profileColumns) {
        return change(copy -> copy.columns = profileColumns);
    }

    /** Without them, the interval of an occupancy reflects chance alone. */
    public PredictionSettings withIntervals(boolean computed) {
        return change(copy -> copy.intervals = computed);
    }

    public PredictionSettings withConfidence(double coverage) {
        Ranges.requireShare(coverage, "Confidence level");
        return change(copy -> copy.confidence = coverage);
    }

    /** Whether {@link Forecast#lengthOfStay} gets rows. */
    public PredictionSettings withLengthOfStay(boolean computed) {
        return change(copy -> copy.lengthOfStay = computed);
    }

    /** Where the length of stay ends, counted as the times are; by default at the last of them. */
    public PredictionSettings withHorizon(double time) {
        double checked = Ranges.requireTime(time, "Horizon");
        return change(copy -> copy.horizon = OptionalDouble.of(checked));
    }

    /** The column, such as the ward, that the occupancy is split by. */
    public PredictionSettings withGroup(String column) {
        return change(copy -> copy.group = column);
    }

    public PredictionSettings withUnpredictable(UnpredictableProfiles handling) {
        return change(copy -> copy.unpredictable = handling);
    }

    public PredictionSettings withEntryTime(EntryTimeHandling handling) {
        return change(copy -> copy.entryTime = handling);
    }

    public ProfileColumns columns() {
        return columns;
    }

    public boolean intervals() {
        return intervals;
    }

    public double confidence() {
        return confidence;
    }

    public boolean lengthOfStay() {
        return lengthOfStay;
    }

    public OptionalDouble horizon() {
        return horizon;
    }

    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    public UnpredictableProfiles unpredictable() {
        return unpredictable;
    }

    public EntryTimeHandling entryTime() {
        return entryTime;
    }

    /** Checks the settings against a model and the columns of a table of profiles. */
    public void check(ModelSpec model, TableSpec profiles) {
        model.checkInput(profiles);
        columns.layout.check(model, profiles);
        group().ifPresent(name -> profiles.require(name, OccupancyRun.GROUP_ROLE));
    }

    /** The columns of the profiles that are read. */
    public List<String> inputColumns(ModelSpec model, TableSpec profiles) {
        List<String> names = new ArrayList<>(columns.layout.inputColumns(model, profiles));
        group().ifPresent(name ->
                names.add(profiles.require(name, OccupancyRun.GROUP_ROLE).name()));
        return names.stream().distinct().toList();
    }

    public TableSpec probabilitiesSpec(TableSpec profiles) {
        return ForecastTables.probabilitiesSpec(columns.layout.idSpec(profiles, ForecastTables.ID), intervals);
    }

    public TableSpec lengthOfStaySpec(TableSpec profiles) {
        return ForecastTables.lengthOfStaySpec(columns.layout.idSpec(profiles, ForecastTables.ID), intervals);
    }

    public TableSpec occupancySpec() {
        return OccupancyRun.SPEC;
    }

    private PredictionSettings change(Consumer<PredictionSettings> edit) {
        PredictionSettings copy = new PredictionSettings();
        copy.columns = columns;
        copy.intervals = intervals;
        copy.confidence = confidence;
        copy.lengthOfStay = lengthOfStay;
        copy.horizon = horizon;
        copy.group = group;
        copy.unpredictable = unpredictable;
        copy.entryTime = entryTime;
        edit.accept(copy);
        return copy;
    }
}
