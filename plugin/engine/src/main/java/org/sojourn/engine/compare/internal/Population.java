package org.sojourn.engine.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/** Reads a standard population from a table with a row per patient, or from an expanded table. */
public final class Population {
    private static final String NAME = "the standard population";

    private Population() {}

    /** Its cohort column is optional, and matters only to a what-if. */
    public static List<String> columns(Options options, ModelSpec model, TableSpec table) {
        List<String> names = new ArrayList<>();
        model.covariates()
                .forEach(covariate -> names.add(
                        table.require(covariate.name(), "needed in " + NAME).name()));
        model.cohort().flatMap(table::find).ifPresent(column -> names.add(column.name()));
        if (isExpanded(table)) {
            List<String> covariates = ExpandedTable.covariates(table).names();
            table.names().stream().filter(name -> !covariates.contains(name)).forEach(names::add);
        } else {
            startColumn(options, table).ifPresent(names::add);
        }
        return names.stream().distinct().toList();
    }

    /** Every start has a cohort: its own if the model knows it, and otherwise a new one or the reference. */
    public static List<Start> read(
            Options options, MultistateModel model, Table table, List<Start> training, List<String> warnings) {
        columns(options, model.spec(), table.spec());
        Table patients;
        IntFunction<String> stateOf;
        if (isExpanded(table.spec())) {
            Histories histories = Histories.of(table);
            int[] firstStays = IntStream.range(0, histories.patientCount())
                    .map(histories::firstStay)
                    .toArray();
            patients = histories.covariates().select(firstStays);
            stateOf = row -> histories.scheme().states().get(histories.from(firstStays[row]));
        } else {
            patients = table;
            Optional<Column> column = startColumn(options, table.spec()).map(table::column);
            stateOf = column.isPresent() ? column.get()::text : commonestStart(model, training, warnings);
        }
        Profiles profiles = model.profiles(withKnownCohorts(options, model, patients, warnings));
        LeftOut leftOut = new LeftOut(model);
        List<Start> starts = new ArrayList<>();
        for (int row = 0; row < patients.rowCount(); row++) {
            int state = model.scheme().state(stateOf.apply(row));
            if (state < 0 || model.scheme().isAbsorbing(state)) {
                leftOut.reject("the start state is \"" + stateOf.apply(row) + "\", which is "
                        + (state < 0 ? "unknown" : "final"));
            } else if (leftOut.admits(profiles, row, state)) {
                starts.add(new Start(profiles.profile(row), state, 0, 0));
            }
        }
        leftOut.report("patient", NAME, patients.rowCount(), warnings);
        return starts;
    }

    /** Its rows are not patients, and would weigh those with many stays more. */
    private static boolean isExpanded(TableSpec table) {
        try {
            ExpandedTable.check(table);
            return true;
        } catch (SojournException e) {
            return false;
        }
    }

    private static Optional<String> startColumn(Options options, TableSpec table) {
        return options.find(ComparisonOptions.START_COLUMN)
                .map(name -> table.require(name, "the " + ComparisonOptions.START_COLUMN))
                .or(() -> table.find(ProfileColumns.DEFAULT_STATE))
                .map(ColumnSpec::name);
    }

    private static IntFunction<String> commonestStart(
            MultistateModel model, List<Start> training, List<String> warnings) {
        Map<Integer, Long> counts =
                training.stream().collect(Collectors.groupingBy(Start::state, TreeMap::new, Collectors.counting()));
        String state = model.scheme()
                .states()
                .get(Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
        if (counts.size() > 1) {
            warnings.add(Cautions.of("The training patients start in several states, but " + NAME + " has no column \""
                    + ProfileColumns.DEFAULT_STATE + "\", so all of it starts in " + state + ". Choose the "
                    + ComparisonOptions.START_COLUMN + "."));
        }
        return row -> state;
    }

    private static Table withKnownCohorts(
            Options options, MultistateModel model, Table patients, List<String> warnings) {
        if (model.coding().cohort().isEmpty()) {
            return patients;
        }
        Covariate cohort = model.coding().cohort().get();
        Optional<Column> own = patients.spec().find(cohort.name()).map(column -> patients.column(column.name()));
        int[] levels = new int[patients.rowCount()];
        Arrays.setAll(
                levels, row -> own.map(column -> cohort.level(column.text(row))).orElse(-1));
        int usual = model.coding().isShrunken() ? model.coding().newCohort() : cohort.reference();
        long unknown = Arrays.stream(levels).filter(level -> level < 0).count();
        if (unknown > 0 && options.find(ComparisonOptions.WHAT_IF).isPresent()) {
            warnings.add("For the what-if, " + Names.count(unknown, "patient") + " of " + NAME + " without a known "
                    + cohort.name() + " count as "
                    + Words.cohort(cohort.name(), cohort.levels().get(usual)) + ".");
        }
        Arrays.setAll(levels, row -> levels[row] < 0 ? usual : levels[row]);
        return patients.with(Column.ofCodes(own.map(Column::name).orElse(cohort.name()), levels, cohort.levels()));
    }
}
