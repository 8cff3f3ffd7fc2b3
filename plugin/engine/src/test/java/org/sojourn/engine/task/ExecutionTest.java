package org.sojourn.engine.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    private static final Execution PARALLEL = Execution.defaults().withThreads(4);

    @Test
    void givesResultsInTaskOrderEvenIfNoOtherThreadTurnsUp() {
        List<Integer> squares =
                IntStream.range(0, 500).mapToObj(task -> task * task).toList();
        assertThat(PARALLEL.map(500, task -> task * task)).isEqualTo(squares);
        assertThat(PARALLEL.withExecutor(ignored -> {}).map(500, task -> task * task))
                .isEqualTo(squares);
    }

    @Test
    void throwsTheFailureOfTheFirstTask() {
        assertThatThrownBy(() -> PARALLEL.forEach(500, task -> {
                    if (task >= 100) {
                        throw new SojournException("Task " + task);
                    }
                }))
                .hasMessage("Task 100");
    }

    @Test
    void startsNoTaskOnceCancelled() {
        AtomicInteger done = new AtomicInteger();
        Execution watched = Execution.defaults().withThreads(1).withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return done.get() == 3;
            }
        });
        assertThatThrownBy(() -> watched.forEach(100, task -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done).hasValue(3);
    }

    @Test
    void scalesTheProgressOfPartsAndSilencesTasks() {
        List<Double> reported = new ArrayList<>();
        Execution watched = Execution.defaults().withThreads(1).withMonitor(new Monitor() {
            @Override
            public void progress(double fraction) {
                reported.add(fraction);
            }
        });
        watched.part(0.5, 1).part(0, 0.5).forEach(2, task -> watched.inTask().progress(1));
        assertThat(reported).containsExactly(0.625, 0.75);
    }
}
