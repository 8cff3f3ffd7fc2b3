package org.sojourn.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private final List<Path> inputs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void leavesNothingWithoutACommit() throws IOException {
        try (OutputFolder output = OutputFolder.forResults(folder.resolve("new/results"), inputs, warnings::add)) {
            Files.writeString(output.file("a.csv"), "half");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesTheEarlierRunAndKeepsOtherFiles() throws IOException {
        run("first", "a.csv", "b.csv", "figures/c.png");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        run("second", "a.csv");
        assertThat(folder.toFile().list()).containsOnly("a.csv", "notes.txt", "figures", ".sojourn-results");
        assertThat(folder.resolve("figures")).isEmptyDirectory();
        assertThat(folder.resolve("a.csv")).hasContent("second");
        assertThat(warnings).isEmpty();
    }

    @Test
    void setsAsideWhatTheUserWroteOrEdited() throws IOException {
        run("first", "a.csv");
        Files.writeString(folder.resolve("a.csv"), "edits");
        Files.writeString(folder.resolve("b.csv"), "mine");
        run("second", "b.csv");
        assertThat(folder.resolve("a.csv")).doesNotExist();
        assertThat(folder.resolve("a.kept-1.csv")).hasContent("edits");
        assertThat(folder.resolve("b.kept-1.csv")).hasContent("mine");
        assertThat(warnings).singleElement().asString().contains("a.kept-1.csv", "b.kept-1.csv");
    }

    @Test
    void neitherOverwritesNorRemovesAnInput() throws IOException {
        run("first", "a.csv");
        inputs.add(folder.resolve("./a.csv"));
        assertThatThrownBy(() -> run("second", "a.csv")).hasMessageContaining("would overwrite the input");
        run("third", "b.csv");
        assertThat(folder.resolve("a.csv")).hasContent("first");
    }

    @Test
    void restoresTheEarlierRunIfAFileCannotBeMovedIn() throws IOException {
        run("first", "a.csv");
        Files.writeString(folder.resolve("figures"), "a file where a folder must go");
        assertThatThrownBy(() -> run("second", "a.csv", "figures/c.png")).isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsOnly("a.csv", "figures", ".sojourn-results");
        assertThat(folder.resolve("a.csv")).hasContent("first");
    }

    private void run(String content, String... names) throws IOException {
        try (OutputFolder output = OutputFolder.forResults(folder, inputs, warnings::add)) {
            for (String name : names) {
                Files.writeString(output.file(name), content);
            }
            output.commit();
        }
    }
}
