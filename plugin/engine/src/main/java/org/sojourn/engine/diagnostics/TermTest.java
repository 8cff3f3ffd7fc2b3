package org.sojourn.engine.diagnostics;

import org.sojourn.engine.history.Transition;

/**
 * A test that could be made of one term or variable.
 *
 * @param verdict as written in result tables
 * @param note why the p-value is less exact, or empty
 */
public record TermTest(
        Transition transition, String term, double pValue, boolean rejects, String verdict, String note) {}
