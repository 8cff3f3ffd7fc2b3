package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.history.internal.input.MissingCodes;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The settings checked against a table's columns, and the covariates that follow from both. */
public final class InputColumns {
    private static final String CLASH_SUFFIX = "_covariate";

    private final Options options;
    private final Recording recording;
    private final TableSpec spec;
    private final Set<String> structural = new HashSet<>();
    private final Map<String, String> carriedAs = new LinkedHashMap<>();

    public InputColumns(Options options, Recording recording, TableSpec given) {
        this.options = options;
        this.recording = recording;
        this.spec = MissingCodes.apply(options, given);
        checkLayout();
        chooseCovariates();
        Optional<StateRules> rules =
                options.find(ExpanderOptions.TRANSITIONS).map(scheme -> new StateRules(options, scheme));
        rules.ifPresent(known -> options.get(ExpanderOptions.STATE_VALUES)
                .keySet()
                .forEach(state -> known.scheme.requireState(state, "under " + ExpanderOptions.STATE_VALUES)));
        recording.check(spec, options, rules.orElse(null));
    }

    public ColumnSpec id() {
        List<ColumnSpec> parts = idParts();
        return parts.size() == 1
                ? parts.get(0)
                : new ColumnSpec(ExpandedColumns.ID, parts.isEmpty() ? ColumnType.INTEGER : ColumnType.TEXT);
    }

    Column ids(Table patients) {
        List<Column> parts = idParts().stream()
                .map(part -> MissingWords.USUAL.apply(patients.column(part.name())))
                .toList();
        if (parts.isEmpty()) {
            long[] numbers = LongStream.rangeClosed(1, patients.rowCount()).toArray();
            return Column.ofWholes("row", ColumnType.INTEGER, numbers);
        }
        return Patients.combined(parts);
    }

    /** The person's column under the name that it has in the expanded table. */
    public @Nullable ColumnSpec person() {
        return options.find(ExpanderOptions.PERSON)
                .map(name -> {
                    ColumnSpec column = spec.require(name, "the person");
                    String free = ExpandedColumns.isReserved(column.name()) ? "person" : column.name();
                    while (carriedAs.containsValue(free)) {
                        free += "_id";
                    }
                    return column.withName(free);
                })
                .orElse(null);
    }

    /** The expanded table's column of calendar times, if the times may be dates. Without rows, text may be. */
    public @Nullable ColumnSpec origins() {
        List<ColumnType> types = recording.timeColumns().stream()
                .map(name -> column(name).type())
                .toList();
        boolean dates = recording instanceof BedsRecording
                || options.find(ExpanderOptions.EXPORTED_AT).isPresent()
                || types.stream().anyMatch(ColumnType::isTemporal)
                || (!types.isEmpty() && types.stream().allMatch(ColumnType.TEXT::equals));
        return dates ? new ColumnSpec(ExpandedTable.ORIGIN_TIME, ColumnType.DATE_TIME) : null;
    }

    private List<ColumnSpec> idParts() {
        return Stream.concat(Stream.of(recording.id()), options.get(ExpanderOptions.FURTHER_IDS).stream())
                .filter(name -> !name.equals(Layout.NONE))
                .map(name -> spec.require(name, "the patient id"))
                .distinct()
                .toList();
    }

    public @Nullable String cohort() {
        return options.find(ExpanderOptions.COHORT)
                .map(name -> spec.require(name, "the cohort").name())
                .orElse(null);
    }

    public String timeUnit() {
        return TimeScale.plural(
                options.get(ExpanderOptions.TIME_UNIT),
                recording.timeColumns().stream()
                        .anyMatch(name -> column(name).type().isTemporal()));
    }

    public List<String> used() {
        List<String> others = new ArrayList<>(options.get(ExpanderOptions.FURTHER_IDS));
        others.addAll(options.get(ExpanderOptions.MISSING_CODES).keySet());
        return spec.names().stream()
                .filter(name ->
                        structural.contains(name) || carriedAs.containsKey(name) || Names.find(name, others) >= 0)
                .toList();
    }

    /** The covariates under the names that they have in the histories. */
    public TableSpec covariates() {
        return new TableSpec(carriedAs.entrySet().stream()
                .map(names -> ExpandedColumns.undescribed(spec.require(names.getKey(), "a covariate"))
                        .withName(names.getValue()))
                .toList());
    }

    public Table covariates(Table patients) {
        Iterator<ColumnSpec> specs = covariates().columns().iterator();
        List<Column> columns = new ArrayList<>();
        for (String name : carriedAs.keySet()) {
            columns.add(MissingWords.USUAL.apply(patients.column(name)).withSpec(specs.next()));
        }
        return Table.of(columns, patients.rowCount());
    }

    /** Whether a covariate has missing values, and is not one that came along by default and is often empty. */
    boolean listsMissing(Column column) {
        int missing = column.missingCount();
        boolean chosen = options.find(ExpanderOptions.COVARIATES).isPresent()
                || column.name().equals(cohort());
        return missing > 0 && (chosen || Texts.areFew(missing, column.size()));
    }

    List<String> warnings() {
        List<String> renamed = carriedAs.entrySet().stream()
                .filter(names -> !names.getKey().equals(names.getValue()))
                .map(names -> "\"" + names.getKey() + "\" is now \"" + names.getValue() + "\"")
                .toList();
        return renamed.isEmpty()
                ? List.of()
                : List.of("The expanded table needs some column names for itself, so " + Names.list(renamed) + ".");
    }

    private void checkLayout() {
        idParts().stream().limit(1).forEach(id -> structural.add(id.name()));
        options.find(ExpanderOptions.PERSON)
                .ifPresent(
                        name -> structural.add(spec.require(name, "the person").name()));
        List<ColumnSpec> times = new ArrayList<>(
                recording.timeColumns().stream().map(this::column).toList());
        options.find(ExpanderOptions.ORIGIN).ifPresent(name -> times.add(spec.require(name, "the origin")));
        for (ColumnSpec time : times) {
            // Text and numbers pass, since a column without values can have any type.
            if (time.type() == ColumnType.BOOLEAN) {
                throw new SojournException("Column \"" + time.name()
                        + "\" holds true and false, not times. Choose a column of numbers, dates or date-times.");
            }
            structural.add(time.name());
        }
        recording.columns().forEach(name -> structural.add(column(name).name()));
        if (times.stream().anyMatch(time -> time.type().isTemporal())) {
            recording.originOfDates(options);
        }
    }

    private ColumnSpec column(String name) {
        return spec.require(name, recording.roleOf(name));
    }

    private void chooseCovariates() {
        Set<String> named = new LinkedHashSet<>();
        Optional.ofNullable(cohort()).ifPresent(named::add);
        Optional<List<String>> listed = options.find(ExpanderOptions.COVARIATES);
        listed.orElse(List.of())
                .forEach(name -> named.add(spec.require(name, "a covariate").name()));
        for (String name : named) {
            if (ExpandedColumns.isReserved(name)) {
                throw new SojournException("Column \"" + name + "\" cannot be a covariate or the cohort, since the"
                        + " expanded table and the models use that name themselves. Leave it out, or rename it.");
            }
        }
        for (String name : spec.names()) {
            if (named.contains(name) || (listed.isEmpty() && !structural.contains(name))) {
                carriedAs.put(name, freeName(name));
            }
        }
    }

    private String freeName(String name) {
        if (!ExpandedColumns.isReserved(name)) {
            return name;
        }
        String free = name + CLASH_SUFFIX;
        for (int number = 2; spec.indexOf(free) >= 0; number++) {
            free = name + CLASH_SUFFIX + "_" + number;
        }
        return free;
    }
}
