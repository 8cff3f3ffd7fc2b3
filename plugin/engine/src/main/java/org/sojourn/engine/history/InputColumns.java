package org.sojourn.engine.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The settings checked against a table's columns, and the covariates that follow from both. */
final class InputColumns {
    private static final String CLASH_SUFFIX = "_covariate";

    private final Settings settings;
    private final TableSpec spec;
    private final Set<String> structural = new HashSet<>();
    private final Map<String, String> carriedAs = new LinkedHashMap<>();

    private InputColumns(Settings settings, TableSpec spec) {
        this.settings = settings;
        this.spec = spec;
    }

    static InputColumns of(Settings settings, TableSpec spec) {
        InputColumns columns = new InputColumns(settings, spec);
        columns.checkLayout();
        columns.chooseCovariates();
        if (settings.scheme != null) {
            Rules rules = new Rules(settings, settings.scheme);
            if (settings.layout instanceof WideLayout wide) {
                WideColumns.checkStates(wide, rules, settings.startStates);
            }
        }
        return columns;
    }

    ColumnSpec id() {
        return spec.require(settings.layout.id(), "the patient id");
    }

    @Nullable
    String cohort() {
        return settings.cohort == null
                ? null
                : spec.require(settings.cohort, "the cohort").name();
    }

    String timeUnit() {
        return settings.timeUnit.plural(settings.timeColumns().stream()
                .anyMatch(name -> time(name).type().isTemporal()));
    }

    List<String> used() {
        return spec.names().stream()
                .filter(name -> structural.contains(name) || carriedAs.containsKey(name))
                .toList();
    }

    /** The covariates under the names that they have in the histories. */
    TableSpec covariates() {
        return new TableSpec(carriedAs.entrySet().stream()
                .map(names -> ExpandedTable.undescribed(spec.require(names.getKey(), "a covariate"))
                        .withName(names.getValue()))
                .toList());
    }

    Table covariates(Table patients) {
        Iterator<ColumnSpec> specs = covariates().columns().iterator();
        List<Column> columns = new ArrayList<>();
        for (String name : carriedAs.keySet()) {
            columns.add(patients.column(name).withSpec(specs.next()));
        }
        return Table.of(columns, patients.rowCount());
    }

    /** The covariates with missing values, except columns that came along by default and are often empty. */
    List<Column> incomplete(Table covariates) {
        List<Column> incomplete = new ArrayList<>();
        for (Column column : covariates.columns()) {
            int missing = 0;
            for (int row = 0; row < column.size(); row++) {
                missing += column.isMissing(row) ? 1 : 0;
            }
            boolean chosen = settings.covariates != null || column.name().equals(cohort());
            if (missing > 0 && (chosen || Texts.areFew(missing, column.size()))) {
                incomplete.add(column);
            }
        }
        return incomplete;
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
        Layout layout = settings.layout;
        structural.add(id().name());
        List<ColumnSpec> times = new ArrayList<>();
        settings.timeColumns().forEach(name -> times.add(time(name)));
        if (settings.origin != null) {
            times.add(spec.require(settings.origin, "the origin"));
        }
        Clock.checkTypes(times);
        times.forEach(column -> structural.add(column.name()));
        for (String name : layout.columns()) {
            structural.add(spec.require(name, roleOf(name)).name());
        }
        if (layout instanceof WideLayout wide) {
            for (WideLayout.Entry entry : wide.entries()) {
                if (entry.status() != null) {
                    FlagColumn.checkType(spec.require(entry.status(), "a status"));
                }
            }
            if (times.stream().anyMatch(column -> column.type().isTemporal())) {
                WideColumns.originOfDates(settings, wide);
            }
        } else {
            requireDistinct(layout.columns());
        }
    }

    private void requireDistinct(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(spec.require(name, roleOf(name)).name())) {
                throw new SojournException("Column \"" + name + "\" is chosen for two different parts of the layout."
                        + " Choose another column for one of them.");
            }
        }
    }

    private ColumnSpec time(String name) {
        return spec.require(name, roleOf(name));
    }

    private String roleOf(String name) {
        if (settings.layout instanceof WideLayout wide) {
            for (WideLayout.Entry entry : wide.entries()) {
                if (name.equals(entry.time()) || name.equals(entry.status())) {
                    return (name.equals(entry.time()) ? "the time of " : "the status of ") + entry.state();
                }
            }
        }
        return settings.timeColumns().contains(name) ? "a time" : "a state";
    }

    private void chooseCovariates() {
        Set<String> named = new LinkedHashSet<>();
        String cohort = cohort();
        if (cohort != null) {
            named.add(cohort);
        }
        if (settings.covariates != null) {
            settings.covariates.forEach(
                    name -> named.add(spec.require(name, "a covariate").name()));
        }
        for (String name : named) {
            if (ExpandedTable.isReserved(name)) {
                throw new SojournException("Column \"" + name + "\" cannot be a covariate or the cohort, since the"
                        + " expanded table and the models use that name themselves. Leave it out, or rename it.");
            }
        }
        for (String name : spec.names()) {
            if (named.contains(name) || (settings.covariates == null && !structural.contains(name))) {
                carriedAs.put(name, freeName(name));
            }
        }
    }

    private String freeName(String name) {
        if (!ExpandedTable.isReserved(name)) {
            return name;
        }
        String free = name + CLASH_SUFFIX;
        for (int number = 2; spec.indexOf(free) >= 0; number++) {
            free = name + CLASH_SUFFIX + "_" + number;
        }
        return free;
    }
}
