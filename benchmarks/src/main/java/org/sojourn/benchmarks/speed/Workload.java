package org.sojourn.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** The data and settings that are timed. peer.R does the same work on the same files. */
final class Workload {
    /** The system property that names a wide table to use as the small cohort. */
    static final String SMALL_COHORT = "sojourn.cohort";

    static final int TO_EXPAND = 100_000;
    static final int TO_FIT = 1_000_000;
    static final int WHOLE_PROCESS = 200_000;
    static final Transition TESTED = Transition.parse("SP -> NIMV");
    static final List<String> RARE_DEATHS_FROM = List.of("NSP", "SP", "Recovery", "NIMV");

    private static final int SMALL = 3_292;

    private Workload() {}

    /** A simulated cohort on continuous times. */
    static Table large(int patients) {
        return HospitalSimulator.defaults()
                .withPatients(patients)
                .withContinuousTimes(true)
                .simulate();
    }

    /** The given cohort's patients with a known safi, or else a simulated one of DIVINE's size, in days. */
    static Table small() {
        String file = System.getProperty(SMALL_COHORT, "");
        Table simulated = HospitalSimulator.defaults().withPatients(SMALL).simulate();
        if (file.isEmpty()) {
            return simulated;
        }
        List<ColumnRequest> columns = simulated.spec().names().stream()
                .map(name -> ColumnRequest.of(name, ColumnRequest.Kind.OTHER, "as in the hospital example"))
                .toList();
        try {
            Table read = CsvTableReader.open(Path.of(file), CsvOptions.DETECT, columns, System.err::println)
                    .read(columns);
            Column safi = read.column("safi");
            return read.select(IntStream.range(0, read.rowCount())
                    .filter(row -> !safi.isMissing(row))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Histories expand(Table patients) {
        return HospitalSimulator.expander().expand(patients).histories();
    }

    /** Ten transitions with five terms under M1, and the four rare deaths baseline only. */
    static CoxLearner learner() {
        CoxLearner learner = CoxLearner.defaults().withCovariates("sex", "age", "safi");
        for (String state : RARE_DEATHS_FROM) {
            learner = learner.withTransition(
                    new Transition(state, "Death"), TransitionTerms.defaults().withBaselineOnly(true));
        }
        return learner;
    }

    /** The same, with entry time on the two ways from SP to ventilation. */
    static CoxLearner entryTimeLearner() {
        TransitionTerms entryTime = TransitionTerms.defaults().withEntryTime(true);
        return learner().withTransition(TESTED, entryTime).withTransition(Transition.parse("SP -> IMV"), entryTime);
    }

    static MarkovTest markovTest() {
        return MarkovTest.defaults().withResamples(2_000).withTransition(TESTED, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    /** A man of 70 with safi 410, admitted in wave 1 without severe pneumonia. */
    static Table profile() {
        return Table.of(
                Column.ofTexts("wave", "1"),
                Column.ofTexts("sex", "Male"),
                Column.ofNumbers("age", 70),
                Column.ofNumbers("safi", 410),
                Column.ofTexts("state", "NSP"),
                Column.ofNumbers("time", 0),
                Column.ofNumbers("entry_time", 0));
    }
}
