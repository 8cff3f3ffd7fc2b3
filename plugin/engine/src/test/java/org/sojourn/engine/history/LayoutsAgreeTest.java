package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** One cohort gives one model, however it is written down. */
class LayoutsAgreeTest {
    private static final List<String> COVARIATES = List.of("wave", "sex", "age");
    private static final long FIRST_ID = 900_000_000_000_000_000L;

    /** How ids and times are written. */
    private record Style(ColumnType ids, ColumnType times) {
        Object id(int patient) {
            return ids == ColumnType.LONG ? (Object) (FIRST_ID + patient) : "P-" + patient;
        }

        Object time(int patient, double day) {
            long date = 18_300 + patient % 400 + (long) day;
            return switch (times) {
                case NUMBER -> (Object) day;
                case DATE -> (Object) date;
                case DATE_TIME -> (Object) (date * 86_400_000 + patient % 24 * 3_600_000);
                default -> LocalDate.ofEpochDay(date).toString();
            };
        }
    }

    private static final List<Style> STYLES = List.of(
            new Style(ColumnType.LONG, ColumnType.NUMBER),
            new Style(ColumnType.TEXT, ColumnType.DATE),
            new Style(ColumnType.LONG, ColumnType.DATE_TIME),
            new Style(ColumnType.TEXT, ColumnType.TEXT));

    @Test
    void theHospitalCohort() {
        assertSameModel(HospitalSimulator.expander()
                .expand(HospitalSimulator.defaults().withPatients(800).simulate())
                .histories());
    }

    @Test
    void aCohortWithOneFarLongerPath() {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("id,state,time,wave,sex,age"));
        for (int patient = 0; patient < 150; patient++) {
            String covariates = "," + patient % 3 + "," + (random.nextBoolean() ? "F," : "M,") + random.nextInt(90);
            int day = 0;
            int moves = patient == 77 ? 301 : 1 + random.nextInt(4);
            for (int move = 0; move < moves; move++) {
                lines.add(patient + (move % 2 == 0 ? ",Ward," : ",ICU,") + day + covariates);
                day += 1 + random.nextInt(5);
            }
            lines.add(patient + (moves % 2 == 1 && random.nextBoolean() ? ",Home," : ",Death,") + day + covariates);
        }
        Histories histories = Expander.of(WARD, LOG)
                .withCohort("wave")
                .expand(table(lines.toArray(String[]::new)))
                .histories();
        assertThat(histories.firstStay(78) - histories.firstStay(77)).isEqualTo(301);
        assertSameModel(histories);
    }

    private static void assertSameModel(Histories truth) {
        List<String> expected = model(truth);
        assertThat(expected).hasSizeGreaterThan(20);
        for (Style style : STYLES) {
            for (Expansion expansion : List.of(wide(truth, style), stays(truth, style), log(truth, style))) {
                assertThat(expansion.warnings()).isEmpty();
                assertThat(model(expansion.histories().onScheme(truth.scheme())))
                        .as("%s", style)
                        .isEqualTo(expected);
            }
        }
    }

    private static List<String> model(Histories histories) {
        MultistateModel model =
                CoxLearner.defaults().withCovariates("sex", "age").fit(histories);
        return Stream.concat(rows(model.coefficients()).stream(), rows(model.baselines()).stream())
                .toList();
    }

    /** Each state gets as many columns as any patient has entries into it. */
    private static Expansion wide(Histories truth, Style style) {
        Map<String, Object[]> columns = new TreeMap<>();
        WideLayout layout = WideLayout.of("id").withStartColumn("start").withEndOfFollowUp("end");
        TableBuilder table = builder(truth, style, ColumnSpec.text("start"), new ColumnSpec("end", style.times()));
        for (int patient = 0; patient < truth.patientCount(); patient++) {
            int first = truth.firstStay(patient);
            int last = truth.firstStay(patient + 1) - 1;
            table.add(row(truth, style, first, name(truth, truth.from(first)), style.time(patient, truth.exit(last))));
            int[] entries = new int[truth.scheme().states().size()];
            for (int stay = first; stay <= last && truth.to(stay) != Histories.CENSORED; stay++) {
                String state = name(truth, truth.to(stay));
                String column = state + ++entries[truth.to(stay)];
                if (columns.putIfAbsent(column, new Object[truth.patientCount()]) == null) {
                    layout = layout.withState(state, column);
                }
                columns.get(column)[patient] = style.time(patient, truth.exit(stay));
            }
        }
        Table patients = table.build();
        for (Map.Entry<String, Object[]> times : columns.entrySet()) {
            ColumnBuilder column = new ColumnBuilder(new ColumnSpec(times.getKey(), style.times()), 0);
            Stream.of(times.getValue()).forEach(column::add);
            patients = patients.with(column.build());
        }
        return expand(Expander.of(truth.scheme(), layout), patients);
    }

    private static Expansion stays(Histories truth, Style style) {
        TableBuilder table = builder(
                truth,
                style,
                ColumnSpec.text("from"),
                ColumnSpec.text("to"),
                new ColumnSpec("entry", style.times()),
                new ColumnSpec("exit", style.times()));
        for (int stay = 0; stay < truth.stayCount(); stay++) {
            Object entry = style.time(truth.patient(stay), truth.entry(stay));
            Object exit = style.time(truth.patient(stay), truth.exit(stay));
            table.add(row(truth, style, stay, name(truth, truth.from(stay)), name(truth, truth.to(stay)), entry, exit));
        }
        return expand(Expander.inferringScheme(STAYS), table.build());
    }

    /** Each move is logged twice: on leaving, and on arriving. A censored patient is logged once more. */
    private static Expansion log(Histories truth, Style style) {
        TableBuilder table = builder(truth, style, ColumnSpec.text("state"), new ColumnSpec("time", style.times()));
        for (int stay = 0; stay < truth.stayCount(); stay++) {
            int patient = truth.patient(stay);
            int after = truth.to(stay) == Histories.CENSORED ? truth.from(stay) : truth.to(stay);
            table.add(row(truth, style, stay, name(truth, truth.from(stay)), style.time(patient, truth.entry(stay))));
            table.add(row(truth, style, stay, name(truth, after), style.time(patient, truth.exit(stay))));
        }
        return expand(Expander.inferringScheme(LOG), table.build());
    }

    private static Expansion expand(Expander expander, Table table) {
        return expander.withOrigin("origin").withCohort("wave").expand(shuffled(table, 1));
    }

    private static TableBuilder builder(Histories truth, Style style, ColumnSpec... own) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(own));
        columns.add(new ColumnSpec("id", style.ids()));
        columns.add(new ColumnSpec("origin", style.times()));
        COVARIATES.forEach(name -> columns.add(truth.covariates().column(name).spec()));
        return Table.builder(new TableSpec(columns));
    }

    private static Object[] row(Histories truth, Style style, int stay, Object... own) {
        List<Object> cells = new ArrayList<>(Arrays.asList(own));
        cells.add(style.id(truth.patient(stay)));
        cells.add(style.time(truth.patient(stay), 0));
        for (String name : COVARIATES) {
            Column column = truth.covariates().column(name);
            cells.add(column.type() == ColumnType.TEXT ? column.text(stay) : (Object) column.number(stay));
        }
        return cells.toArray();
    }

    private static String name(Histories truth, int state) {
        return state == Histories.CENSORED ? null : truth.scheme().states().get(state);
    }
}
