package org.sojourn.cli.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses a study file into YAML's tree of nodes. No objects are constructed from it. */
final class StudyYaml {
    private static final int MOST_BYTES = 1_000_000;

    private StudyYaml() {}

    static String read(Path file) throws IOException {
        TextFile.requireFile(file);
        Limits.require(Files.size(file), MOST_BYTES, "bytes in the study file " + file);
        StringWriter text = new StringWriter();
        try (BufferedReader reader = TextFile.of(file, null).open()) {
            reader.transferTo(text);
        }
        // Text pasted from a web page or a document is often indented with no-break spaces.
        return text.toString().replace('\u00a0', ' ');
    }

    static Setting parse(Path file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Limits.TRANSITIONS);
        Node root;
        try {
            root = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            throw new SojournException(describe(file, e), e);
        } catch (YAMLException e) {
            throw new SojournException(file + " is not valid YAML: " + e.getMessage(), e);
        }
        if (root == null) {
            throw new SojournException(file + " is empty. \"sojourn demo\" writes a study file to start from.");
        }
        Setting top = new Setting(file, "", root.getStartMark().getLine() + 1, root);
        if (!top.isSection()) {
            throw new SojournException(file + " is not a study file: it has no keys such as \"data: patients.csv\"."
                    + " \"sojourn demo\" writes one to start from.");
        }
        return top;
    }

    private static String describe(Path file, MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        String advice = problem.contains("(TAB)")
                ? "Indent with spaces, not tabs."
                : problem.contains("escape")
                        ? "Put a path with backslashes in single quotes."
                        : "Check the indentation, brackets and quotes on this line and the one before.";
        String context = e.getContext() == null || e.getContextMark() == null
                ? ""
                : " " + e.getContext() + " from line " + (e.getContextMark().getLine() + 1);
        return file + ", line " + (e.getProblemMark().getLine() + 1) + ": This is not valid YAML (" + problem + context
                + "). " + advice;
    }
}
