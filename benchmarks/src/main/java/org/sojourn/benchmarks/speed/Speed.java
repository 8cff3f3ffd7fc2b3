package org.sojourn.benchmarks.speed;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the table of Sojourn's times beside R's. Its arguments, if any, name the rows to run. */
public final class Speed {
    private static final String WHOLE = "whole";

    /** The name is that of a method of {@link Steps}, and the peer that of a task in peer.R. */
    private record Row(String name, String peer, String work) {}

    private static final List<Row> ROWS = List.of(
            new Row("expand", "expand", "Expand 100,000 patients"),
            new Row("fit", "fit", "Ten Cox fits, 1,000,000 patients"),
            new Row("fitWithConcordance", "fit", "The same, with concordance"),
            new Row("fitter", "fitter", "The same fits, beside R's bare fitter"),
            new Row("fitterOnOneThread", "fitter", "The same, on one thread"),
            new Row("markov", "markov", "Markov test, 2,000 resamples"),
            new Row("predict", "predict", "One profile"),
            new Row("intervals", "intervals", "One profile, with intervals"),
            new Row("predictWithEntryTime", "predict", "One profile, entry time tracked"),
            new Row("intervalsWithEntryTime", "intervals", "The same, with intervals"),
            new Row(WHOLE, WHOLE, "200,000 patients, CSV to results"));

    private Speed() {}

    public static void main(String[] names) throws IOException, InterruptedException, RunnerException {
        Processes processes = new Processes(Path.of(System.getProperty("sojourn.root", ".")));
        Map<String, Processes.PeerTime> peers = new HashMap<>();
        System.out.printf(
                "Java %s, %d processors. Small cohort: %s.%n%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty(Workload.SMALL_COHORT, "simulated"));
        System.out.println("| Work | R | Sojourn | Times faster | R, first call | Sojourn, first call |");
        System.out.println("|---|---|---|---|---|---|");
        for (Row row : ROWS) {
            if (names.length > 0 && !List.of(names).contains(row.name)) {
                continue;
            }
            Processes.PeerTime peer = peers.get(row.peer);
            if (peer == null) {
                peer = processes.timePeer(row.peer);
                peers.put(row.peer, peer);
            }
            boolean whole = row.name.equals(WHOLE);
            boolean warmOnly = whole || row.peer.equals("fitter");
            double warm = whole ? processes.timeCommandLine() : warm(row.name);
            System.out.printf(
                    "| %s | %s | %s | %s | %s | %s |%n",
                    row.work,
                    peer.skipped().isEmpty() ? duration(peer.best()) : "skipped: " + peer.skipped(),
                    duration(warm),
                    peer.skipped().isEmpty() ? digits(peer.best() / warm) : "",
                    warmOnly ? "" : duration(peer.first()),
                    warmOnly ? "" : duration(cold(row.name)));
        }
    }

    private static double warm(String step) throws RunnerException {
        return median(options(step)
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1)));
    }

    private static double cold(String step) throws RunnerException {
        return median(options(step)
                .mode(Mode.SingleShotTime)
                .forks(3)
                .warmupIterations(0)
                .measurementIterations(1));
    }

    private static ChainedOptionsBuilder options(String step) {
        return new OptionsBuilder()
                .include(Steps.class.getName() + "." + step + "$")
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double median(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    static String duration(double seconds) {
        if (Double.isNaN(seconds)) {
            return "";
        }
        return seconds < 1 ? digits(seconds * 1000) + " ms" : digits(seconds) + " s";
    }

    static String digits(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return value >= 1000 ? String.format(Locale.ROOT, "%,d", rounded.longValue()) : rounded.toPlainString();
    }
}
