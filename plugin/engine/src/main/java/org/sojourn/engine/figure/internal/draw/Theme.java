package org.sojourn.engine.figure.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Scheme;

/** The colours and strokes of every figure. */
public final class Theme {
    public static final Color INK = new Color(0x22272E);
    public static final Color MUTED = new Color(0x5C6670);
    public static final Color FAINT = new Color(0xB4BBC2);
    public static final Color GRID = new Color(0xE9ECEF);
    public static final Color ACCENT = new Color(0x1F4E79);
    public static final Color ALERT = new Color(0xB2432F);

    public static final double BAND_OPACITY = 0.18;

    /** After Paul Tol's muted scheme, which stays distinct under the common kinds of colour blindness. */
    private static final int[] TRANSIENT = {
        0x4F97D1, 0xD9B84A, 0x117733, 0xD9707A, 0x8A2C78, 0x332288, 0x999933, 0xA0662C
    };
    /** From a state named as death, or else the last absorbing state. These fill most of a stacked plot, so they are quiet. */
    private static final int[] ABSORBING = {0x34383D, 0x8CCBBF, 0xA9AFB6, 0xB99A7B};
    /** Okabe and Ito's scheme, with brown and indigo for its yellow, which is too pale, and its black, which means all. */
    private static final int[] COHORTS = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x6B3F1D, 0x332288
    };

    /** More cohorts than this cannot be told apart in one panel. */
    public static final int MOST_COHORTS = COHORTS.length;

    private static final Pattern DEATH = Pattern.compile("death|dead|died", Pattern.CASE_INSENSITIVE);

    private Theme() {}

    /** A state's colour follows from the scheme alone, so it is the same in every figure. */
    public static Color state(Scheme scheme, int state) {
        if (scheme.isAbsorbing(state)) {
            List<Integer> order = IntStream.range(0, scheme.states().size())
                    .filter(scheme::isAbsorbing)
                    .boxed()
                    .sorted(Comparator.<Integer, Boolean>comparing(end ->
                                    !DEATH.matcher(scheme.states().get(end)).find())
                            .thenComparing(Comparator.reverseOrder()))
                    .toList();
            return pick(ABSORBING, order.indexOf(state));
        }
        long endsBefore = IntStream.range(0, state).filter(scheme::isAbsorbing).count();
        return pick(TRANSIENT, state - (int) endsBefore);
    }

    /** By the cohort's position among all cohorts, also in a figure that shows only some. */
    public static Color cohort(int position) {
        return pick(COHORTS, position);
    }

    /** For the first or the second of two models. */
    public static Color model(int position) {
        return position == 0 ? ACCENT : ALERT;
    }

    /** The colour mixed with white, from 0 for white to 1 for itself. */
    public static Color tint(Color colour, double strength) {
        return new Color(
                tint(colour.getRed(), strength), tint(colour.getGreen(), strength), tint(colour.getBlue(), strength));
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    public static Stroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    public static Stroke dashed(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0);
    }

    private static int tint(int channel, double strength) {
        return (int) Math.round(255 - strength * (255 - channel));
    }

    /** Past the end of a palette, its colours return paler each time. */
    private static Color pick(int[] palette, int position) {
        int round = position / palette.length;
        return tint(new Color(palette[position % palette.length]), 1 / (1 + 0.9 * round));
    }
}
