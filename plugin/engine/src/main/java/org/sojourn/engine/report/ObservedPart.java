package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.validate.AalenJohansenResult;

/** Where the patients were over time, without a model. */
final class ObservedPart implements Part {
    private final Figure curves;

    ObservedPart(AalenJohansenResult result) {
        curves = Figures.observed(result);
    }

    @Override
    public List<Figure> figures() {
        return List.of(curves);
    }

    @Override
    public void write(Html html) {
        html.heading("Where patients were over time");
        html.figure(curves);
        html.note(
                curves.isEmpty()
                        ? curves.caption()
                        : "The probabilities and their standard errors are in observed.csv.");
    }
}
