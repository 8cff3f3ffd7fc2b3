package org.sojourn.engine.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.sojourn.engine.figure.internal.draw.Canvas;

/** Reads drawn figures. */
public final class Pictures {
    private Pictures() {}

    static BufferedImage decode(byte[] png) {
        try {
            return ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> texts(Canvas canvas) {
        return canvas.labels().stream().map(Canvas.Label::text).toList();
    }

    static Rectangle2D box(Canvas canvas, String text) {
        return canvas.labels().stream()
                .filter(label -> label.text().equals(text))
                .findFirst()
                .orElseThrow()
                .box();
    }

    static long pixels(BufferedImage image, Color colour) {
        int[] all = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.of(all).filter(pixel -> pixel == colour.getRGB()).count();
    }

    /** No text on another or off the sheet, and no ink at the sheet's edge. */
    static Canvas assertLegible(Figure figure) {
        return assertLegible(figure.name(), figure.draw());
    }

    public static Canvas assertLegible(String name, Canvas canvas) {
        BufferedImage image = canvas.image();
        Rectangle2D sheet = new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight());
        List<Canvas.Label> labels = canvas.labels();
        for (int index = 0; index < labels.size(); index++) {
            Canvas.Label label = labels.get(index);
            assertThat(sheet.contains(label.box()))
                    .as("%s: %s is on the sheet", name, label)
                    .isTrue();
            // Consecutive lines touch, but for rounding.
            Rectangle2D box = label.box();
            Rectangle2D inner = new Rectangle2D.Double(
                    box.getX() + 0.01, box.getY() + 0.01, box.getWidth() - 0.02, box.getHeight() - 0.02);
            assertThat(labels.subList(0, index))
                    .as("%s: under %s", name, label)
                    .noneMatch(other -> other.box().intersects(inner));
        }
        assertThat(IntStream.range(0, image.getWidth())
                        .flatMap(x -> IntStream.of(image.getRGB(x, 0), image.getRGB(x, image.getHeight() - 1)))
                        .distinct())
                .containsExactly(Color.WHITE.getRGB());
        assertThat(IntStream.range(0, image.getHeight())
                        .flatMap(y -> IntStream.of(image.getRGB(0, y), image.getRGB(image.getWidth() - 1, y)))
                        .distinct())
                .containsExactly(Color.WHITE.getRGB());
        return canvas;
    }
}
