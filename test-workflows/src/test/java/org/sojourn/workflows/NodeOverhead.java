package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.sojourn.driver.Driver;

/**
 * Measures what the Expander and the Learner add to the engine's work on 1,000,000 patients, by sampling the stacks
 * of KNIME's running threads. It runs only with -Dit.test=NodeOverhead, and sets no limit.
 */
class NodeOverhead {
    private enum Owner {
        ENGINE,
        FIGURE,
        NODE,
        KNIME
    }

    @Test
    void withRowBasedTables() throws Exception {
        printShares("org.knime.core.data.container.BufferedTableBackend");
    }

    @Test
    void withColumnarTables() throws Exception {
        printShares("org.knime.core.data.columnar.ColumnarTableBackend");
    }

    private static void printShares(String backend) throws Exception {
        KnimeInstallation knime = KnimeInstallation.fromProperty();
        Path work = Folders.emptied(Folders.MODULE.resolve("target/overhead"));
        knime.configure(work.resolve("configuration"));
        Path recording = work.resolve("recording.jfr");
        Plan plan = new Plan();
        plan.add(
                "overhead",
                List.of(
                        "batch",
                        "-nosave",
                        "-workflowDir=" + Folders.copy(Folders.MODULE.resolve("overhead"), work.resolve("workflow"))));
        plan.run(
                knime,
                work.resolve("configuration"),
                work.resolve("plan"),
                "-Xmx4g",
                "-Dknime.tablebackend=" + backend,
                "-Dknime.tablebackend.force=true",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:+DebugNonSafepoints",
                "-XX:StartFlightRecording=settings=profile,filename=" + recording);
        assertThat(plan.log("overhead")).contains(Driver.EXIT_CODE + 0);

        List<RecordedEvent> samples = RecordingFile.readAllEvents(recording).stream()
                .filter(event -> event.getEventType().getName().equals("jdk.ExecutionSample"))
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .toList();
        System.out.println(backend);
        System.out.println("Node      Seconds  Samples  Engine  Figure    Node   KNIME");
        print("Expander", during("ExpanderNodeFactory.execute", samples));
        print("Learner", during("LearnerNodeFactory.execute", samples));
    }

    /** The nodes run one after the other, so all threads' samples in a node's span of time are its own. */
    private static List<RecordedEvent> during(String method, List<RecordedEvent> samples) {
        int[] inside = IntStream.range(0, samples.size())
                .filter(i -> frames(samples.get(i)).stream().anyMatch(frame -> frame.endsWith(method)))
                .toArray();
        return samples.subList(inside[0], inside[inside.length - 1] + 1);
    }

    private static void print(String node, List<RecordedEvent> samples) {
        Map<Owner, Integer> counts = new EnumMap<>(Owner.class);
        samples.forEach(sample -> counts.merge(owner(frames(sample)), 1, Integer::sum));
        Duration span = Duration.between(
                samples.get(0).getStartTime(), samples.get(samples.size() - 1).getStartTime());
        System.out.printf(Locale.ROOT, "%-9s %7.1f %8d", node, span.toMillis() / 1000.0, samples.size());
        for (Owner owner : Owner.values()) {
            System.out.printf(Locale.ROOT, " %6.1f%%", 100.0 * counts.getOrDefault(owner, 0) / samples.size());
        }
        System.out.println();
    }

    /** The innermost frame that is ours or KNIME's decides. The engine's columns count for whoever uses them. */
    private static Owner owner(List<String> frames) {
        if (frames.stream().anyMatch(frame -> frame.startsWith("org.sojourn.engine.figure."))) {
            return Owner.FIGURE;
        }
        for (String frame : frames) {
            if (frame.startsWith("org.knime.")) {
                return Owner.KNIME;
            } else if (frame.startsWith("org.sojourn.nodes.")) {
                return Owner.NODE;
            } else if (frame.startsWith("org.sojourn.engine.") && !frame.startsWith("org.sojourn.engine.table.")) {
                return Owner.ENGINE;
            }
        }
        return Owner.KNIME;
    }

    private static List<String> frames(RecordedEvent sample) {
        return sample.getStackTrace().getFrames().stream()
                .map(frame -> frame.getMethod().getType().getName() + "."
                        + frame.getMethod().getName())
                .toList();
    }
}
