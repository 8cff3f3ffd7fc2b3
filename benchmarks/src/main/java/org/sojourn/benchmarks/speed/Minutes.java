package org.sojourn.benchmarks.speed;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/**
 * Prints the times of predicting on continuous times, beside those of another checkout if {@code --beside} names one.
 * Any further arguments are study files, which are timed in place of the simulated ones.
 */
public final class Minutes {
    private static final int UNIT = 9_255;
    private static final int HOSPITAL = 65_000;
    private static final int CURRENT = 665;
    /** The other checkout may take too long for all of them, and its time for a patient does not depend on their number. */
    private static final int SCORED_BY_OTHER = 400;

    private Minutes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Processes processes = new Processes(Path.of(System.getProperty("sojourn.root", ".")));
        boolean beside = arguments.length > 1 && arguments[0].equals("--beside");
        Path other = beside ? Path.of(arguments[1]).toAbsolutePath() : null;
        List<Path> given =
                Stream.of(arguments).skip(beside ? 2 : 0).map(Path::of).toList();
        System.out.println("| Work | Sojourn | The other checkout | Times faster |");
        System.out.println("|---|---|---|---|");
        for (Path study : given.isEmpty() ? simulated(processes) : given) {
            print(
                    title(study),
                    processes.timeStudy(processes.root, study, Processes.RUNS),
                    other == null ? Double.NaN : processes.timeStudy(other, study, 1));
        }
        print(
                "Score 100,000 patients with a model of 100,000",
                inEngine(null, "score", Predicting.SCORED),
                other == null
                        ? Double.NaN
                        : inEngine(other, "score", SCORED_BY_OTHER) * Predicting.SCORED / SCORED_BY_OTHER);
        print(
                "One profile with intervals, on a prepared model of 1,000,000",
                inEngine(null, "profile", 21),
                other == null ? Double.NaN : inEngine(other, "profile", 1));
    }

    private static void print(String work, double own, double other) {
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                work, Speed.duration(own), Speed.duration(other), Double.isNaN(other) ? "" : Speed.digits(other / own));
    }

    static String title(Path study) throws IOException {
        return Files.readAllLines(study).stream()
                .filter(line -> line.startsWith("title:"))
                .findFirst()
                .map(line -> line.substring("title:".length()).strip())
                .orElse(study.getFileName().toString());
    }

    private static List<Path> simulated(Processes processes) throws IOException {
        Table unit = Workload.large(UNIT);
        processes.write("unit.csv", unit.with(unit.column("start").withName("state")));
        List<Path> studies = new ArrayList<>(List.of(processes.study("unit", "", """
                title: Fit 9,255 patients, predict all at day 28 with intervals, and score at days 7 and 28
                predict: {profiles: unit.csv, times: [28]}
                score: {times: [7, 28]}
                """)));
        Table hospital = Workload.large(HOSPITAL);
        processes.write("current.csv", halfway(Workload.expand(hospital)));
        for (String clock : List.of("forward", "reset")) {
            processes.write(clock + ".csv", hospital);
            studies.add(processes.study(clock, "  build: auto\n  clock: " + clock + "\n", """
                    title: Automatic model of 65,000 patients on the %s clock, and 14 days' occupancy of 665
                    occupancy: {patients: current.csv, times: {from: 0, to: 14, step: 1}}
                    """.formatted(clock)));
        }
        return studies;
    }

    /** The first stays, each as a patient who is halfway through it. */
    private static Table halfway(Histories histories) {
        int[] stays = IntStream.range(0, CURRENT).toArray();
        return histories
                .covariates()
                .select(stays)
                .with(Column.ofCodes(
                        "state",
                        IntStream.of(stays).map(histories::from).toArray(),
                        histories.scheme().states()))
                .with(Column.ofNumbers(
                        "entry_time",
                        IntStream.of(stays).mapToDouble(histories::entry).toArray()))
                .with(Column.ofNumbers(
                        "time",
                        IntStream.of(stays)
                                .mapToDouble(stay -> (histories.entry(stay) + histories.exit(stay)) / 2)
                                .toArray()));
    }

    /** Runs {@link Predicting} in a new JVM, with the other checkout's engine ahead of this one's. */
    private static double inEngine(@Nullable Path other, String work, int count)
            throws IOException, InterruptedException {
        String classPath =
                (other == null ? "" : engineOf(other) + File.pathSeparator) + System.getProperty("java.class.path");
        return Double.parseDouble(Processes.run(
                "java", "-Xmx6g", "-cp", classPath, Predicting.class.getName(), work, String.valueOf(count)));
    }

    /** The jar that its launcher built last. */
    private static Path engineOf(Path checkout) throws IOException {
        try (Stream<Path> files = Files.walk(checkout.resolve("target/launcher"), 3)) {
            return files.filter(file -> file.getFileName().toString().startsWith("org.sojourn.engine"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }
}
