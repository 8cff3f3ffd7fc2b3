package org.sojourn.benchmarks.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Each step from its input in memory to its result. Making an input never runs the step that is timed on it. */
public class Steps {
    @State(Scope.Benchmark)
    public static class Patients {
        final Table table = Workload.large(Workload.TO_EXPAND);
    }

    @State(Scope.Benchmark)
    public static class Registry {
        final Histories histories = Workload.expand(Workload.large(Workload.TO_FIT));
    }

    @State(Scope.Benchmark)
    public static class Hospital {
        final Histories histories = Workload.expand(Workload.small());
        final MultistateModel markov = Workload.learner().fit(histories);
        final MultistateModel entryTime = Workload.entryTimeLearner().fit(histories);
        final Table profile = Workload.profile();

        /** At all event times, as probtrans gives them, and with nothing kept from an earlier call. */
        Table predict(MultistateModel model, boolean intervals) {
            return Predictor.of(model, PredictionSettings.defaults().withIntervals(intervals))
                    .predict(profile, Times.eventTimes())
                    .probabilities();
        }
    }

    @Benchmark
    public Table expand(Patients patients) {
        return HospitalSimulator.expander().expand(patients.table).expanded();
    }

    @Benchmark
    public Table fit(Registry registry) {
        return Workload.learner().fit(registry.histories).coefficients();
    }

    @Benchmark
    public Table fitter(Registry registry) {
        return fit(registry);
    }

    @Benchmark
    public Table fitterOnOneThread(Registry registry) {
        return Workload.learner()
                .fit(registry.histories, Execution.defaults().withThreads(1))
                .coefficients();
    }

    @Benchmark
    public Table fitWithConcordance(Registry registry) {
        return Workload.learner()
                .withLikelihoodRatioTests(false)
                .learn(registry.histories)
                .fits();
    }

    @Benchmark
    public Table markov(Hospital hospital) {
        return Workload.markovTest().test(hospital.markov, hospital.histories).tests();
    }

    @Benchmark
    public Table predict(Hospital hospital) {
        return hospital.predict(hospital.markov, false);
    }

    @Benchmark
    public Table intervals(Hospital hospital) {
        return hospital.predict(hospital.markov, true);
    }

    @Benchmark
    public Table predictWithEntryTime(Hospital hospital) {
        return hospital.predict(hospital.entryTime, false);
    }

    @Benchmark
    public Table intervalsWithEntryTime(Hospital hospital) {
        return hospital.predict(hospital.entryTime, true);
    }
}
