package org.sojourn.engine.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.figure.Pictures.assertLegible;
import static org.sojourn.engine.figure.Pictures.box;
import static org.sojourn.engine.figure.Pictures.decode;
import static org.sojourn.engine.figure.Pictures.pixels;
import static org.sojourn.engine.figure.Pictures.texts;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Forest;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.AalenJohansenResult;

class FiguresTest {
    private static final Analysis HOSPITAL = Analysis.of(Examples.hospital());

    @Test
    void everyFigureOfTheHospitalIsLegibleWithoutShortening() {
        assertThat(HOSPITAL.figures()).extracting(Figure::name).doesNotHaveDuplicates();
        for (Figure figure : HOSPITAL.figures()) {
            assertThat(figure.isEmpty()).as(figure.name()).isFalse();
            assertThat(figure.warnings()).isEmpty();
            assertThat(texts(assertLegible(figure)))
                    .as(figure.name())
                    .contains(figure.title())
                    .noneMatch(text -> text.contains("…"));
        }
    }

    @Test
    void timeAxesNameTheUnit() {
        for (String name : List.of(
                "markov-traces",
                "cohort-curves",
                "cumulative-baselines",
                "smoothed-baselines",
                "score-processes",
                "probabilities",
                "entry-times",
                "occupancy",
                "observed",
                "brier-scores")) {
            assertThat(texts(HOSPITAL.figure(name).draw())).as(name).anyMatch(text -> text.endsWith("(days)"));
        }
    }

    @Test
    void longNamesAndTinyTimesStayLegible() {
        for (Figure figure : Analysis.ofTransfers(3, 1e-7).figures()) {
            assertThat(figure.isEmpty()).as(figure.name()).isFalse();
            assertLegible(figure);
        }
    }

    @Test
    void whatDoesNotFitIsLeftOutWithANote() {
        Analysis crowded = Analysis.ofTransfers(30, 1e6);
        for (Figure figure : crowded.figures()) {
            assertThat(assertLegible(figure).image().getHeight())
                    .as(figure.name())
                    .isLessThan(5_000);
        }
        assertThat(crowded.figure("observed").page().notes())
                .contains("Of 30 cohorts, the first 8 are shown; the table has all.");
        assertThat(crowded.figure("probabilities").page().notes())
                .contains("The first 16 profiles are shown; the table has all.");
        assertThat(String.join(" ", texts(crowded.figure("forest").draw()))).contains("hazard ratios, the first");
        assertThat(String.join(" ", texts(crowded.figure("state-diagram").draw())))
                .contains("The counts are totals");
        assertThat(HOSPITAL.figure("score-processes").page().notes())
                .singleElement()
                .asString()
                .contains("the 16 most significant");
    }

    @Test
    void withNothingToDrawAFigureSaysWhy() {
        Table stays = Table.of(
                Column.ofTexts("id", "a", "b"),
                Column.ofTexts("from", "Ward", "Ward"),
                Column.ofTexts("to", "Home", null),
                Column.ofNumbers("entry", 0, 0),
                Column.ofNumbers("exit", 2, 3),
                Column.ofTexts("site", "A", "A"));
        Histories histories = Expander.inferringScheme(StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site")
                .expand(stays)
                .histories();
        Analysis bare =
                Analysis.of(histories, CoxLearner.defaults(), Table.of(Column.ofTexts("id"), Column.ofTexts("site")));

        assertThat(bare.figures().stream().filter(Figure::isEmpty).map(Figure::name))
                .contains(
                        "forest",
                        "markov-traces",
                        "hazard-ratios",
                        "cohort-curves",
                        "score-processes",
                        "shapes",
                        "probabilities",
                        "entry-times",
                        "occupancy");
        for (Figure figure : bare.figures()) {
            String drawn = String.join(" ", texts(assertLegible(figure)));
            assertThat(drawn).contains(figure.isEmpty() ? figure.caption() : figure.title());
        }
    }

    @Test
    void aStateHasOneColourEverywhere() {
        Scheme scheme = HOSPITAL.histories().scheme();
        for (String name : List.of("state-diagram", "probabilities", "occupancy")) {
            BufferedImage image = decode(HOSPITAL.figure(name).png());
            for (int state = 0; state < scheme.states().size(); state++) {
                assertThat(pixels(image, Theme.state(scheme, state)))
                        .as("%s in %s", scheme.states().get(state), name)
                        .isGreaterThan(300);
            }
        }
    }

    @Test
    void aCohortKeepsItsColourWhereTheReferenceIsNotDrawn() {
        for (String name : List.of("state-diagram", "observed", "smoothed-baselines", "cohort-curves")) {
            Canvas canvas = HOSPITAL.figure(name).draw();
            for (int wave = 2; wave <= 3; wave++) {
                Rectangle2D key = box(canvas, "wave " + wave + (name.equals("cohort-curves") ? " vs wave 1" : ""));
                assertThat(canvas.image().getRGB((int) key.getX() - 30, (int) key.getCenterY()))
                        .as(name)
                        .isEqualTo(Theme.cohort(wave - 1).getRGB());
            }
        }
    }

    @Test
    void thePredictionsThatAFigureMakesCanBeCancelled() {
        Forecast forecast =
                Predictor.of(HOSPITAL.fit().model()).predict(Examples.hospital().profiles(), Times.of(10));
        Execution cancelled = Execution.defaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });

        assertThatThrownBy(Figures.probabilities(forecast, cancelled)::png).isInstanceOf(CancellationException.class);
        assertThatThrownBy(Figures.entryTimes(forecast, cancelled)::png).isInstanceOf(CancellationException.class);
    }

    @Test
    void theStackEndsAtThePredictedProbabilities() {
        Scheme scheme = HOSPITAL.histories().scheme();
        // The last step of the curve is at the plot's edge, so the horizon lies between two event days.
        Forecast forecast = Predictor.of(HOSPITAL.fit().model())
                .predict(Examples.hospital().profiles().select(new int[] {2}), Times.of(12.9));
        Canvas canvas = Figures.probabilities(forecast).draw();
        int top = (int) box(canvas, "100%").getCenterY();
        int bottom = (int) box(canvas, "0%").getCenterY();
        BufferedImage column = canvas.image().getSubimage(1_900, top, 1, bottom - top);

        for (int state = 0; state < scheme.states().size(); state++) {
            assertThat(pixels(column, Theme.state(scheme, state)) / (double) (bottom - top))
                    .isCloseTo(forecast.curves().get(0).probability(0, state), within(0.005));
        }
    }

    @Test
    void aForestIntervalLiesAtItsValuesOnTheAxis() {
        var example = Examples.mgus2();
        LearnerResult fit = CoxLearner.defaults()
                .withoutCohort()
                .withCovariates("mspike")
                .learn(example.expander().expand(example.patients()).histories());
        Table row = fit.coefficients();
        Canvas canvas = Figures.forest(fit).draw();
        double one = box(canvas, "1").getCenterX();
        double perLog = (box(canvas, "2").getCenterX() - one) / Math.log(2);
        int y = (int) box(canvas, "mspike").getCenterY();
        var ink = IntStream.range(0, canvas.image().getWidth())
                .filter(x -> canvas.image().getRGB(x, y) == Theme.ACCENT.getRGB())
                .summaryStatistics();

        assertThat((double) ink.getMin())
                .isCloseTo(one + perLog * Math.log(row.column("lower").number(0)), within(2.0));
        assertThat((double) ink.getMax())
                .isCloseTo(one + perLog * Math.log(row.column("upper").number(0)), within(2.0));
    }

    @Test
    void aForestWritesTheWidestNumbersInFull() {
        Forest.Estimate narrow = new Forest.Estimate(1.003, 1.0018, 1.0042, "", Theme.INK, Symbol.DOT);
        Forest.Group group = new Forest.Group("A → B", Collections.nCopies(40, new Forest.Entry("x", List.of(narrow))));
        Page page = new Chart().page("", 1, () -> List.of(new Forest(List.of(group, group), "Ratio")));
        assertThat(texts(assertLegible("forest", page.draw(""))))
                .contains("1.0030 (1.0018–1.0042)")
                .noneMatch(text -> text.contains("…"));
    }

    @Test
    void withAnInteractionTheForestComparesCohortsAtTheMeanCentredOrNot() {
        Transition first = new Transition("NSP", "SP");
        CoxLearner learner = CoxLearner.defaults()
                .withCovariates("safi")
                .withTransition(first, TransitionTerms.defaults().withInteraction("safi"));
        LearnerResult raw = learner.withCentring(false).learn(HOSPITAL.histories());
        LearnerResult centred = learner.withCentring(true).learn(HOSPITAL.histories());
        String label = "wave=3 at safi "
                + Words.brief(raw.model().coding().covariates().get(0).mean());

        assertThat(waveThree(raw)).isNotEqualTo(waveThree(centred));
        for (Figure forest : List.of(Figures.forest(raw), Figures.forest(centred), Figures.forest(raw.model()))) {
            assertThat(texts(forest.draw())).containsSequence(label, waveThree(centred));
        }
    }

    private static String waveThree(LearnerResult fit) {
        Rows row = Rows.of(fit.coefficients()).ofTransition("NSP", "SP").where("term", "wave=3");
        return Words.ratio(row.number("hazard_ratio"), row.number("lower"), row.number("upper"));
    }

    @Test
    void aTipGivesTheTablesValuesWhereTheyAreDrawn() {
        AalenJohansenResult result = AalenJohansen.defaults().estimate(HOSPITAL.histories());
        Figure figure = Figures.observed(result);
        Rows then = Rows.of(result.probabilities()).where("state", "NSP").filter(row -> row.number("time") == 20);
        List<String> lines = new ArrayList<>(List.of("Time since the origin (days): 20"));
        then.each()
                .forEach(row -> lines.add("wave " + row.text("cohort") + ": " + Words.percent(row.number("probability"))
                        + " (" + Words.percent(row.number("lower")) + " to " + Words.percent(row.number("upper"))
                        + ")"));
        Tip tip = figure.tips().stream()
                .filter(candidate -> candidate.lines().equals(lines))
                .findFirst()
                .orElseThrow();

        Canvas canvas = figure.draw();
        assertThat(lines).hasSize(4);
        assertThat(box(canvas, "20").getCenterX() / canvas.image().getWidth())
                .isBetween(tip.left(), tip.left() + tip.width());
        assertThat(box(canvas, "0%").getCenterY() / canvas.image().getHeight())
                .isCloseTo(tip.top() + tip.height(), within(0.002));
    }

    @Test
    void everyFigureWithCurvesOrPointsHasTips() {
        assertThat(HOSPITAL.figures().stream()
                        .filter(figure -> figure.tips().isEmpty())
                        .map(Figure::name))
                .containsExactly("state-diagram", "forest", "hazard-ratios");
    }

    @Test
    void theDiagramShowsEveryCountAndEveryEnd() {
        List<String> texts = texts(HOSPITAL.figure("state-diagram").draw());
        Table counts = HOSPITAL.histories().counts();
        List<String> events = IntStream.range(0, counts.rowCount())
                .mapToObj(row -> Words.count(counts.column("events").whole(row)))
                .toList();
        long deaths =
                (long) Rows.of(counts).where("to", "Death").numbers("events").sum();

        assertThat(texts).containsSequence(events).containsSequence("Death", Words.count(deaths) + " patients");
    }

    @Test
    void drawingInParallelGivesTheSameBytes() {
        byte[] alone = Figures.forest(HOSPITAL.fit()).png();
        assertThat(Execution.defaults()
                        .withThreads(4)
                        .map(4, index -> Figures.forest(HOSPITAL.fit()).png()))
                .allSatisfy(png -> assertThat(png).isEqualTo(alone));
    }
}
