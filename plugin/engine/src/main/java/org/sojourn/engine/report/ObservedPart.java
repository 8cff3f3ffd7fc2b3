package org.sojourn.engine.report;

import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.validate.AalenJohansenResult;

/** Where the patients were over time, without a model. */
record ObservedPart(AalenJohansenResult result) implements Part {
    @Override
    public void write(Html html) {
        Figure curves = Figures.observed(result);
        html.heading("Where patients were over time");
        html.figure(curves);
        html.note(
                curves.isEmpty()
                        ? curves.caption()
                        : "The probabilities and their standard errors are in observed.csv.");
    }
}
