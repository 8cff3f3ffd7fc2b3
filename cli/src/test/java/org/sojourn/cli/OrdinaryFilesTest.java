package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as people keep them, read by the study file's keys alone. */
class OrdinaryFilesTest {
    private static final String WIDE = """
            data: data.csv
            layout: wide
            states: [Ward, {name: ICU, time: icu}, {name: Death, time: death}]
            transitions: [Ward -> ICU, Ward -> Death, ICU -> Death]
            """;

    private Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    @Test
    void oneTimeAndOneOutcomeWithoutAnId() throws IOException {
        work.write("data.csv", "days,outcome\n3,1.0\n4,2\n5,Still here\n6,9\n");
        work.run("""
                data: data.csv
                layout: stays
                columns: {to: outcome, exit: days}
                states: [Ward, {name: Home, values: 1}, {name: Death, values: [2]}]
                censoringLabel: [Still here, 9]""", "out");
        assertThat(moves()).containsExactly("1 Home 3", "2 Death 4");
        assertThat(work.column("out/counts.csv", "stays")).containsOnly("4");
    }

    @Test
    void aFromColumnThatIsOnlyMisnamedIsNotDoneWithout() throws IOException {
        work.write("data.csv", "id,state,to,entry,exit\n1,Ward,ICU,0,2\n2,ICU,Death,0,2\n");
        assertThat(work.attempt("{data: data.csv, id: id, layout: stays}", "out")
                        .err())
                .contains("no column \"from\"");
    }

    @Test
    void threeNamedColumnsNeedNoFromUnlessOneLooksThePart() throws IOException {
        String study = "data: data.csv\nlayout: stays\ncolumns: {to: event, entry: start, exit: stop}";
        work.write("data.csv", "start,stop,event\n60,72,Death\n65,70,0\n");
        work.run(study, "out");
        assertThat(moves()).containsExactly("1 Death 72");
        work.write("data.csv", "unit,start,stop,event\nICU,60,72,Death\nWard,65,70,0\n");
        assertThat(work.attempt(study, "out").err()).contains("columns.from", "start.state");
    }

    @Test
    void readmissionsUnderOneIdSurviveAnExpandedFile() throws IOException {
        work.write(
                "data.csv",
                "id,admitted,icu,death,end\n1,2020-03-01,,,2020-03-09\n1,2020-10-01,,2020-10-05,\n2,2020-03-01,,2020-03-03,\n");
        work.run(WIDE + "origin: admitted\nendOfFollowUp: end", "out");
        assertThat(moves()).containsExactly("1 Death 4", "2 Death 2");
        work.run("data: out/expanded.csv\nlayout: expanded", "again");
        assertThat(work.column("again/counts.csv", "stays")).containsOnly("3");
        assertThat(work.run(WIDE + "origin: admitted\nendOfFollowUp: end\nmodel: {cluster: id}", "named")
                        .err())
                .contains("rest on 2 clusters");
    }

    @Test
    void anIdOfSeveralColumnsKeepsItsPersonThroughAnExpandedFile() throws IOException {
        work.write(
                "data.csv",
                "id,site,admitted,icu,death\n007,A,01/03/2020,,13/03/2020\n007,A,01/10/2020,,05/10/2020\n7,B,01/03/2020,,02/03/2020\n");
        work.run(
                WIDE + "id: [site, id, admitted]\nperson: id\ncohort: site\norigin: admitted\nmodel: {robust: true}",
                "out");
        assertThat(moves())
                .containsExactly("B/7/2020-03-01 Death 1", "A/007/2020-03-01 Death 12", "A/007/2020-10-01 Death 4");
        assertThat(work.column("out/expanded.csv", "person")).containsOnly("7", "007");
        work.run("data: out/expanded.csv\nlayout: expanded\nperson: person", "again");
        assertThat(work.column("again/characteristics.csv", "covariate"))
                .contains("site")
                .doesNotContain("person");
    }

    @Test
    void aCodeForTheWholeFileMayNotEraseATime() throws IOException {
        work.write("data.csv", "id,icu,death,bmi\n99,,99,99\n2,3,120,unknown\n3,,7,30\n");
        assertThat(work.attempt(WIDE + "csv: {missing: [99]}", "out").err())
                .contains("line 2", "\"death\"", "could as well be a time", "missingCodes");
        work.run(WIDE + "missingCodes: {bmi: [99, unknown]}", "out");
        assertThat(moves()).containsExactly("2 ICU 3", "2 Death 120", "3 Death 7", "99 Death 99");
        assertThat(work.column("out/expanded.csv", "bmi")).containsOnly("", "30");
    }

    @Test
    void aCodeBeyondAllTimesIsMissingButAnIdIsKept() throws IOException {
        work.write("data.csv", "id,icu,death\n999,999,9\n2,-1,5\n");
        assertThat(work.run(WIDE + "csv: {missing: [999, -1]}", "out").err())
                .contains("kept as an id", "read as missing and not as a time");
        assertThat(moves()).containsExactly("2 Death 5", "999 Death 9");
    }

    @Test
    void aPlaceholderDateIsListedAsItIsWritten() throws IOException {
        work.write("data.csv", "id,admitted,icu,death\n1,01/03/2020,31/12/9999,13/03/2020\n");
        assertThat(work.attempt(WIDE + "origin: admitted", "out").err()).contains("placeholder");
        for (String code : List.of("31/12/9999", "9999-12-31")) {
            work.run(WIDE + "origin: admitted\nmissingCodes: {icu: " + code + "}", "out");
            assertThat(moves()).containsExactly("1 Death 12");
        }
    }

    @Test
    void zonedTimesCountOnTheirLocalDayBesidePlainDates() throws IOException {
        work.write(
                "data.csv",
                "id,admitted,icu,death\n1,2021-03-01T21:30:00-05:00,2021-03-05T22:00:00-05:00,2021-03-05\n");
        work.run(WIDE + "origin: admitted", "out");
        assertThat(moves()).containsExactly("1 ICU 4", "1 Death 4.5");
    }

    @Test
    void aNoteMayHaveLineBreaksButSwallowedRowsArePointedOut() throws IOException {
        work.write("data.csv", "id,icu,death,note\n1,,4,\"Seen at noon.\nFever, cough, headache, tired\"\n2,,5,\n");
        assertThat(work.run(WIDE + "keep: []", "out").err()).doesNotContain("quote");
        assertThat(moves()).hasSize(2);
        work.write("data.csv", "id,icu,death,note\n1,,4,\"open\n2,,5,\n3,,6,closed\"\n");
        assertThat(work.run(WIDE, "out").err()).contains("line 2", "look like rows");
    }

    /** The id, the state entered and the time of each move. */
    private List<String> moves() throws IOException {
        return Files.readAllLines(work.path("out/expanded.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[6].equals("1"))
                .map(cells -> cells[0] + " " + cells[2] + " " + cells[5])
                .toList();
    }
}
