package org.sojourn.engine.cox;

import java.util.List;
import org.sojourn.engine.cox.internal.model.CovariateCode;

/** How a model reads one column: as a number, or as the levels seen in training. */
public final class Covariate {
    private final CovariateCode code;

    Covariate(CovariateCode code) {
        this.code = code;
    }

    public String name() {
        return code.name();
    }

    public boolean isNumeric() {
        return code.levels().isEmpty();
    }

    /** In natural order; empty for a numeric covariate. */
    public List<String> levels() {
        return code.levels();
    }

    /** The position of the reference level. */
    public int reference() {
        return code.reference();
    }

    /** The position of a level, in any letter case and with 1 the same as 1.0, or -1. */
    public int level(String text) {
        return code.level(text);
    }

    /** What the model subtracts from raw values: the mean if centring was asked for, otherwise 0. */
    public double centre() {
        return code.centre();
    }

    /** The mean over the training patients. */
    public double mean() {
        return code.mean();
    }

    public double minimum() {
        return code.minimum();
    }

    public double maximum() {
        return code.maximum();
    }
}
