package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A loop that moves or is renamed would silently lose the optimising compiler. */
class CompilerListTest {
    @Test
    void everyEntryNamesCodeThatExists() throws IOException {
        Path source = Path.of("../plugin/engine/src/main/java");
        List<MatchResult> entries = Pattern.compile("\"(org/[\\w/]+)/(\\w+|\\*)\\.(\\w+|\\*)\"")
                .matcher(Files.readString(Path.of("src/main/package/compiler.json")))
                .results()
                .toList();

        assertThat(entries).isNotEmpty();
        for (MatchResult entry : entries) {
            String type = entry.group(2).equals("*") ? "package-info" : entry.group(2);
            assertThat(source.resolve(entry.group(1)).resolve(type + ".java"))
                    .content()
                    .contains(entry.group(3).equals("*") ? "package " : " " + entry.group(3) + "(");
        }
    }
}
