package org.sojourn.benchmarks.speed;

import java.util.Arrays;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.validate.Scorer;

/** Prints the seconds of {@code score PATIENTS} or {@code profile RUNS}. It calls released methods only, so it runs on any engine. */
public final class Predicting {
    static final int SCORED = 100_000;

    private Predicting() {}

    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[1]);
        System.out.print(arguments[0].equals("score") ? score(count) : profile(count));
    }

    private static double score(int patients) {
        MultistateModel model = model(SCORED);
        Histories scored = Workload.expand(Workload.large(patients));
        return seconds(() -> Scorer.defaults().score(model, scored).scores());
    }

    /** The median, after a first call that prepares the model. */
    private static double profile(int runs) {
        Predictor predictor = Predictor.of(model(Workload.TO_FIT));
        Runnable predict = () -> predictor
                .predict(Workload.profile(), Times.of(5, 10, 20, 30, 60))
                .probabilities();
        predict.run();
        double[] seconds = new double[runs];
        Arrays.setAll(seconds, run -> seconds(predict));
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    private static MultistateModel model(int patients) {
        return Workload.entryTimeLearner().fit(Workload.expand(Workload.large(patients)));
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
