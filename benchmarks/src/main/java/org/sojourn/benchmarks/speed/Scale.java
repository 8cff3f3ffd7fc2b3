package org.sojourn.benchmarks.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;

/** How time and memory grow. The argument is growth, registry or profiles; each needs its own heap size. */
public final class Scale {
    private static final double MEGABYTE = 1024 * 1024;
    private static final int GROWTH = 10;
    private static final int ROUNDS = 5;
    private static final long NANOS_BETWEEN_COLLECTIONS_PER_PATIENT = 30;
    private static final Times TIMES = Times.of(5, 10, 20, 30, 60);

    private record Cost(double seconds, double bytes) {}

    private Scale() {}

    public static void main(String[] arguments) {
        switch (arguments.length == 1 ? arguments[0] : "") {
            case "growth" -> growth();
            case "registry" -> registry();
            case "profiles" -> profiles();
            default -> throw new IllegalArgumentException("Give growth, registry or profiles.");
        }
    }

    private static void growth() {
        Map<String, Supplier<Object>> small = steps(100_000);
        Map<String, Supplier<Object>> large = steps(GROWTH * 100_000);
        System.out.println("| Step | 100,000 patients | 1,000,000 patients | Time ratio | Allocation ratio |");
        System.out.println("|---|---|---|---|---|");
        small.forEach((name, step) -> {
            List<Cost> fewRounds = new ArrayList<>();
            List<Cost> manyRounds = new ArrayList<>();
            // Equal work in turns, so that a machine whose speed drifts treats both sizes alike. Round 0 warms up.
            for (int round = 0; round <= ROUNDS; round++) {
                fewRounds.add(cost(step, GROWTH));
                manyRounds.add(cost(Objects.requireNonNull(large.get(name)), 1));
            }
            Cost few = median(fewRounds.subList(1, ROUNDS + 1));
            Cost many = median(manyRounds.subList(1, ROUNDS + 1));
            System.out.printf(
                    "| %s | %s | %s | %s | %s |%n",
                    name,
                    Speed.duration(few.seconds),
                    Speed.duration(many.seconds),
                    Speed.digits(many.seconds / few.seconds),
                    Speed.digits(many.bytes / few.bytes));
        });
    }

    private static Map<String, Supplier<Object>> steps(int patients) {
        Table wide = Workload.large(patients);
        Histories histories = Workload.expand(wide);
        Table expanded = ExpandedTable.of(histories);
        MultistateModel model = Workload.entryTimeLearner().fit(histories);

        Map<String, Supplier<Object>> steps = new LinkedHashMap<>();
        steps.put("Expand", () -> ExpandedTable.of(Workload.expand(wide)));
        steps.put("Read an expanded table", () -> Histories.of(expanded));
        steps.put("Fit", () -> Workload.entryTimeLearner().fit(histories));
        steps.put(
                "Fit, with all tests and tables",
                () -> Workload.entryTimeLearner().learn(histories));
        steps.put(
                "Markov test, all transitions, 1,000 resamples",
                () -> MarkovTest.defaults().withResamples(1_000).test(model, histories));
        steps.put(
                "Diagnostics, 200 resamples",
                () -> CoxDiagnostics.defaults().withResamples(200).diagnose(model, histories));
        steps.put("Aalen-Johansen", () -> AalenJohansen.defaults().estimate(histories));
        return steps;
    }

    private static void registry() {
        System.out.printf("| Patients | Fit | Times as long | Peak heap, of %s |%n|---|---|---|---|%n", heap());
        double before = Double.NaN;
        for (int patients : new int[] {1_000_000, 10_000_000}) {
            Histories histories = Workload.expand(Workload.large(patients));
            double peak = peakHeap(histories);
            double seconds = Stream.generate(
                            () -> cost(() -> Workload.entryTimeLearner().fit(histories)))
                    .limit(Double.isNaN(before) ? ROUNDS : 2)
                    .mapToDouble(Cost::seconds)
                    .min()
                    .orElseThrow();
            System.out.printf(
                    "| %,d | %s | %s | %s MB |%n",
                    patients,
                    Speed.duration(seconds),
                    Double.isNaN(before) ? "" : Speed.digits(seconds / before),
                    Speed.digits(peak / MEGABYTE));
            before = seconds;
        }
    }

    /** The most that is in use after a full collection, made again and again during a fit. Garbage does not count. */
    private static double peakHeap(Histories histories) {
        CompletableFuture<?> fit =
                CompletableFuture.runAsync(() -> Workload.entryTimeLearner().fit(histories));
        long peak = 0;
        while (!fit.isDone()) {
            System.gc();
            peak = Math.max(peak, usedAfterCollection());
            LockSupport.parkNanos(histories.patientCount() * NANOS_BETWEEN_COLLECTIONS_PER_PATIENT);
        }
        fit.join();
        return (double) peak;
    }

    private static long usedAfterCollection() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static void profiles() {
        MultistateModel model = Workload.entryTimeLearner().fit(Workload.expand(Workload.small()));
        Table patients = Workload.large(100_000);
        Table profiles = patients.with(patients.column("start").withName("state"))
                .with(Column.ofNumbers("time", new double[patients.rowCount()]));
        for (boolean intervals : new boolean[] {false, true}) {
            AtomicLong rows = new AtomicLong();
            Cost cost =
                    cost(() -> Predictor.of(model, PredictionSettings.defaults().withIntervals(intervals)).stream(
                            profiles,
                            TIMES,
                            Execution.defaults(),
                            chunk -> rows.addAndGet(chunk.probabilities().rowCount())));
            System.out.printf(
                    "%,d profiles %s intervals, in a heap of %s: %,d rows in %s.%n",
                    profiles.rowCount(),
                    intervals ? "with" : "without",
                    heap(),
                    rows.get(),
                    Speed.duration(cost.seconds));
        }
    }

    private static Cost median(List<Cost> costs) {
        return costs.stream()
                .sorted(Comparator.comparingDouble(Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }

    private static Cost cost(Supplier<Object> step) {
        return cost(step, 1);
    }

    /** The mean over the runs. */
    private static Cost cost(Supplier<Object> step, int runs) {
        long bytes = allocated();
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            Objects.requireNonNull(step.get());
        }
        return new Cost((System.nanoTime() - start) / 1e9 / runs, (double) (allocated() - bytes) / runs);
    }

    private static long allocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }

    private static String heap() {
        return Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE) + " MB";
    }
}
