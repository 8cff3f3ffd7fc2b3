package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.driver.Driver;

/** One workflow's run in the batch application, judged by its expected.txt. The README explains that file. */
final class WorkflowCase {
    private static final Pattern PROBLEM =
            Pattern.compile("^(ERROR|FATAL|!ENTRY \\S+ 4 ).*|.*(CODING PROBLEM|does not match spec).*");

    private final String name;
    private final Path folder;
    private final Path inspected;
    private final List<String[]> expectations;

    /** The folder is a working copy. */
    WorkflowCase(String name, Path folder) throws IOException {
        this.name = name;
        this.folder = folder;
        inspected = folder.resolveSibling(folder.getFileName() + ".inspected");
        expectations = Files.readAllLines(folder.resolve("expected.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" ", 3))
                .toList();
    }

    String name() {
        return name;
    }

    /** Runs and saves the workflow, and loads it again to look at it. That also tests saving. */
    void addTo(Plan plan, Path saved, String... source) {
        List<String> batch = new ArrayList<>(List.of("batch", "-failonloaderror"));
        batch.addAll(List.of(source));
        said("argument")
                .forEach(words ->
                        batch.add(words[2].replace("{folder}", folder.toUri().toString())
                                .replace("{path}", folder + "/")
                                .replace("{root}", Folders.ROOT + "/")));
        plan.add(name, batch);
        plan.add(name, List.of("inspect", saved.toString(), inspected.toString()));
    }

    void check(String log) throws IOException {
        List<String> failures = said("fails").map(words -> words[2]).toList();
        assertThat(log.lines()
                        .filter(line -> PROBLEM.matcher(line).matches())
                        .filter(line -> failures.stream().noneMatch(line::contains))
                        .filter(line -> said("logs").noneMatch(words -> line.contains(words[2]))))
                .as("Errors in the log")
                .isEmpty();
        for (Path node : Folders.list(inspected)) {
            String number = node.getFileName().toString();
            boolean stops = said("fails").anyMatch(words -> words[0].equals(number));
            new InspectedNode(node).check(!stops, said("predates").anyMatch(words -> words[0].equals(number)));
        }
        assertThat(log).contains(Driver.EXIT_CODE + (failures.isEmpty() ? 0 : 4));
        for (String[] words : expectations) {
            check(words, log);
        }
    }

    private void check(String[] words, String log) throws IOException {
        switch (words[1]) {
            case "rows" ->
                assertThat(table(words[0]).rows().size())
                        .as("Rows of %s", words[0])
                        .isEqualTo(Integer.parseInt(words[2]));
            case "equals" -> table(words[0]).assertEquals(table(words[2]));
            case "contains" -> table(words[0]).assertContains(table(words[2]));
            case "warns" ->
                assertThat(node(words[0]).message())
                        .as("Warning of node %s", words[0])
                        .contains(words[2]);
            case "fails" ->
                assertThat(node(words[0]).message() + log)
                        .as("Error of node %s", words[0])
                        .contains(words[2]);
            case "offers" -> node(words[0]).assertOffersBeforeRunning(words[2]);
            case "configures" -> node(words[0]).assertConfiguredBeforeRunning();
            case "shows" ->
                assertThat(page(words[0]).contains(words[2]))
                        .as("Whether %s shows %s", words[0], words[2])
                        .isTrue();
            case "answers" -> assertThat(node(words[0]).text("answer.txt")).contains(words[2]);
            case "tabulates" ->
                assertThat(tables(page(words[0])))
                        .isNotEmpty()
                        .isSubsetOf(tables(Files.readString(folder.resolve(words[2]))));
            case "writes" ->
                assertThat(page(words[0])
                                .replaceAll("(?s) script-src[^;]*;|<script>.*?</script>\n", "")
                                .equals(Files.readString(folder.resolve(words[2]))))
                        .as("Whether %s is the view of %s without scripts", words[2], words[0])
                        .isTrue();
            case "quiet" ->
                assertThat(log.substring(0, log.indexOf(Driver.EXIT_CODE)).lines())
                        .as("Warnings while loading")
                        .noneMatch(line -> line.startsWith("WARN") && !line.contains("KNIME-Worker"));
            case "logs" -> assertThat(log).contains(words[2]);
            case "argument", "predates" -> {}
            default -> throw new IllegalArgumentException("Unknown expectation: " + String.join(" ", words));
        }
    }

    private String page(String reference) throws IOException {
        return Files.readString(inspected.resolve(
                reference.contains(".") ? reference.replace('.', '/') + ".html" : reference + "/view.html"));
    }

    private static List<String> tables(String page) {
        return Pattern.compile("(?s)<table.*?</table>")
                .matcher(page)
                .results()
                .map(table -> table.group())
                .toList();
    }

    private Stream<String[]> said(String verb) {
        return expectations.stream().filter(words -> words[1].equals(verb));
    }

    private InspectedNode node(String number) {
        return new InspectedNode(inspected.resolve(number));
    }

    private Rows table(String reference) throws IOException {
        boolean isPort = reference.matches("\\d+\\.\\d+");
        return Rows.read(
                reference,
                isPort ? inspected.resolve(reference.replace('.', '/') + ".csv") : folder.resolve(reference));
    }
}
