package org.sojourn.engine.figure.internal.draw;

import java.awt.AWTError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;

/** Whether this Java can draw. Servers often lack fonts, which must cost the figures and nothing else. */
public final class Support {
    private static final Optional<String> PROBLEM = probe(() -> new Canvas(1).text("0", Text.BODY, Theme.INK, 0, 0, 0));

    private Support() {}

    public static Optional<String> problem() {
        return PROBLEM;
    }

    public static Optional<String> probe(Runnable drawing) {
        try {
            drawing.run();
            return Optional.empty();
        } catch (AWTError noDisplay) {
            return Optional.of("The figures were not drawn, because Java cannot reach the display. The tables are"
                    + " complete. Start Java with -Djava.awt.headless=true (in knime.ini, for KNIME).");
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            // Which of these it is depends on the Java version, and on whether the fonts or their libraries are
            // missing.
            return Optional.of("The figures were not drawn, because Java finds no fonts on this machine. The tables"
                    + " are complete. Install fontconfig and a font, on Debian or Ubuntu with: apt-get install"
                    + " fontconfig libharfbuzz0b fonts-dejavu-core");
        }
    }

    /** A stored picture that says so, since text cannot be drawn. */
    public static byte[] notice() {
        try (InputStream in = Objects.requireNonNull(Support.class.getResourceAsStream("not-drawn.png"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
