package org.sojourn.engine.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.figure.Pictures.decode;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Png;
import org.sojourn.engine.figure.internal.draw.Support;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Words;

/** The parts that all figures are drawn with. */
class DrawingTest {
    @Test
    void aMillionPointsAreThinnedWithoutLosingPeaksOrEnds() {
        Series series = Series.of(
                1_000_000, point -> point, point -> point == 123_457 ? 9 : point == 765_431 ? -9 : Math.sin(point));

        assertThat(series.size()).isLessThanOrEqualTo(1_200);
        assertThat(series.xs().toArray())
                .isSorted()
                .startsWith(0)
                .endsWith(999_999)
                .contains(123_457, 765_431);
        assertThat(series.ys().toArray()).contains(9, -9);
    }

    @Test
    void stepsHoldEachValueUntilTheNextPoint() {
        Series steps = Series.of(3, point -> point, point -> 10 + point).steps();
        assertThat(steps.xs().toArray()).containsExactly(0, 1, 1, 2, 2);
        assertThat(steps.ys().toArray()).containsExactly(10, 10, 11, 11, 12);
    }

    @Property(tries = 200, seed = "1")
    void ticksLieAtTheirLabelsValues(
            @ForAll @IntRange(min = -500, max = 500) int start,
            @ForAll @IntRange(max = 900) int span,
            @ForAll @IntRange(min = -9, max = 9) int exponent) {
        double unit = Math.pow(10, exponent);
        Axis axis = Axis.spanning("", DoubleStream.of(start * unit, (start + span) * unit));
        List<Axis.Tick> ticks = axis.ticks(300, true);

        assertThat(ticks).hasSizeGreaterThan(1).allSatisfy(tick -> {
            double labelled = Double.parseDouble(tick.label().replace('−', '-').replace(",", ""));
            assertThat(Math.abs(labelled - tick.position())).isLessThan(1e-6 * (axis.high() - axis.low()));
            assertThat(axis.share(tick.position())).isBetween(0.0, 1.0);
        });
    }

    @Test
    void aRatioAxisSurvivesZeroInfinityAndNaN() {
        double[] ratios = {0, Double.POSITIVE_INFINITY, Double.NaN};
        Axis axis = Axis.ratios("", ratios, DoubleStream.of(ratios));

        assertThat(axis.ticks(200, true)).extracting(Axis.Tick::label).containsExactly("0.01", "0.1", "1", "10", "100");
        assertThat(axis.position(0)).isFinite().isLessThan(axis.low());
    }

    @Property(tries = 100, seed = "1")
    void wrappedTextFitsItsRoom(
            @ForAll @StringLength(max = 600) String text, @ForAll @IntRange(min = 20, max = 400) int room) {
        assertThat(Text.BODY.wrap(text, room, 3))
                .hasSizeLessThanOrEqualTo(3)
                .allMatch(line -> Text.BODY.width(line) <= room);
    }

    @Test
    void aShortenedNameKeepsItsEnd() {
        assertThat(Text.BODY.fit("University Hospital of the North, campus 12", 120))
                .startsWith("Univ")
                .contains("…")
                .endsWith("12");
    }

    @Property(tries = 200, seed = "1")
    void aNumberIsNeverShortened(@ForAll @IntRange(min = 20, max = 300) int room) {
        String fitted = Text.BODY.fit("oxygen saturation +12.5 from 392.125 on admission, ward 1,024", room);
        assertThat(fitted.split("[^-+\\d.,]+")).isSubsetOf("", ",", "+12.5", "392.125", "1,024");
    }

    @Test
    void textIsSetInTheBundledFontUnlessItsScriptIsMissingThere() {
        assertThat(Text.BODY.font("Überweisung → ΜΕΘ, Больница").getFontName()).isEqualTo("Liberation Sans");
        assertThat(Text.TITLE.font("Ward").getFontName()).isEqualTo("Liberation Sans Bold");
        assertThat(Text.BODY.font("集中治療室").getName()).isEqualTo(Font.SANS_SERIF);
    }

    @Test
    void narrowIntervalsGetMoreDecimals() {
        assertThat(Words.ratio(1.934, 1.771, 2.118)).isEqualTo("1.93 (1.77–2.12)");
        assertThat(Words.ratio(0.99603, 0.99501, 0.99694)).isEqualTo("0.9960 (0.9950–0.9969)");
        assertThat(Words.ratio(50.2, 1e-9, 1e9)).isEqualTo("50.2 (<0.001 to >999)");
    }

    @Test
    void thePngKeepsFlatColoursAndComesCloseOnEdges() {
        Canvas canvas = new Canvas(100);
        for (int disc = 0; disc < 8; disc++) {
            canvas.fill(new Ellipse2D.Double(70 * disc, 5, 90, 90), Theme.cohort(disc));
        }
        canvas.text("Some text", Text.TITLE, Theme.INK, 650, 40, Canvas.LEFT);
        BufferedImage drawn = canvas.image();
        BufferedImage read = decode(Png.encode(canvas));

        assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(2_000, 250);
        for (int disc = 0; disc < 8; disc++) {
            assertThat(read.getRGB((int) (2.5 * (70 * disc + 45)), 125))
                    .isEqualTo(Theme.cohort(disc).getRGB());
        }
        int worst = 0;
        for (int pixel = 0; pixel < 2_000 * 250; pixel++) {
            Color before = new Color(drawn.getRGB(pixel % 2_000, pixel / 2_000));
            Color after = new Color(read.getRGB(pixel % 2_000, pixel / 2_000));
            worst = Math.max(
                    worst,
                    Math.abs(before.getRed() - after.getRed())
                            + Math.abs(before.getGreen() - after.getGreen())
                            + Math.abs(before.getBlue() - after.getBlue()));
        }
        assertThat(worst).isLessThan(40);
    }

    @Test
    void aPanelDrawsValuesAtTheirPixelsAndLeavesGapsOpen() {
        Canvas canvas = new Canvas(120);
        Axis axis = Axis.spanning("", DoubleStream.of(0, 10));
        double[] x = {0, 4, 5, 6, 10};
        double gap = Double.NaN;
        new Panel("", axis, axis)
                .add(Layers.line(Series.of(x, new double[] {5, 5, gap, 5, 5}), Color.RED))
                .add(Layers.band(
                        Series.of(x, new double[] {2, 2, gap, 2, 2}),
                        Series.of(x, new double[] {8, 8, gap, 8, 20}),
                        Color.BLUE))
                .draw(canvas, new Rectangle2D.Double(100.2, 10.2, 400, 100), List.of(new Axis.Tick(0, "0")));
        BufferedImage image = decode(Png.encode(canvas));
        int band = Theme.tint(Color.BLUE, Theme.BAND_OPACITY).getRGB();
        int white = Color.WHITE.getRGB();

        // The line is 4 pixels wide around 2.5 * 60.2, and lies over the band that was added after it.
        assertThat(IntStream.of(74, 76, 147, 149, 151, 153, 224, 226).map(y -> image.getRGB(400, y)))
                .containsExactly(white, band, band, Color.RED.getRGB(), Color.RED.getRGB(), band, band, white);
        assertThat(List.of(image.getRGB(750, 100), image.getRGB(750, 150)))
                .as("In the gap")
                .containsOnly(white);
        assertThat(List.of(image.getRGB(1200, 23), image.getRGB(1200, 27)))
                .as("At the panel's top")
                .containsExactly(white, band);
    }

    @Test
    void missingFontsAndDisplaysEachGetTheirRemedy() {
        assertThat(Support.probe(() -> {
                    throw new UnsatisfiedLinkError("libfreetype.so.6");
                }))
                .get()
                .asString()
                .contains("no fonts", "fontconfig");
        assertThat(Support.probe(() -> {
                    throw new AWTError("Can't connect to X11");
                }))
                .get()
                .asString()
                .contains("java.awt.headless=true");
        assertThat(decode(Support.notice()).getWidth()).isEqualTo(2_000);
    }
}
