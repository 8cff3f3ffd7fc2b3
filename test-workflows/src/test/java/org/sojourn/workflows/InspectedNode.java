package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** What the driver wrote down about a node, with the checks that every node must pass. */
record InspectedNode(Path folder) {
    String message() throws IOException {
        return text("message.txt");
    }

    /** A node that an earlier release executed may lack columns that were added since, and must have lost none. */
    void check(boolean executes, boolean predates) throws IOException {
        String node = text("name.txt") + " #" + folder.getFileName();
        assertThat(text("executed.txt"))
                .as("Whether %s executed; it says: %s", node, message())
                .isEqualTo(String.valueOf(executes));
        assertThat(message()).as("Message of %s", node).doesNotContain("does not match spec");
        for (Path file : Folders.list(folder)) {
            String name = file.getFileName().toString();
            if (name.endsWith(".executed.spec") && predates) {
                assertThat(columns(Files.readAllLines(folder.resolve(name.replace("executed", "configured")))))
                        .as("Columns %s of %s", name, node)
                        .containsSubsequence(columns(Files.readAllLines(file)));
            } else if (name.endsWith(".executed.spec") && executes) {
                assertKept(folder.resolve(name.replace("executed", "configured")), file, node);
                Path unrun = folder.resolve(name.replace("executed", "unrun"));
                if (Files.exists(unrun)) {
                    assertKept(unrun, file, node);
                }
            } else if (name.endsWith(".png")) {
                BufferedImage image = ImageIO.read(file.toFile());
                assertThat(image.getWidth())
                        .as("Width of figure %s of %s", name, node)
                        .isGreaterThan(500);
            } else if (name.equals("copy.html")) {
                assertThat(text(name))
                        .as("View of an unexecuted copy of %s", node)
                        .contains("Execute the node");
            } else if (name.endsWith(".json")) {
                assertThat(text(name))
                        .as("Dialog of %s", node)
                        .contains("ui_schema")
                        .doesNotContain("internalError", "comboBox");
                assertThat(text("icon.txt")).as("Icon of %s", node).contains("/org/sojourn/");
            }
        }
    }

    void assertOffersBeforeRunning(String choice) throws IOException {
        assertThat(text("dialog-unrun.json"))
                .as("Choices of node %s", folder.getFileName())
                .contains("\"id\":\"" + choice + "\"");
    }

    void assertConfiguredBeforeRunning() {
        assertThat(folder.resolve("1.unrun.spec"))
                .as("Spec of node %s before anything has run", folder.getFileName())
                .exists();
    }

    /** Execution may add properties, such as a scheme that only the rows show. It may change nothing. */
    private static void assertKept(Path promised, Path executed, String node) throws IOException {
        List<String> before = Files.readAllLines(promised);
        List<String> after = new ArrayList<>(Files.readAllLines(executed));
        after.removeIf(line -> line.startsWith("property of ") && !before.contains(line));
        assertThat(after).as("Spec %s of %s", promised.getFileName(), node).containsExactlyInAnyOrderElementsOf(before);
        assertThat(columns(after)).as("Column order of %s", node).isEqualTo(columns(before));
    }

    private static List<String> columns(List<String> spec) {
        return spec.stream().filter(line -> !line.startsWith("property of ")).toList();
    }

    String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
