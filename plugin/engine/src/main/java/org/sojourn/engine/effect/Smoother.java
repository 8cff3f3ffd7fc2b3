package org.sojourn.engine.effect;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.TransitionModel;

/**
 * Smooths one transition's baseline increments with Epanechnikov's kernel. Near the ends of follow-up it takes the
 * linear boundary kernel in the form of Jones and Foster, which cannot give a negative hazard.
 */
final class Smoother {
    /** With fewer left at risk, one event outweighs all the others. */
    static final int LEAST_AT_RISK = 10;
    /** The normal reference rule for this kernel. */
    private static final double REFERENCE_FACTOR = 2.34;

    private final double start;
    /** Events recorded on a day happened during it, so an increment is spread back over at most this span. */
    private final double resolution;

    private final double bandwidth;

    /** Follow-up begins at {@code start}. Without a chosen bandwidth (NaN), it comes from the event times. */
    Smoother(List<Baseline> baselines, int strata, double start, double chosen) {
        this.start = start;
        double[] times = baselines.stream()
                .flatMapToDouble(baseline -> IntStream.range(0, baseline.size()).mapToDouble(baseline::time))
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(0, times.length)
                .mapToDouble(i -> times[i] - (i == 0 ? start : times[i - 1]))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        resolution = gaps.length == 0 ? 0 : gaps[(gaps.length - 1) / 2];
        bandwidth = Double.isNaN(chosen) ? Math.max(2 * resolution, referenceBandwidth(baselines, strata)) : chosen;
    }

    double bandwidth() {
        return bandwidth;
    }

    /** The last time at which a baseline, given period by period, is worth smoothing. */
    static double end(List<Baseline> periods) {
        boolean isLast = true;
        for (int period = periods.size() - 1; period >= 0; period--) {
            Baseline baseline = periods.get(period);
            for (int step = baseline.size() - 1; step >= 0; step--, isLast = false) {
                if (baseline.atRisk(step) >= LEAST_AT_RISK) {
                    return isLast ? baseline.lastExit() : baseline.time(step);
                }
            }
        }
        return isLast ? periods.get(0).lastExit() : Double.NaN;
    }

    /** Adds the smoothed hazard to a sum. It may jump where a period ends, so no window reaches across. */
    void add(TransitionModel period, Baseline baseline, double time, HazardSum sum) {
        double begin = Math.max(start, period.period().from());
        double low = Math.max(-1, (begin - time) / bandwidth);
        double high = Math.min(1, (Math.min(baseline.lastExit(), period.period().to()) - time) / bandwidth);
        double mass = moment(0, high) - moment(0, low);
        double mean = (moment(1, high) - moment(1, low)) / mass;
        double spread = (moment(2, high) - moment(2, low)) / mass - mean * mean;
        int first = baseline.firstStepAfter(time - bandwidth);
        int end = baseline.firstStepAfter(time + bandwidth + resolution);
        double plain = 0;
        double tilted = 0;
        double[] kernel = new double[2];
        for (int step = first; step < end; step++) {
            weigh(baseline, begin, step, time, kernel);
            plain += kernel[0] * baseline.increment(step);
            tilted += (kernel[1] - mean * kernel[0]) * baseline.increment(step);
        }

        if (plain > 0) {
            // The estimate is plain * exp(correction). These weights are its derivatives, and sum the increments to it.
            double slope = -mean / spread;
            double correction = slope * tilted / plain;
            double scale = Math.exp(correction) / (mass * bandwidth);
            for (int step = first; step < end; step++) {
                weigh(baseline, begin, step, time, kernel);
                double weight = (1 - correction) * kernel[0] + slope * (kernel[1] - mean * kernel[0]);
                sum.add(period, baseline, step, scale * weight);
            }
        }
    }

    /** Writes the means of K(u) and u K(u) over the span of a step. Simpson's rule is exact for both. */
    private void weigh(Baseline baseline, double begin, int step, double time, double[] kernel) {
        double last = baseline.time(step);
        double first = Math.max(last - resolution, step == 0 ? begin : baseline.time(step - 1));
        double from = (first - time) / bandwidth;
        double to = (last - time) / bandwidth;
        double low = Math.max(-1, from);
        double high = Math.min(1, to);
        double middle = (low + high) / 2;
        double inside = to > from ? Math.max(0, high - low) / (to - from) : 1;
        kernel[0] = inside * (kernel(low) + 4 * kernel(middle) + kernel(high)) / 6;
        kernel[1] = inside * (low * kernel(low) + 4 * middle * kernel(middle) + high * kernel(high)) / 6;
    }

    private static double kernel(double u) {
        return Math.max(0, 0.75 * (1 - u * u));
    }

    /** An antiderivative of the kernel times a power of u. */
    private static double moment(int power, double u) {
        return 0.75 * Math.pow(u, power + 1) * (1.0 / (power + 1) - u * u / (power + 3));
    }

    private double referenceBandwidth(List<Baseline> baselines, int strata) {
        double events = 0;
        double sum = 0;
        double squares = 0;
        for (Baseline baseline : baselines) {
            for (int step = 0; step < baseline.size(); step++) {
                double time = baseline.time(step) - start;
                events += baseline.events(step);
                sum += baseline.events(step) * time;
                squares += baseline.events(step) * time * time;
            }
        }

        double deviation = Math.sqrt(Math.max(0, squares - sum * sum / events) / events);
        return REFERENCE_FACTOR * deviation * Math.pow(events / strata, -0.2);
    }
}
