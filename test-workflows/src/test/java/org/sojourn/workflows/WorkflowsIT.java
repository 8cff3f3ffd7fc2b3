package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.driver.Driver;

/** Runs the test workflows and the templates in KNIME, with the bundles of the update site. KNIME starts twice. */
class WorkflowsIT {
    private static final Path WORK = Folders.MODULE.resolve("target/runs");
    private static final String CHOSEN = System.getProperty("workflows", ".*");
    private static final String RELOAD = "reload";
    private static final String CANCELLATION = "cancellation";
    private static final String MODEL_FILES = "model-files";

    private static final Plan FIRST = new Plan();
    private static final Plan SECOND = new Plan();
    private static final Map<WorkflowCase, Plan> CASES = new LinkedHashMap<>();
    private static KnimeInstallation knime;
    private static Set<String> filesBefore;

    @BeforeAll
    static void runAll() throws Exception {
        knime = KnimeInstallation.fromProperty();
        filesBefore = knime.snapshot();
        Path area = Folders.emptied(WORK).resolve("configuration");
        knime.configure(area);

        ExampleFiles.write(Files.createDirectories(WORK.resolve("data")));
        Processes.runStudy(
                Files.copy(Folders.MODULE.resolve("study.yaml"), WORK.resolve("study.yaml")), WORK.resolve("cli"));
        for (Path source : Folders.list(Folders.MODULE)) {
            if (Files.exists(source.resolve("expected.txt"))) {
                Path copy = Folders.copy(source, WORK.resolve(source.getFileName()));
                if (copy.getFileName().toString().matches(CHOSEN)) {
                    plan(copy);
                    if (Files.exists(copy.resolve("study.yaml"))) {
                        Processes.runStudy(copy.resolve("study.yaml"), copy.resolve("cli"));
                    }
                }
            }
        }
        FIRST.run(knime, area, WORK.resolve("first"));

        if (RELOAD.matches(CHOSEN)) {
            Files.move(WORK.resolve("reload/data/late.csv"), WORK.resolve("reload/data/profiles.csv"));
        }
        SECOND.run(knime, area, WORK.resolve("second"));
        if (MODEL_FILES.matches(CHOSEN)) {
            Processes.runStudy(WORK.resolve("model-files/predict.yaml"), WORK.resolve("model-files/cli"));
        }
    }

    private static void plan(Path folder) throws IOException {
        String name = folder.getFileName().toString();
        if (name.equals(CANCELLATION)) {
            FIRST.add(name, List.of("cancel", folder.toString()));
            return;
        }
        WorkflowCase workflow = new WorkflowCase(name, folder);
        Plan plan = name.equals(RELOAD) ? SECOND : FIRST;
        CASES.put(workflow, plan);
        if (name.startsWith("template-")) {
            Path archive = Folders.ROOT.resolve("templates/target/" + name.replace("template-", "") + ".knwf");
            Path saved = folder.resolve("saved");
            workflow.addTo(plan, saved, "-workflowFile=" + archive, "-destDir=" + saved, "-reset");
            return;
        }
        if (name.equals(RELOAD)) {
            // A missing input file stops this run halfway.
            FIRST.add(name, List.of("batch", "-workflowDir=" + folder));
        } else if (name.equals(MODEL_FILES)) {
            ModelFiles.write(WORK.resolve("cli/multistate.model"), Files.createDirectories(folder.resolve("data")));
        }
        workflow.addTo(plan, folder, "-workflowDir=" + folder);
    }

    @TestFactory
    Stream<DynamicTest> workflowsGiveWhatIsExpected() {
        return CASES.entrySet().stream()
                .map(run -> dynamicTest(run.getKey().name(), () -> {
                    try {
                        run.getKey().check(run.getValue().log(run.getKey().name()));
                    } catch (AssertionError e) {
                        throw new AssertionError(
                                "In the workflow " + run.getKey().name() + ": " + e.getMessage(), e);
                    }
                }));
    }

    @Test
    void theReloadedWorkflowWasSavedHalfExecuted() throws IOException {
        assumeTrue(RELOAD.matches(CHOSEN));
        assertThat(FIRST.log(RELOAD)).contains(Driver.EXIT_CODE + 4);
        // The Expander's warning would be logged again if it had run again.
        assertThat(FIRST.log(RELOAD)).contains("Multistate Expander");
        assertThat(SECOND.log(RELOAD).split(Driver.EXIT_CODE)[0]).doesNotContain("Multistate Expander");
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() {
        assumeTrue(CANCELLATION.matches(CHOSEN));
        assertThat(FIRST.log(CANCELLATION))
                .contains("running with progress: true", "cancelled: true")
                .doesNotContain("ERROR");
    }

    @Test
    void theInstallationIsUnchanged() throws IOException {
        assertThat(knime.snapshot()).isEqualTo(filesBefore);
    }
}
