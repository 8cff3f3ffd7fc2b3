package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A workflow with the first release's ten nodes, saved executed. It holds patients, so it is kept outside the project. */
class ReleasedWorkflowIT {
    private static final String NAME = "ten-nodes-executed";

    @Test
    void itOpensWholeAndExecutesAgain() throws Exception {
        Path archive = Folders.ROOT.resolveSibling("shared/released/" + NAME + ".tar.gz");
        assumeTrue(Files.exists(archive) && NAME.matches(System.getProperty("workflows", ".*")));
        Path work = Folders.emptied(Folders.MODULE.resolve("target/released"));
        Processes.run(List.of("tar", "-xzf", archive.toString(), "-C", work.toString()), work.resolve("tar.log"));
        Path folder = work.resolve(NAME);
        Path opened = work.resolve("opened");
        Files.write(
                folder.resolve("expected.txt"),
                List.of("2.2 contains ../opened/2/2.csv", "3.2 contains ../opened/3/2.csv"));

        WorkflowCase again = new WorkflowCase(NAME, folder);
        Plan plan = new Plan();
        plan.add("opening", List.of("inspect", folder.toString(), opened.toString()));
        again.addTo(plan, folder, "-workflowDir=" + folder, "-reset");
        KnimeInstallation knime = KnimeInstallation.fromProperty();
        knime.configure(work.resolve("configuration"));
        plan.run(knime, work.resolve("configuration"), work.resolve("plan"));

        assertThat(plan.log("opening")).doesNotContain("ERROR");
        assertThat(Folders.list(opened)).hasSize(14);
        for (Path node : Folders.list(opened)) {
            new InspectedNode(node).check(true, true);
        }
        again.check(plan.log(NAME));
    }
}
