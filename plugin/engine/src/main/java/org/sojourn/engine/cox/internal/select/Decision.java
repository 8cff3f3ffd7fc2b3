package org.sojourn.engine.cox.internal.select;

import java.util.Locale;
import java.util.Set;
import org.sojourn.engine.table.Names;

/** One line of the decisions table. The p-value is NaN where no test decided, and Holm's is NaN but for interactions. */
public record Decision(String topic, String term, String outcome, String reason, double pValue, double holmPValue) {
    Decision(String topic, String term, String outcome, String reason, double pValue) {
        this(topic, term, outcome, reason, pValue, Double.NaN);
    }

    Decision adjusted(double holm) {
        return new Decision(topic, term, outcome, reason, pValue, holm);
    }

    static Decision of(String topic, String term, boolean included, String reason) {
        return tested(topic, term, included, reason, Double.NaN);
    }

    static Decision tested(String topic, String term, boolean included, String reason, double pValue) {
        return new Decision(topic, term, included ? "included" : "left out", reason, pValue);
    }

    /** Whether a term that is there by default was left out, or one that is not was added. */
    public boolean isNotable() {
        return Set.of("interaction", "entry time", "penalty").contains(topic) == outcome.equals("included");
    }

    /** Such as "p = 0.012, below 0.05". */
    static String compare(double pValue, double level) {
        String text = pValue < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", pValue);
        return text + (pValue < level ? ", below " : ", not below ") + Names.number(level);
    }
}
