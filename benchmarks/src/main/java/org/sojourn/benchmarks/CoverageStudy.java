package org.sojourn.benchmarks;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.example.HospitalSimulator.Patient;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * How often the Predictor's 95% intervals hold the true probability, over simulated seven-state hospital cohorts.
 * Arguments: the number of cohorts per setting (1,000), the patients in each (3,000), and the settings' numbers (all).
 */
public final class CoverageStudy {
    private record Setting(boolean markov, Approach approach, Clock clock) {}

    private record Case(Patient patient, String state, double time, double entryTime) {}

    /** One probability that is estimated in every cohort. */
    private record Target(int profile, int day, int state, double truth) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting(true, Approach.M1, Clock.FORWARD),
            new Setting(true, Approach.M2, Clock.FORWARD),
            new Setting(false, Approach.M1, Clock.FORWARD),
            new Setting(false, Approach.M2, Clock.FORWARD),
            new Setting(false, Approach.M2, Clock.RESET));
    private static final List<Case> CASES = List.of(
            new Case(new Patient(1, true, 70, 380), "NSP", 0, 0),
            new Case(new Patient(2, false, 55, 420), "NSP", 0, 0),
            new Case(new Patient(3, true, 65, 350), "SP", 3, 2));
    private static final double[] DAYS = {5, 10, 20};
    /** Below this, a cohort has only a handful of patients like the profile in the state, so these are set apart. */
    private static final double RARE = 0.01;

    private final Setting setting;
    private final HospitalSimulator simulator;
    private final List<Target> targets = new ArrayList<>();

    private CoverageStudy(Setting setting, int patients) {
        this.setting = setting;
        simulator = HospitalSimulator.defaults()
                .withPatients(patients)
                .withContinuousTimes(true)
                .withMarkov(setting.markov);
        for (int profile = 0; profile < CASES.size(); profile++) {
            Case each = CASES.get(profile);
            TrueProbabilities truth = new TrueProbabilities(
                    simulator, each.patient, each.state, each.time, each.entryTime, DAYS[DAYS.length - 1]);
            for (int day = 0; day < DAYS.length; day++) {
                double[] probabilities = truth.on(DAYS[day]);
                for (int state = 0; state < probabilities.length; state++) {
                    if (probabilities[state] > 0) {
                        targets.add(new Target(profile, day, state, probabilities[state]));
                    }
                }
            }
        }
    }

    public static void main(String[] arguments) {
        int cohorts = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000;
        int patients = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3_000;
        List<String> chosen = List.of(arguments).subList(Math.min(2, arguments.length), arguments.length);
        System.out.printf(Locale.ROOT, "Coverage of 95%% intervals: %,d cohorts of %,d patients%n", cohorts, patients);
        for (int number = 1; number <= SETTINGS.size(); number++) {
            if (chosen.isEmpty() || chosen.contains(Integer.toString(number))) {
                new CoverageStudy(SETTINGS.get(number - 1), patients).run(number, cohorts);
            }
        }
    }

    private void run(int number, int cohorts) {
        Execution execution = Execution.defaults();
        List<List<Curve>> curves =
                execution.map(cohorts, cohort -> predict(1_000_000L * number + cohort, execution.inTask()));
        System.out.printf(
                "%n%d. %s, %s, %s clock%n",
                number,
                setting.markov ? "Markov" : "Entry time",
                setting.approach,
                setting.clock.name().toLowerCase(Locale.ROOT));
        summarise(
                "of 1% or more",
                targets.stream().filter(each -> each.truth >= RARE).toList(), curves);
        summarise("under 1%", targets.stream().filter(each -> each.truth < RARE).toList(), curves);
        targets.stream()
                .filter(target -> Math.abs(coverage(target, curves) - 95) > 2)
                .forEach(target -> explain(target, curves));
    }

    private List<Curve> predict(long seed, Execution execution) {
        Table cohort = simulator.withSeed(seed).simulate(execution);
        MultistateModel model = learner()
                .fit(HospitalSimulator.expander().expand(cohort, execution).histories(), execution);
        TableBuilder profiles = Table.builder(TableSpec.of(
                number("wave"),
                text("sex"),
                number("age"),
                number("safi"),
                text("state"),
                number("time"),
                number("entry_time")));
        for (Case each : CASES) {
            Patient patient = each.patient;
            String sex = patient.male() ? "Male" : "Female";
            profiles.add(patient.wave(), sex, patient.age(), patient.safi(), each.state, each.time, each.entryTime);
        }
        return Predictor.of(model)
                .predict(profiles.build(), Times.of(DAYS), execution)
                .curves();
    }

    /** The true model. A hazard that is log-linear in the day is, on the reset clock, one with entry time. */
    private CoxLearner learner() {
        CoxLearner learner =
                CoxLearner.defaults().with(setting.approach).with(setting.clock).withCovariates("sex", "age", "safi");
        for (Transition transition : HospitalSimulator.scheme().transitions()) {
            boolean entryTime = setting.clock == Clock.RESET
                    ? !transition.from().equals("NSP")
                    : simulator.coefficients(transition).getOrDefault("entry_time", 0.0) != 0;
            TransitionTerms terms = TransitionTerms.defaults().withEntryTime(entryTime);
            boolean interacts = simulator.coefficients(transition).getOrDefault("wave=2:safi", 0.0) != 0;
            learner = learner.withTransition(transition, interacts ? terms.withInteraction("safi") : terms);
        }
        return learner;
    }

    private static double coverage(Target target, List<List<Curve>> curves) {
        long covered = curves.stream()
                .map(ofCohort -> ofCohort.get(target.profile))
                .filter(curve -> curve.lower(target.day, target.state) <= target.truth
                        && target.truth <= curve.upper(target.day, target.state))
                .count();
        return 100.0 * (double) covered / curves.size();
    }

    private static void summarise(String kind, List<Target> chosen, List<List<Curve>> curves) {
        double[] coverages =
                chosen.stream().mapToDouble(target -> coverage(target, curves)).toArray();
        DoubleSummaryStatistics summary = Arrays.stream(coverages).summaryStatistics();
        long inside = IntStream.range(0, coverages.length)
                .filter(index -> Math.abs(coverages[index] - 95) <= 2)
                .count();
        System.out.printf(
                Locale.ROOT,
                "   %d probabilities %s: mean %.1f%%, from %.1f%% to %.1f%%, %d within 93 to 97%%%n",
                chosen.size(),
                kind,
                summary.getAverage(),
                summary.getMin(),
                summary.getMax(),
                inside);
    }

    /** Tells bias from a wrong standard error, and both from estimates that are exactly 0. */
    private static void explain(Target target, List<List<Curve>> curves) {
        double sum = 0;
        double squares = 0;
        double variances = 0;
        int zeros = 0;
        for (List<Curve> ofCohort : curves) {
            double estimate = ofCohort.get(target.profile).probability(target.day, target.state);
            sum += estimate;
            squares += estimate * estimate;
            variances += Math.pow(ofCohort.get(target.profile).standardError(target.day, target.state), 2);
            zeros += estimate == 0 ? 1 : 0;
        }
        double mean = sum / curves.size();
        System.out.printf(
                Locale.ROOT,
                "     profile %d, day %.0f, %s: %.1f%%; truth %.4f, mean %.4f, spread %.4f, standard error %.4f, %d zeros%n",
                target.profile + 1,
                DAYS[target.day],
                HospitalSimulator.scheme().states().get(target.state),
                coverage(target, curves),
                target.truth,
                mean,
                Math.sqrt(squares / curves.size() - mean * mean),
                Math.sqrt(variances / curves.size()),
                zeros);
    }
}
