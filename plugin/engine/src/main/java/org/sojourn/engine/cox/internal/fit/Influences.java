package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/**
 * How far each cluster moves one fit's estimates: its coefficients and, at fixed coefficients, the log level of each
 * baseline in each <i>span</i> of its event times. The latter is the cluster's observed less expected events in the
 * span, over all events in it. Values are kept as floats, since there can be hundreds for each of a million clusters.
 */
public final class Influences {
    /** With events in fewer clusters, a sandwich understates the error of a baseline. Its steps then count as independent. */
    private static final int FEWEST_CLUSTERS = 20;

    private final int[] firstTime;
    private final int terms;

    /** By event time, its span, or -1. */
    private final int[] spanOfTime;

    private int spans;

    /** By cluster, where its entries in the next two arrays begin. */
    private final int[] first;

    private int[] parameters = {};
    private float[] values = {};
    private int size;

    public Influences(CoxFit fit, ClusterScores scores, int mostSpans, Execution execution) {
        RiskSets sets = fit.likelihood().sets();
        firstTime = IntStream.rangeClosed(0, sets.strata()).map(sets::firstTime).toArray();
        terms = fit.design().size();
        spanOfTime = new int[sets.timeCount()];
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            divide(sets, stratum, scores.placeOfRow, mostSpans);
        }
        first = new int[fit.design().rows().data().clusters().count() + 1];
        Limits.requireMemory(
                24L * scores.clusters.length * (terms + mostSpans),
                "Robust errors for " + Names.count(scores.clusters.length, "cluster"));
        collect(fit.likelihood(), scores, execution);
    }

    /** The coefficients come first, and then the spans. */
    public int parameterCount() {
        return terms + spans;
    }

    /** The parameter of each step of a stratum's baseline, counted from the offset; none if it has no spans. */
    public int[] parametersOfSteps(int stratum, int offset) {
        return Arrays.stream(spanOfTime, firstTime[stratum], firstTime[stratum + 1])
                .filter(span -> span >= 0)
                .map(span -> offset + terms + span)
                .toArray();
    }

    /** The sandwich covariance of several fits' parameters, numbered through. */
    public static double[][] covariance(List<Influences> fits, Execution execution) {
        int count = fits.stream().mapToInt(Influences::parameterCount).sum();

        double[][] covariance = new double[count][count];
        // Each row is summed by one task in the clusters' order, so their number changes no digit.
        int tasks = execution.threads();
        execution.part(1, 1).forEach(tasks, task -> addProducts(fits, covariance, task, tasks, execution));
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < j; k++) {
                covariance[k][j] = covariance[j][k];
            }
        }
        return covariance;
    }

    private static void addProducts(List<Influences> fits, double[][] lower, int task, int tasks, Execution execution) {
        int[] used = new int[lower.length];
        double[] moved = new double[lower.length];
        for (int cluster = 0; cluster < fits.get(0).first.length - 1; cluster++) {
            execution.checkCancelled();
            int length = 0;
            int offset = 0;
            for (Influences fit : fits) {
                for (int entry = fit.first[cluster]; entry < fit.first[cluster + 1]; entry++) {
                    used[length] = offset + fit.parameters[entry];
                    moved[length++] = fit.values[entry];
                }
                offset += fit.parameterCount();
            }
            for (int j = 0; j < length; j++) {
                if (used[j] % tasks == task) {
                    addRow(lower[used[j]], used, moved, j);
                }
            }
        }
    }

    private static void addRow(double[] row, int[] used, double[] moved, int j) {
        double own = moved[j];
        for (int k = 0; k <= j; k++) {
            row[used[k]] += own * moved[k];
        }
    }

    /** Gives each time its own span if there are few, and otherwise each span about as many events. */
    private void divide(RiskSets sets, int stratum, int[] placeOfRow, int mostSpans) {
        int from = sets.firstTime(stratum);
        int to = sets.firstTime(stratum + 1);
        int firstEvent = sets.firstEvent(from);
        int events = sets.firstEvent(to) - firstEvent;
        boolean enough = IntStream.range(firstEvent, sets.firstEvent(to))
                        .map(event -> placeOfRow[sets.eventRow(event)])
                        .distinct()
                        .limit(FEWEST_CLUSTERS)
                        .count()
                == FEWEST_CLUSTERS;
        long previous = -1;
        for (int time = from; time < to; time++) {
            long part =
                    to - from <= mostSpans ? time : (long) mostSpans * (sets.firstEvent(time) - firstEvent) / events;
            spans += enough && part != previous ? 1 : 0;
            spanOfTime[time] = enough ? spans - 1 : -1;
            previous = part;
        }
    }

    private void collect(PartialLikelihood likelihood, ClusterScores scores, Execution execution) {
        double[][] ofCoefficients = scores.influences();
        SpanResiduals residuals = new SpanResiduals(likelihood);
        long[] clusterOfRow = Arrays.stream(scores.placeOfRow)
                .mapToLong(place -> scores.clusters[place])
                .toArray();
        int[] rows = Sorting.order(clusterOfRow);
        int next = 0;
        for (int cluster = 0; cluster < first.length - 1; cluster++) {
            if (next < rows.length && clusterOfRow[rows[next]] == cluster) {
                execution.checkCancelled();
                for (int term = 0; term < terms; term++) {
                    add(term, ofCoefficients[term][scores.placeOfRow[rows[next]]]);
                }
                for (; next < rows.length && clusterOfRow[rows[next]] == cluster; next++) {
                    residuals.addRow(rows[next]);
                }
                residuals.drain();
            }
            first[cluster + 1] = size;
        }
    }

    private void add(int parameter, double value) {
        if (size == values.length) {
            parameters = Arrays.copyOf(parameters, size + size / 2 + 16);
            values = Arrays.copyOf(values, parameters.length);
        }
        parameters[size] = parameter;
        values[size++] = (float) value;
    }

    /** Sums one cluster's observed less expected events by span. */
    private final class SpanResiduals {
        private final PartialLikelihood likelihood;
        private final RiskSets sets;

        /** By time, the sum of Breslow's increments from the start of its span up to and including it. */
        private final double[] hazardUpTo = new double[spanOfTime.length];

        private final int[] endOfSpan = new int[spans];
        private final double[] events = new double[spans];
        private final double[] sums = new double[spans];
        private final BitSet touched = new BitSet();
        private final BitSet eventRows = new BitSet();

        SpanResiduals(PartialLikelihood likelihood) {
            this.likelihood = likelihood;
            sets = likelihood.sets();
            for (int time = 0; time < spanOfTime.length; time++) {
                if (spanOfTime[time] >= 0) {
                    hazardUpTo[time] = hazardBefore(time)
                            + likelihood.eventWeights()[time]
                                    / likelihood.sums().totals()[time];
                    endOfSpan[spanOfTime[time]] = time + 1;
                    events[spanOfTime[time]] += likelihood.eventWeights()[time];
                }
            }
            IntStream.range(0, sets.eventCount()).map(sets::eventRow).forEach(eventRows::set);
        }

        void addRow(int row) {
            int time = sets.start(row);
            while (time < sets.end(row) && spanOfTime[time] >= 0) {
                int span = spanOfTime[time];
                int end = Math.min(sets.end(row), endOfSpan[span]);
                double observed = end == sets.end(row) && eventRows.get(row) ? likelihood.caseWeight(row) : 0;
                sums[span] += observed - likelihood.weights()[row] * (hazardUpTo[end - 1] - hazardBefore(time));
                touched.set(span);
                time = end;
            }
        }

        void drain() {
            for (int span = touched.nextSetBit(0); span >= 0; span = touched.nextSetBit(span + 1)) {
                add(terms + span, sums[span] / events[span]);
                sums[span] = 0;
            }
            touched.clear();
        }

        private double hazardBefore(int time) {
            return time > 0 && spanOfTime[time - 1] == spanOfTime[time] ? hazardUpTo[time - 1] : 0;
        }
    }
}
