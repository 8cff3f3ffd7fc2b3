package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cohort gives the same model however its file is laid out and spelled. */
class LayoutsTest {
    private static final String COMMON = """
            id: id
            cohort: site
            transitions: [Ward -> ICU, Ward -> Death, ICU -> Death]
            model:
              covariates: [age, smoker]
              reference: {smoker: No, site: 1.0}
              transitions: {ICU -> Death: {entryTime: yes}}
            """;

    private final List<String> stays = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private final List<String> mstate = new ArrayList<>();
    private Workspace work;

    @BeforeEach
    void fitTheWideTable(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        Random random = new Random(1);
        List<String> wide = new ArrayList<>();
        for (int patient = 0; patient < 200; patient++) {
            String own = (1 + random.nextInt(2)) + "," + (40.5 + random.nextInt(50)) + ","
                    + (random.nextBoolean() ? "Yes" : "No");
            int icu = random.nextBoolean() ? 1 + random.nextInt(5) : 0;
            int end = icu + 1 + random.nextInt(20);
            boolean dead = random.nextInt(3) > 0;
            wide.add(patient + "," + own + "," + (icu > 0 ? icu : "") + "," + (dead ? end : "") + "," + end);
            addOtherLayouts(patient, own, icu, end, dead);
        }
        work.write("wide.csv", table("id,site,age,smoker,icu,death,last", wide));
        work.run(COMMON + """
                data: wide.csv
                layout: wide
                states: [Ward, {name: ICU, time: icu}, {name: Death, time: death}]
                endOfFollowUp: last
                """, "wide");
        assertThat(work.column("wide/coefficients.csv", "term")).contains("smoker=Yes", "site=2", "entry_time");
    }

    @Test
    void aWideTablesSchemeIsInferredAndCanBeFedBack() throws IOException {
        String study = COMMON.replaceFirst("transitions: .*\n", "") + """
        data: wide.csv
        layout: wide
        states: [Ward, {name: ICU, time: icu}, {name: Death, time: death}]
        endOfFollowUp: last
        """;
        work.run(study, "inferred");
        work.run(study + "transitions: inferred/scheme.csv\n", "fed");
        assertThat(work.path("inferred/coefficients.csv")).hasSameTextualContentAs(work.path("wide/coefficients.csv"));
        assertThat(work.path("fed/coefficients.csv")).hasSameTextualContentAs(work.path("wide/coefficients.csv"));
        work.write("edited.csv", "from,to\nWard,ICU\nICU,Death\n");
        assertThat(work.attempt(study + "transitions: edited.csv\n", "edited").err())
                .contains("Ward -> Death");
        assertThat(work.attempt(study + "transitions: absent.csv\n", "absent").err())
                .contains("absent.csv");
    }

    @Test
    void profilesMayHaveDates() throws IOException {
        String study = "model: {file: wide/multistate.model}\npredict: {times: [12], ";
        work.write("numbers.csv", "site,age,smoker,state,time,entry_time\n1,60,No,ICU,4,2\n");
        work.write("dates.csv", "site,age,smoker,state,admitted,entry_time\n1,60,No,ICU,2024-02-27,2024-02-29\n");
        work.run(study + "profiles: numbers.csv}", "numbers");
        work.run(study + "profiles: dates.csv, asOf: 2024-03-02, columns: {origin: admitted}}", "dates");
        assertThat(work.path("dates/probabilities.csv"))
                .hasSameTextualContentAs(work.path("numbers/probabilities.csv"));
    }

    @Test
    void staysWithLongIds() throws IOException {
        work.write("stays.csv", table("id,site,age,smoker,from,to,start,stop", stays));
        assertSameModel("data: stays.csv\nlayout: stays\ncolumns: {entry: start, exit: stop}");
        assertThat(work.column("out/expanded.csv", "id")).contains("900000000000000001");
    }

    @Test
    void aLogInDatesFromAEuropeanSpreadsheet() throws IOException {
        String text = "Bed log\r\n\r\n"
                + table("ID,Site,Age,Smoker,State,Time", log).replace(',', ';').replace('.', ',');
        Files.writeString(work.path("log.csv"), text, StandardCharsets.UTF_16);
        assertSameModel("data: log.csv\nlayout: log");
        assertThat(work.column("out/expanded.csv", "id")).contains("007");
    }

    @Test
    void itsOwnExpandedTable() throws IOException {
        assertSameModel("data: wide/expanded.csv\nlayout: expanded");
        assertThat(work.path("out/counts.csv")).hasSameTextualContentAs(work.path("wide/counts.csv"));
    }

    @Test
    void mstatesLongFormat() throws IOException {
        work.write("long.csv", table("id,site,age,smoker,from,to,trans,Tstart,Tstop,status", mstate));
        assertSameModel("data: long.csv\nlayout: expanded\nstates: [Ward, ICU, Death]");
        assertThat(work.column("out/fits.csv", "to")).containsExactly("ICU", "Death", "Death");
    }

    @Test
    void aColumnOfTheLayoutCanBeACovariateToo() throws IOException {
        work.write("stays.csv", table("id,site,age,smoker,from,to,start,stop", stays));
        work.run("""
                data: stays.csv
                id: id
                layout: stays
                columns: {entry: start, exit: stop}
                keep: smoker
                model: {transitions: {ICU -> Death: {covariates: start}}}
                """, "out");
        assertThat(work.column("out/coefficients.csv", "term")).containsExactly("start");
        assertThat(Files.readAllLines(work.path("out/expanded.csv")).get(0)).endsWith("status,start,smoker");
    }

    @Test
    void theRulesForRecordedData() throws IOException {
        work.write("recorded.csv", """
                id,sp,vent,vent_end,home,ward
                1,0,2,,10,007
                2,,3,5,9,008
                3,,,,4,009
                """);
        work.run("""
                data: recorded.csv
                id: id
                layout: wide
                start: {states: [Mild, Severe]}
                resolution: 0.5
                states:
                  - Mild
                  - {name: Severe, time: sp, implied: true}
                  - {name: Vent, time: vent}
                  - {name: Recovery, after: vent_end, fixedStay: {before: Home, duration: 2}}
                  - {name: Home, time: home}
                transitions: [Mild -> Severe, Mild -> Home, Severe -> Vent, Vent -> Recovery, Recovery -> Home]
                """, "out");
        assertThat(Files.readAllLines(work.path("out/expanded.csv")))
                .contains(
                        "1,Severe,Vent,3,0,2,1,007",
                        "1,Recovery,Home,5,8,10,1,007",
                        "2,Severe,Vent,3,3,3.25,1,008",
                        "2,Recovery,Home,5,5,9,1,008",
                        "3,Mild,Home,2,0,4,1,009");
    }

    private void addOtherLayouts(int patient, String own, int icu, int end, boolean dead) {
        String longId = (900_000_000_000_000_000L + patient) + "," + own;
        String textId = "%03d,%s".formatted(patient, own);
        String last = icu > 0 ? "ICU" : "Ward";
        int wardExit = icu > 0 ? icu : end;
        log.add(textId + ",ward," + date(patient));
        mstate.add(textId + ",1,2,1,0," + wardExit + "," + (icu > 0 ? 1 : 0));
        mstate.add(textId + ",1,3,2,0," + wardExit + "," + (icu == 0 && dead ? 1 : 0));
        if (icu > 0) {
            stays.add(longId + ",Ward,ICU,0," + icu);
            log.add(textId + ",ICU," + date(patient + icu));
            mstate.add(textId + ",2,3,3," + icu + "," + end + "," + (dead ? 1 : 0));
        }
        stays.add(longId + "," + last + "," + (dead ? "Death" : "NA") + "," + icu + "," + end);
        log.add(textId + "," + (dead ? "DEATH" : last) + "," + date(patient + end));
    }

    private void assertSameModel(String layout) throws IOException {
        work.run(COMMON + layout, "out");
        assertThat(work.numbers("out/coefficients.csv", "estimate"))
                .containsExactly(work.numbers("wide/coefficients.csv", "estimate"), within(1e-10));
    }

    private static String date(int day) {
        return LocalDate.of(2020, 2, 1).plusDays(day).format(DateTimeFormatter.ofPattern("dd/MM/uuuu"));
    }

    private static String table(String header, List<String> rows) {
        Collections.shuffle(rows, new Random(2));
        return header + "\n" + String.join("\n", rows) + "\n";
    }
}
