package org.sojourn.engine.predict.internal.profile;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.ProfileOptions;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;

/** The profiles' times on the model's scale. With an origin column they are counted from it, just as the Expander counts. */
final class ProfileTimes {
    private static final Pattern DATE = Pattern.compile("\\d+([-./])\\d+\\1\\d+.*");

    final @Nullable Column current;
    final @Nullable Column entry;

    private final @Nullable TimeScale clock;
    private final List<String> assumptions = new ArrayList<>();

    ProfileTimes(Table table, ProfileLayout columns, String modelUnit) {
        current = columns.asOf()
                .map(moment -> constant(moment, table.rowCount()))
                .or(() -> columns.time(table.spec()).map(found -> table.column(found.name())))
                .orElse(null);
        entry = columns.entryTime(table.spec())
                .map(found -> table.column(found.name()))
                .orElse(null);
        clock = columns.origin(table.spec())
                .map(origin -> scale(
                        table.column(origin.name()),
                        Stream.of(current, entry).filter(Objects::nonNull).toList(),
                        modelUnit))
                .orElse(null);
        if (clock != null && clock.hasDates() && modelUnit.isEmpty()) {
            assumptions.add(Cautions.of(
                    "The model has no time unit, so the profiles' dates were counted in days. If its times are in another unit, set the "
                            + ExpanderOptions.TIME_UNIT + " in the Expander and fit it again."));
        }
        if (clock != null) {
            // A date that was typed without a time of day has none to lose.
            boolean typedDate = columns.asOf()
                    .filter(moment -> moment.toLocalTime().equals(LocalTime.MIDNIGHT))
                    .isPresent();
            TimeScale cut = typedDate
                    ? scale(origin(clock).column, Stream.ofNullable(entry).toList(), modelUnit)
                    : clock;
            cut.warning().ifPresent(assumptions::add);
        }
    }

    private static Column constant(LocalDateTime moment, int rows) {
        return Column.ofWholes(
                ProfileOptions.AS_OF.label(),
                ColumnType.DATE_TIME,
                LongStream.generate(() -> Moments.millis(moment)).limit(rows).toArray());
    }

    private static TimeScale scale(Column origin, List<Column> times, String modelUnit) {
        Map<String, Column> columns = Stream.concat(Stream.of(origin), times.stream())
                .collect(Collectors.toMap(Column::name, column -> column, (first, same) -> first, LinkedHashMap::new));
        Options options = Options.declaredIn(ExpanderOptions.class)
                .with(ExpanderOptions.ORIGIN, origin.name())
                .with(
                        ExpanderOptions.TIME_UNIT,
                        Stream.of(TimeUnit.values())
                                .filter(unit -> TimeScale.plural(unit, false).equals(modelUnit))
                                .findFirst()
                                .orElse(TimeUnit.UNSPECIFIED))
                // A placeholder date is the problem of its row, and must not stop the others.
                .with(
                        ExpanderOptions.MISSING_CODES,
                        columns.keySet().stream().collect(Collectors.toMap(name -> name, name -> List.<String>of())));
        return new TimeScale(
                options,
                Table.of(List.copyOf(columns.values())),
                List.copyOf(columns.keySet()),
                origin::name,
                Execution.defaults());
    }

    /** NaN unless the cell is a usable time. */
    double read(@Nullable Column column, int row) {
        if (column == null || column.isMissing(row)) {
            return Double.NaN;
        }
        double value = clock == null
                ? number(column, row)
                : clock.time(clock.column(column.name()), row, clock.read(origin(clock), row));
        return value >= 0 && Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    private static double number(Column column, int row) {
        try {
            return column.type() == ColumnType.TEXT
                    ? new BigDecimal(column.text(row).strip()).doubleValue()
                    : column.number(row);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Why {@link #read} gave NaN. */
    String problem(Column column, int row) {
        Column faulty =
                clock != null && !Double.isFinite(clock.read(origin(clock), row)) ? origin(clock).column : column;
        if (faulty.isMissing(row)) {
            return faulty.name() + " is missing";
        }
        String cell = faulty.name() + " is \"" + faulty.text(row) + "\"";
        if (clock == null) {
            return cell + ", not a number from 0 up"
                    + (DATE.matcher(faulty.text(row)).matches() ? ". " + ProfileLayout.CHOOSE_ORIGIN : "");
        }
        Column origin = origin(clock).column;
        return Double.isFinite(clock.read(clock.column(faulty.name()), row))
                ? cell + ", which is before " + origin.name() + " (" + origin.text(row) + ")"
                : cell + ", which is not a time";
    }

    /** A time as its row gives it, for a message. */
    String shown(@Nullable Column column, int row, double time) {
        return clock == null || column == null ? Names.number(time) : column.text(row);
    }

    List<String> assumptions() {
        return assumptions;
    }

    private static TimeColumn origin(TimeScale clock) {
        return Objects.requireNonNull(clock.origin);
    }
}
