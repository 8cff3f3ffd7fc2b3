package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.engine.example.Examples;

class CompareAndPublishTest {
    private static final String STUDY = Workspace.MGUS + "model: {covariates: [age, sex]}\n";

    private Workspace work;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        work.write("patients.csv", Examples.mgus2().patients());
        work.write("profiles.csv", Examples.mgus2().profiles());
    }

    @Test
    void thePatientsAndTheirExpandedTableAreTheSameStandardPopulation() throws IOException {
        work.run(STUDY + "compare: {times: [24]}", "own");
        for (String population : List.of("patients.csv", "own/expanded.csv")) {
            work.run(STUDY + "compare: {times: [24], population: " + population + "}", "out");
            assertThat(work.numbers("out/standardised.csv", "probability"))
                    .containsExactly(work.numbers("own/standardised.csv", "probability"), within(1e-12));
        }
    }

    @Test
    void aSavedModelIsPublishedAndPredictsWithoutData() throws IOException {
        String predict = "predict: {profiles: profiles.csv, times: [120]}";
        work.run(STUDY + predict, "fit");
        String warnings = work.run("model: {file: fit/multistate.model}\npublish: true", "shared")
                .err();
        Matcher afterMove = Pattern.compile("just moved, probabilities change by up to ([0-9.]+) .*from PCM")
                .matcher(warnings);
        assertThat(afterMove.find()).as(warnings).isTrue();
        work.run("model: {file: shared/published.model}\n" + predict, "out");
        double[] published = work.numbers("out/probabilities.csv", "probability");
        double[] original = work.numbers("fit/probabilities.csv", "probability");
        double[] errors = work.numbers("fit/probabilities.csv", "std_error");
        double[] ahead = work.numbers("fit/probabilities.csv", "time_ahead");
        double warned = Double.parseDouble(afterMove.group(1));
        assertThat(published).hasSameSizeAs(original).isNotEqualTo(original);
        for (int row = 0; row < original.length; row++) {
            // About 20 progressed patients are at risk at a time, so one move weighs more than 0.01, as the warning
            // says.
            boolean progressed = ahead[row] < 120 && original[row] > 0;
            assertThat(published[row])
                    .isCloseTo(original[row], within(progressed ? Math.min(errors[row] / 2, warned) : 0.01));
        }
    }
}
