package org.sojourn.engine.figure.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Scheme;

class ThemeTest {
    /** Normal vision, then protanopia and deuteranopia after Viénot, Brettel and Mollon (1999), on linear RGB. */
    private static final double[][][] VISIONS = {
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        {{0.11238, 0.88762, 0}, {0.11238, 0.88762, 0}, {0.00401, -0.00401, 1}},
        {{0.29275, 0.70725, 0}, {0.29275, 0.70725, 0}, {-0.02234, 0.02234, 1}}
    };

    private static final double[][] TO_XYZ_OVER_WHITE = {
        {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
    };

    @Test
    void statesCohortsAndModelsStayDistinctForTheColourBlind() {
        Scheme scheme = HospitalSimulator.scheme();
        assertDistinct(IntStream.range(0, 7)
                .mapToObj(state -> Theme.state(scheme, state))
                .toList());
        assertDistinct(
                IntStream.range(0, Theme.MOST_COHORTS).mapToObj(Theme::cohort).toList());
        assertDistinct(List.of(Theme.model(0), Theme.model(1)));
    }

    @Test
    void deathIsDarkWhereverTheSchemeListsIt() {
        assertThat(Theme.state(Scheme.parse("Ward -> Died", "Ward -> Home"), 1))
                .isEqualTo(Theme.state(Scheme.parse("Ward -> Home", "Ward -> Died"), 2));
    }

    /** Ten units of CIELAB are a clear difference. */
    private static void assertDistinct(List<Color> colours) {
        for (double[][] vision : VISIONS) {
            for (int first = 0; first < colours.size(); first++) {
                for (int second = 0; second < first; second++) {
                    double[] a = lab(colours.get(first), vision);
                    double[] b = lab(colours.get(second), vision);
                    assertThat(Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])))
                            .as("%s and %s", colours.get(first), colours.get(second))
                            .isGreaterThan(10);
                }
            }
        }
    }

    private static double[] lab(Color colour, double[][] vision) {
        double[] linear = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(channel -> Math.pow(channel / 255.0, 2.2))
                .toArray();
        double[] root = DoubleStream.of(times(TO_XYZ_OVER_WHITE, times(vision, linear)))
                .map(Math::cbrt)
                .toArray();
        return new double[] {116 * root[1] - 16, 500 * (root[0] - root[1]), 200 * (root[1] - root[2])};
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return IntStream.range(0, 3)
                .mapToDouble(
                        row -> matrix[row][0] * vector[0] + matrix[row][1] * vector[1] + matrix[row][2] * vector[2])
                .toArray();
    }
}
