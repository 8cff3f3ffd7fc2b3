package org.sojourn.engine.cox.internal.model;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.table.Names;

/** The content of a {@link Covariate}. */
public record CovariateCode(
        String name, List<String> levels, int reference, double centre, double mean, double minimum, double maximum) {
    public static CovariateCode categorical(String name, List<String> levels, int reference) {
        return new CovariateCode(name, levels, reference, 0, Double.NaN, Double.NaN, Double.NaN);
    }

    /** See {@link Covariate#level}. */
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

    private static boolean isSameNumber(String a, String b) {
        try {
            return new BigDecimal(a.strip()).compareTo(new BigDecimal(b.strip())) == 0;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
