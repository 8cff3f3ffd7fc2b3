package org.sojourn.engine.figure.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.figure.Pictures.assertLegible;
import static org.sojourn.engine.figure.Pictures.texts;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Words;

class StateDiagramTest {
    @ParameterizedTest
    @CsvSource({"1, 50", "2, 500", "3, 5000", "3, 500000", "4, 5000", "5, 5000000"})
    void theHospitalSchemeHasRoomForEachCohortsCounts(int cohorts, int largest) {
        Flow flow = flow(HospitalSimulator.scheme(), cohorts, largest);
        assertClear(
                flow.scheme(),
                StateDiagram.laidOut(flow, cohorts > 1).orElseThrow().layout());
    }

    @Test
    void oppositeArrowsAreKeptApart() {
        Scheme scheme = Scheme.parse(
                "Ward -> ICU",
                "ICU -> Ward",
                "ICU -> HDU",
                "HDU -> ICU",
                "HDU -> Ward",
                "Ward -> HDU",
                "Ward -> Home",
                "Ward -> Death",
                "ICU -> Death",
                "HDU -> Death");
        assertClear(
                scheme,
                StateDiagram.laidOut(flow(scheme, 3, 5_000), true).orElseThrow().layout());
    }

    @Property(tries = 25, seed = "1")
    void anySparseSchemeIsLaidOutClearly(@ForAll @IntRange(min = 2, max = 9) int states, @ForAll long seed) {
        Flow flow = flow(randomScheme(states, states + 2, seed), 1, 5_000);
        assertClear(
                flow.scheme(), StateDiagram.laidOut(flow, false).orElseThrow().layout());
        assertLegible("diagram", drawn(flow));
    }

    @Test
    void aTangledSchemeBecomesAMatrix() {
        Flow flow = flow(randomScheme(8, 56, 1), 2, 5_000);
        List<String> counts = IntStream.range(0, 56)
                .mapToObj(transition -> Words.count(flow.events(transition)))
                .toList();
        assertThat(texts(assertLegible("diagram", drawn(flow))))
                .contains("From", "To")
                .containsAll(counts);
    }

    @Test
    void theLargestSchemeShowsItsBusiestStates() {
        Canvas canvas = assertLegible("diagram", drawn(flow(randomScheme(100, 1_000, 1), 1, 5_000_000)));
        assertThat(String.join(" ", texts(canvas))).contains("Of 100 states, the");
    }

    private static void assertLeftToRight(Scheme scheme, List<Rectangle2D> boxes) {
        double right = boxes.stream().mapToDouble(Rectangle2D::getX).max().orElseThrow();
        assertThat(boxes).allMatch(box -> box.getX() >= boxes.get(first(scheme)).getX());
        if (IntStream.range(0, boxes.size()).anyMatch(scheme::isAbsorbing)) {
            for (int state = 0; state < boxes.size(); state++) {
                assertThat(boxes.get(state).getX() == right)
                        .as(scheme.states().get(state))
                        .isEqualTo(scheme.isAbsorbing(state));
            }
        }
    }

    private static void assertClear(Scheme scheme, DiagramLayout layout) {
        assertLeftToRight(scheme, layout.boxes());
        List<Rectangle2D> solids = new ArrayList<>(layout.boxes());
        solids.addAll(layout.labels());
        for (int index = 0; index < solids.size(); index++) {
            assertThat(solids.subList(0, index)).noneMatch(solids.get(index)::intersects);
        }
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            Arrow arrow = layout.arrows().get(transition);
            Shape ink =
                    new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL).createStrokedShape(arrow.shaft(0));
            assertThat(solids.stream().filter(ink::intersects))
                    .containsExactly(layout.labels().get(transition));
            assertThat(Arrow.grown(layout.boxes().get(scheme.from(transition)), 4)
                            .contains(arrow.points().get(0)))
                    .isTrue();
            assertThat(Arrow.grown(layout.boxes().get(scheme.to(transition)), 4).contains(arrow.tip()))
                    .isTrue();
        }
    }

    private static Canvas drawn(Flow flow) {
        return StateDiagram.of(flow).draw("Diagram");
    }

    private static Scheme randomScheme(int states, int transitions, long seed) {
        List<String> names =
                IntStream.range(0, states).mapToObj(state -> "State " + state).toList();
        List<Transition> all = new ArrayList<>();
        names.forEach(
                from -> names.stream().filter(to -> !to.equals(from)).forEach(to -> all.add(new Transition(from, to))));
        Collections.shuffle(all, new Random(seed));
        return Scheme.of(names, all.stream().limit(transitions).toList());
    }

    private static Flow flow(Scheme scheme, int cohorts, int largest) {
        Random random = new Random(1);
        List<List<Integer>> events = scheme.transitions().stream()
                .map(transition -> random.ints(cohorts, 0, largest).boxed().toList())
                .toList();
        return new Flow(
                scheme,
                new CohortKeys(
                        "wave",
                        IntStream.range(0, cohorts).mapToObj(String::valueOf).toList()),
                events,
                random.longs(scheme.states().size(), 0, largest).boxed().toList(),
                first(scheme));
    }

    private static int first(Scheme scheme) {
        return scheme.from(0);
    }
}
