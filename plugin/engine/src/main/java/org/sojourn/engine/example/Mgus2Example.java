package org.sojourn.engine.example;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;

/** The data set mgus2 of R's survival package. */
final class Mgus2Example {
    static final String NAME = "mgus2";

    private static final Set<String> FRACTIONAL = Set.of("hgb", "creat", "mspike");
    private static final List<String> COLUMNS = List.of("decade", "age", "sex", "hgb", "mspike");

    private Mgus2Example() {}

    static Example load() {
        Table patients = withDecade(read());
        Expander expander = Expander.of(
                        Scheme.parse("MGUS -> PCM", "MGUS -> Death", "PCM -> Death"),
                        WideLayout.of("id").withState("PCM", "ptime", "pstat").withState("Death", "futime", "death"))
                .withCohort("decade")
                .withTimeUnit(TimeUnit.MONTHS);
        return new Example(
                new Example.Labels(
                        NAME,
                        "Monoclonal gammopathy at the Mayo Clinic, by decade of diagnosis",
                        "Data set mgus2 of the R package survival 3.5-3 (Terry M. Therneau; LGPL 2 or later). Mayo"
                                + " Clinic data courtesy of Dr. Robert Kyle: Kyle et al., N Engl J Med 346:564-569"
                                + " (2002)."),
                patients,
                expander,
                COLUMNS.subList(1, COLUMNS.size()),
                profiles(patients),
                alive(expander.expand(patients).histories()));
    }

    private static Table read() {
        List<String[]> lines;
        try (InputStream file = Objects.requireNonNull(Mgus2Example.class.getResourceAsStream("mgus2.csv"))) {
            lines = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Column> columns = new ArrayList<>();
        for (String name : lines.get(0)) {
            int field = columns.size();
            Stream<String> cells = lines.stream().skip(1).map(line -> line[field]);
            columns.add(column(name, cells));
        }
        return Table.of(columns);
    }

    private static Column column(String name, Stream<String> cells) {
        if (name.equals("sex")) {
            return Column.ofTexts(name, cells.toArray(String[]::new));
        }
        if (FRACTIONAL.contains(name)) {
            return Column.ofNumbers(
                    name,
                    cells.mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                            .toArray());
        }
        return Column.ofWholes(
                name, ColumnType.INTEGER, cells.mapToLong(Long::parseLong).toArray());
    }

    private static Table withDecade(Table patients) {
        Column years = patients.column("dxyr");
        String[] decades = new String[years.size()];
        Arrays.setAll(decades, row -> years.whole(row) / 10 * 10 + "s");
        return patients.with(Column.ofTexts("decade", decades));
    }

    private static Table profiles(Table patients) {
        TableBuilder profiles = ProfileTables.builder(
                COLUMNS.stream().map(name -> patients.column(name).spec()).toList());
        for (String decade : List.of("1970s", "1980s", "1990s")) {
            profiles.add("woman of 60, " + decade, decade, 60, "F", 13.5, 1.2, "MGUS", 0, 0)
                    .add("man of 80, " + decade, decade, 80, "M", 13.5, 1.2, "MGUS", 0, 0)
                    .add("progressed, " + decade, decade, 70, "F", 12, 2, "PCM", 60, 60);
        }
        return profiles.build();
    }

    /** The patients who were alive at their last contact, as they were then. */
    private static Table alive(Histories histories) {
        int[] stays = IntStream.range(0, histories.stayCount())
                .filter(stay -> histories.to(stay) == Histories.CENSORED)
                .toArray();
        double[] exits = IntStream.of(stays).mapToDouble(histories::exit).toArray();
        return ProfileTables.during(histories, COLUMNS, stays, exits);
    }
}
