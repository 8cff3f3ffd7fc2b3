package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
        work.run("model: {file: fit/multistate.model}\npublish: true", "shared");
        work.run("model: {file: shared/published.model}\n" + predict, "out");
        assertThat(work.numbers("out/probabilities.csv", "probability"))
                .containsExactly(work.numbers("fit/probabilities.csv", "probability"), within(0.01))
                .isNotEqualTo(work.numbers("fit/probabilities.csv", "probability"));
    }
}
