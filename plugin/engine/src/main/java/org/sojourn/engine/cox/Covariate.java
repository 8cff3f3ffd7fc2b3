package org.sojourn.engine.cox;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.engine.table.Names;

/** How a model reads one column: as a number, or as the levels seen in training. */
public final class Covariate {
    private final String name;
    private final List<String> levels;
    private final int reference;
    private final double centre;
    private final double mean;
    private final double minimum;
    private final double maximum;

    Covariate(
            String name,
            List<String> levels,
            int reference,
            double centre,
            double mean,
            double minimum,
            double maximum) {
        this.name = name;
        this.levels = List.copyOf(levels);
        this.reference = reference;
        this.centre = centre;
        this.mean = mean;
        this.minimum = minimum;
        this.maximum = maximum;
    }

    static Covariate categorical(String name, List<String> levels, int reference) {
        return new Covariate(name, levels, reference, 0, Double.NaN, Double.NaN, Double.NaN);
    }

    public String name() {
        return name;
    }

    public boolean isNumeric() {
        return levels.isEmpty();
    }

    /** In natural order; empty for a numeric covariate. */
    public List<String> levels() {
        return levels;
    }

    /** The position of the reference level. */
    public int reference() {
        return reference;
    }

    /** The position of a level, in any letter case and with 1 the same as 1.0, or -1. */
    public int level(String text) {
        int found = Names.find(text, levels);
        if (found >= 0) {
            return found;
        }
        for (int level = 0; level < levels.size(); level++) {
            if (isSameNumber(text, levels.get(level))) {
                if (found >= 0) {
                    return -1;
                }
                found = level;
            }
        }
        return found;
    }

    /** What the model subtracts from raw values: the mean if centring was asked for, otherwise 0. */
    public double centre() {
        return centre;
    }

    /** The mean over the training patients. */
    public double mean() {
        return mean;
    }

    public double minimum() {
        return minimum;
    }

    public double maximum() {
        return maximum;
    }

    private static boolean isSameNumber(String a, String b) {
        try {
            return new BigDecimal(a.strip()).compareTo(new BigDecimal(b.strip())) == 0;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
