package org.sojourn.engine.report;

import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.publish.PublicationResult;

/** What the published model has in place of single patients' numbers. */
record PublicationPart(PublicationResult result) implements Part {
    @Override
    public void write(Html html) {
        double afterMove = result.largestChangeAfterMove();
        html.heading("The published model");
        html.finding("A published model was made, in which no number rests on fewer than "
                + result.model().smallestGroup() + " people. It moves a typical patient's probabilities by at most "
                + Words.fixed(100 * result.largestChange(), 1) + " percentage points"
                + (afterMove > 0 ? ", and by up to " + Words.fixed(100 * afterMove, 1) + " after a move." : "."));
        html.paragraph(
                "Only the published model may leave the hospital. This table, like the rest of the report, names what it hides.");
        HtmlTable table = new HtmlTable("coarsened.csv", "Part").text("Subject").prose("Change");
        Rows.of(result.changes())
                .by("part")
                .forEach(part -> part.each()
                        .forEach(row -> table.row(row.text("part"), row.text("subject"), row.text("change"))));
        table.write(html);
    }
}
