package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.cli.Workspace.MGUS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.cli.Workspace.Outcome;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import picocli.CommandLine;

/** Each mistake gives one message that names its cause, a non-zero exit, and no output. */
class BadInputTest {
    private static final String MODEL = MGUS + "model: {covariates: [age, sex]}\n";

    private Workspace work;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        Table patients = Examples.mgus2().patients();
        Column age = patients.column("age");
        work.write(
                "patients.csv",
                patients.with(Column.ofNumbers(
                                "age_months",
                                IntStream.range(0, age.size())
                                        .mapToDouble(row -> 12 * age.number(row))
                                        .toArray()))
                        .with(Column.ofTexts(
                                "name",
                                IntStream.range(0, age.size())
                                        .mapToObj(row -> "patient " + row)
                                        .toArray(String[]::new))));
        work.write("empty.csv", patients.select(new int[0]));
        work.write("unseen.csv", "id,decade,age,sex\na,1970s,60,X\n");
        work.write("stays.csv", "id,from,to,entry,exit\n1,Ward,ICY,0,3\n");
        work.write("ties.csv", "id,state,time\n1,Ward,0\n1,ICU,3\n1,Death,3\n");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(MGUS.replace("ptime", "ptme"), "no column \"ptme\"", "Did you mean \"ptime\"?"),
                mistake(MGUS.replace("patients.csv", "patient.csv"), "no file", "Did you mean patients.csv?"),
                mistake(MGUS.replace("patients.csv", "empty.csv"), "empty.csv", "no rows"),
                mistake(MGUS.replace("PCM -> Death", "PMC -> Death"), "line 7", "Unknown state \"PMC\"", "\"PCM\"?"),
                mistake("data: stays.csv\nid: id\nlayout: stays\ntransitions: Ward -> ICU", "Patient 1", "\"ICY\""),
                mistake(
                        "data: ties.csv\nid: id\nlayout: log\nsameDayMoves: stop",
                        "Patient 1",
                        "is sameDayMoves (keepAll, skipState, stop)"),
                mistake(MGUS + "model: {covariates: [age, age_months]}", "age_months", "is model.allowRedundant"),
                mistake(MGUS + "model: {covariates: [age, ID]}", "\"ID\" is the id"),
                mistake(MGUS + "model: {covariates: name}", "\"name\"", "different values"),
                mistake(MGUS + "model: {covariates: sex, reference: {sex: X}}", "sex", "\"X\""),
                mistake(MODEL + "predict: {profiles: unseen.csv, times: 5, unpredictable: stop}", "sex", "\"X\""),
                mistake(MODEL + "predict: {profiles: stays.csv, times: 5}", "stays.csv has no column \"decade\""),
                mistake(MGUS + "modle: {}", "line 8", "Unknown key \"modle\"", "Did you mean \"model\"?"),
                mistake(MGUS + "model:\n  centre: true", "line 9", "Did you mean \"center\"?"),
                mistake(MGUS + "model: {ties:breslow}", "space after the colon"),
                mistake(MGUS + "model: {ties: efrom}", "model.ties", "Did you mean \"efron\"?"),
                mistake(MGUS + "model: {center: maybe}", "model.center", "true or false"),
                mistake(MGUS + "model:\n  covariates: age, sex", "[age, sex]"),
                mistake(MGUS + "model:\n\tties: efron", "line 9", "not tabs"),
                mistake(MGUS + "model: {rules: {level: 0.1}}", "without build: auto"),
                mistake(MGUS + "model: {transitions: {PCM -> MGUS: {}}}", "no transition PCM -> MGUS"),
                mistake(MGUS + "model: {transitions: {PCM -> Death: {}, pcm->death: {}}}", "listed twice"),
                mistake(MGUS + "model: {file: patients.csv}", "not a Sojourn model"),
                mistake(MGUS + "csv: {types: {sxe: text}}", "csv.types", "Did you mean \"sex\"?"),
                mistake(MGUS + "id: other", "line 8", "already on line 2"),
                mistake(MGUS + "markovTest:", "needs a model"),
                mistake(MODEL + "markovTest: {resamples: 100000000}", "line 9", "markovTest.resamples", "1,000,000"),
                mistake(MODEL + "markovTest: {resamples: 2.5}", "whole number"),
                mistake(MGUS + "format: 2\nnewKey: 1", "reads format 1"),
                mistake(MGUS + "#".repeat(1_000_000), "bytes in the study file"),
                mistake("model: {}", "\"data\" is needed"),
                mistake("id,age\n1,2", "not a study file"),
                mistake("", "is empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void namesTheCause(String study, String[] phrases) throws IOException {
        Outcome outcome = work.attempt(study, "out");
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.err().lines().filter(line -> !line.startsWith("Warning: ")))
                .singleElement()
                .asString()
                .startsWith("Error: ")
                .contains(phrases);
        assertThat(outcome.out()).isEmpty();
        assertThat(work.folder().toFile().list()).allMatch(name -> name.endsWith(".csv") || name.endsWith(".yaml"));
    }

    @Test
    void aFailedRunLeavesTheEarlierResults() throws IOException {
        work.run(MODEL, "out");
        String before = Files.readString(work.path("out/coefficients.csv"));
        String failing = MGUS + "model: {covariates: age}\npredict: {profiles: stays.csv, times: 5}";
        assertThat(work.attempt(failing, "out").exitCode()).isEqualTo(1);
        assertThat(work.path("out/coefficients.csv")).hasContent(before);
    }

    @Test
    void aModelCutShortIsRefused() throws IOException {
        work.run(MODEL, "out");
        byte[] model = Files.readAllBytes(work.path("out/multistate.model"));
        Files.write(work.path("cut.model"), Arrays.copyOf(model, model.length / 2));
        assertThat(work.attempt("model: {file: cut.model}", "again").err()).contains("cut.model", "cut short");
    }

    @Test
    void theShortWayReadsOnlyWhatPicocliReadsAlike() {
        for (String line : List.of("run a.yaml --out b", "run run --out demo --threads 12")) {
            String[] args = line.split(" ");
            Object parsed = new CommandLine(Main.class)
                    .parseArgs(args)
                    .subcommand()
                    .commandSpec()
                    .userObject();
            assertThat(RunCommand.plain(List.of(args)).orElseThrow())
                    .usingRecursiveComparison()
                    .comparingOnlyFields("study", "folder", "threads", "debug")
                    .isEqualTo(parsed);
        }
        assertThat(List.of(
                        "run -h --out b",
                        "run a --out --debug",
                        "run a --out b --threads 0",
                        "run a --out b --debug",
                        "demo a --out b",
                        "run a b c"))
                .allMatch(line -> RunCommand.plain(List.of(line.split(" "))).isEmpty());
    }

    @Test
    void aWrongCommandGetsTheUsage() {
        Outcome outcome = Workspace.command("run", "study.yaml");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("--out", "Usage");
        assertThat(Workspace.command("demo", "--threads", "0").exitCode()).isEqualTo(2);
        assertThat(Workspace.command("demo", "--example", "mgus").err()).contains("Did you mean \"mgus2\"?");
    }

    private static Arguments mistake(String study, String... phrases) {
        return Arguments.of(study, phrases);
    }
}
