package org.sojourn.engine.predict.internal.reset;

import org.sojourn.engine.predict.internal.model.MergedExits;
import org.sojourn.engine.predict.internal.model.Spans;

/**
 * Which spans a {@link Stay} may take as one row. The probability that leaves in a span is its share.
 *
 * @param spanError what the share may be off by
 * @param blur the most for the share times the span's duration
 * @param mostShare the most for the share itself
 * @param mostSingle the most for that of any one row in it
 * @param negligible where the stay is no longer followed
 */
record Grain(Spans spans, double spanError, double blur, double mostShare, double mostSingle, double negligible) {
    boolean allows(int span, double staying, double hazard, double largestHazard) {
        double share = staying * Math.min(1, hazard);
        return share <= mostShare
                && staying * largestHazard <= mostSingle
                && share * (spans.lastTime(span) - spans.firstTime(span)) <= blur
                && share * MergedExits.error(hazard, largestHazard) <= spanError;
    }
}
