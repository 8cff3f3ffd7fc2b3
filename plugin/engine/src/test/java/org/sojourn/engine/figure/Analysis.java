package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerResult;

/** Every figure of one analysis under M1 and M2. */
record Analysis(Histories histories, LearnerResult fit, List<Figure> figures) {
    static final List<String> WARDS = List.of(
            "General medical ward on the second floor of the old building",
            "Intensive_care_unit_with_invasive_mechanical_ventilation",
            "W".repeat(300),
            "Death from any cause <b>in hospital</b>\nor soon after");
    static final String DOSE = "cumulative dose of dexamethasone before admission, in milligrams";
    static final String REFERRAL = "referred by";

    static Analysis of(Example example) {
        Histories histories = example.expander().expand(example.patients()).histories();
        CoxLearner learner =
                CoxLearner.defaults().withCovariates(example.covariates()).with(Building.AUTO);
        learner = learner.withMarkovResults(MarkovTest.defaults()
                .withResamples(99)
                .test(learner.fit(histories), histories)
                .tests());
        return of(histories, learner, example.profiles());
    }

    /** Transfers between wards with long names, at sites with long names, in units of the given size. */
    static Analysis ofTransfers(int sites, double unit) {
        Histories histories = transfers(sites, unit);
        CoxLearner learner = CoxLearner.defaults()
                .withCovariates(DOSE, REFERRAL)
                .withTransition(
                        histories.scheme().transitions().get(0),
                        TransitionTerms.defaults().withEntryTime(true).withInteraction(REFERRAL));
        TableBuilder profiles = Table.builder(TableSpec.of(
                ColumnSpec.text("id"),
                ColumnSpec.text("site"),
                ColumnSpec.number(DOSE),
                ColumnSpec.text(REFERRAL),
                ColumnSpec.text("state")));
        for (int profile = 0; profile < 20; profile++) {
            profiles.add(
                    "A patient whose description goes on for rather a long time, number " + profile,
                    site(profile % sites),
                    5.0 * profile,
                    referral(0),
                    WARDS.get(profile % 3));
        }
        return of(histories, learner, profiles.build());
    }

    static Histories transfers(int sites, double unit) {
        Random random = new Random(1);
        TableBuilder stays = Table.builder(TableSpec.of(
                ColumnSpec.integer("id"),
                ColumnSpec.text("from"),
                ColumnSpec.text("to"),
                ColumnSpec.number("entry"),
                ColumnSpec.number("exit"),
                ColumnSpec.text("site"),
                ColumnSpec.number(DOSE),
                ColumnSpec.text(REFERRAL)));
        for (int patient = 0; patient < 900; patient++) {
            double dose = 100 * random.nextDouble();
            String referral = referral(random.nextInt(3));
            int day = 0;
            for (int ward = 0; ward < 3; ) {
                int next = random.nextInt(3) == 0 ? 3 : (ward + 1) % 3;
                int exit = day + 1 + random.nextInt(6);
                stays.add(
                        patient,
                        WARDS.get(ward),
                        WARDS.get(next),
                        day * unit,
                        exit * unit,
                        site(patient % sites),
                        dose,
                        referral);
                ward = next;
                day = exit;
            }
        }
        return Expander.inferringScheme(StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site")
                .expand(stays.build())
                .histories();
    }

    static Analysis of(Histories histories, CoxLearner learner, Table profiles) {
        LearnerResult fit = learner.learn(histories);
        MultistateModel model = fit.model();
        MultistateModel second = learner.with(Approach.M2).fit(histories);
        HazardRatioResult ratios = HazardRatios.defaults().compute(model, second);
        DiagnosticsResult diagnostics =
                CoxDiagnostics.defaults().withResamples(40).diagnose(model, histories);
        ScorerResult scores = Scorer.defaults().score(model, second, histories);
        double horizon = 3 * histories.exit(0);
        Forecast forecast =
                Predictor.of(model).predict(profiles, Times.of(horizon).ahead());
        List<Figure> figures = new ArrayList<>(List.of(
                Figures.stateDiagram(histories),
                Figures.forest(fit),
                Figures.markovTraces(MarkovTest.defaults().withResamples(99).test(model, histories)),
                Figures.hazardRatios(ratios),
                Figures.cohortCurves(ratios),
                Figures.cumulativeBaselines(ratios),
                Figures.smoothedBaselines(ratios),
                Figures.scoreProcesses(diagnostics),
                Figures.shapes(diagnostics),
                Figures.probabilities(forecast),
                Figures.entryTimes(forecast),
                Figures.occupancy(Predictor.of(model).occupancy(profiles, Times.of(0, horizon / 2, horizon))),
                Figures.observed(AalenJohansen.defaults().estimate(histories)),
                Figures.calibration(scores),
                Figures.brierScores(scores)));
        return new Analysis(histories, fit, figures);
    }

    Figure figure(String name) {
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String site(int number) {
        return "University Hospital of the Northern Metropolitan Region, campus " + (number + 1);
    }

    private static String referral(int level) {
        return List.of("A general practitioner", "The emergency department", "Another hospital of the region")
                .get(level);
    }
}
