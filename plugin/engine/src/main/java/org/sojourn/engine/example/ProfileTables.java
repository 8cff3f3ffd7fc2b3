package org.sojourn.engine.example;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Tables of patients to predict for. */
final class ProfileTables {
    private ProfileTables() {}

    /** An id, the given columns of the patients, and where each patient is now. */
    static TableBuilder builder(List<ColumnSpec> columns) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(ColumnSpec.text("id")));
        specs.addAll(columns);
        specs.addAll(List.of(ColumnSpec.text("state"), ColumnSpec.number("time"), ColumnSpec.number("entry_time")));
        return Table.builder(new TableSpec(specs));
    }

    /** The patients of the given stays, each seen at a time within the stay. */
    static Table during(Histories histories, List<String> columns, int[] stays, double[] times) {
        String[] ids = IntStream.of(stays)
                .mapToObj(stay -> histories.ids().text(histories.patient(stay)))
                .toArray(String[]::new);
        int[] states = IntStream.of(stays).map(histories::from).toArray();
        double[] entries =
                IntStream.of(stays).mapToDouble(histories::stateEntry).toArray();
        List<Column> table = new ArrayList<>(List.of(Column.ofTexts("id", ids)));
        columns.forEach(name -> table.add(histories.covariates().column(name).select(stays)));
        table.add(Column.ofCodes("state", states, histories.scheme().states()));
        table.add(Column.ofNumbers("time", times));
        table.add(Column.ofNumbers("entry_time", entries));
        return Table.of(table);
    }
}
