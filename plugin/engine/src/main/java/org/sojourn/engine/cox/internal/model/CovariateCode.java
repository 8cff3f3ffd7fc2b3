package org.sojourn.engine.cox.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The content of a {@link Covariate}. If it is open, its last level stands for all that training did not have. */
public record CovariateCode(
        String name,
        List<String> levels,
        int reference,
        double centre,
        double mean,
        double minimum,
        double maximum,
        boolean open) {
    public static CovariateCode categorical(String name, List<String> levels, int reference) {
        return new CovariateCode(name, levels, reference, 0, Double.NaN, Double.NaN, Double.NaN, false);
    }

    /** With one more level, which has no patients. */
    public CovariateCode opened() {
        if (level(Coding.NEW) >= 0) {
            throw new SojournException("Column \"" + name + "\" has the value " + Coding.NEW
                    + ", which stands for a cohort that the model never saw. Rename it.");
        }
        return new CovariateCode(
                name,
                Stream.concat(levels.stream(), Stream.of(Coding.NEW)).toList(),
                reference,
                centre,
                mean,
                minimum,
                maximum,
                true);
    }

    public boolean isNew(int level) {
        return open && level == levels.size() - 1;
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
