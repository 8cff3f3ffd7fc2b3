package org.sojourn.engine.figure.internal.diagram;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Key;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Paragraph;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** Boxes and arrows with counts: by cohort where there is room, otherwise in total, and failing that as a matrix. */
public record StateDiagram(Flow flow, boolean byCohort, DiagramLayout layout) implements Block {
    private static final int MOST_COUNTS_ON_ARROW = 5;
    private static final double WIDEST_NAME = 118;
    private static final double SWATCH = 6;
    private static final double PADDING = 4;
    private static final Color ARROW = new Color(0x7A848E);

    public static Page of(Flow flow) {
        return new Page(
                "The states, and the number of moves observed between them. Each box gives the number of stays in the"
                        + " state, or of patients who ended there.",
                List.of(),
                () -> blocks(flow),
                false);
    }

    private static List<Block> blocks(Flow flow) {
        boolean hasCohorts = flow.groups() > 1;
        if (hasCohorts && flow.groups() <= MOST_COUNTS_ON_ARROW) {
            Optional<StateDiagram> diagram = laidOut(flow, true);
            if (diagram.isPresent()) {
                return List.of(new Legend(keys(flow)), diagram.get());
            }
        }
        Optional<StateDiagram> diagram = laidOut(flow, false);
        if (diagram.isEmpty()) {
            FlowMatrix matrix = new FlowMatrix(flow);
            return List.of(matrix, Paragraph.note(matrix.note()));
        }
        return hasCohorts
                ? List.of(
                        diagram.get(),
                        Paragraph.note("The counts are totals, for lack of room; the table has them by cohort."))
                : List.of(diagram.get());
    }

    static Optional<StateDiagram> laidOut(Flow flow, boolean byCohort) {
        Scheme scheme = flow.scheme();
        double boxWidth = 72;
        int nameLines = 1;
        for (int state = 0; state < scheme.states().size(); state++) {
            List<String> name = name(scheme, state);
            nameLines = Math.max(nameLines, name.size());
            boxWidth = Math.max(
                    boxWidth, name.stream().mapToDouble(Text.STATE::width).max().orElse(0));
            boxWidth = Math.max(boxWidth, Text.SMALL.width(visits(flow, state)));
        }
        double countWidth = IntStream.range(0, scheme.transitions().size())
                .boxed()
                .flatMap(transition -> counts(flow, transition, byCohort).stream())
                .mapToDouble(Text.SMALL::width)
                .max()
                .orElse(0);
        return DiagramLayout.find(
                        scheme,
                        flow.first(),
                        boxWidth + 16,
                        nameLines * Text.STATE.height() + Text.SMALL.height() + 18,
                        countWidth + 2 * PADDING + (byCohort ? SWATCH + PADDING : 0),
                        (byCohort ? flow.groups() : 1) * Text.SMALL.height() + PADDING)
                .map(layout -> new StateDiagram(flow, byCohort, layout));
    }

    private static List<Key> keys(Flow flow) {
        List<Key> keys = new ArrayList<>();
        CohortKeys cohorts = flow.cohorts();
        cohorts.levels().forEach(level -> keys.add(new Key(cohorts.label(level), cohorts.colour(level), Symbol.AREA)));
        if (flow.groups() > keys.size()) {
            keys.add(new Key(cohorts.column() + " missing", Theme.FAINT, Symbol.AREA));
        }
        return keys;
    }

    private static List<String> name(Scheme scheme, int state) {
        return Text.STATE.wrap(scheme.states().get(state), WIDEST_NAME, 4);
    }

    private static String visits(Flow flow, int state) {
        return Names.count(flow.visits(state), flow.scheme().isAbsorbing(state) ? "patient" : "stay");
    }

    private static List<String> counts(Flow flow, int transition, boolean byCohort) {
        return byCohort
                ? IntStream.range(0, flow.groups())
                        .mapToObj(group -> Words.count(flow.events(transition, group)))
                        .toList()
                : List.of(Words.count(flow.events(transition)));
    }

    @Override
    public double height() {
        return layout.bounds().getHeight() + 4 * PADDING;
    }

    @Override
    public void draw(Canvas canvas) {
        Rectangle2D bounds = layout.bounds();
        double dx = Canvas.WIDTH / 2 - bounds.getCenterX();
        double dy = 2 * PADDING - bounds.getY();
        canvas.graphics().translate(dx, dy);
        int transitions = layout.arrows().size();
        long busiest = flow.busiest();
        for (int transition = 0; transition < transitions; transition++) {
            long events = flow.events(transition);
            double width = 0.8 + (events == 0 ? 0 : 2.4 * Math.sqrt((double) events / busiest));
            double head = 6.5 + 1.5 * width;
            Arrow arrow = layout.arrows().get(transition);
            canvas.stroke(arrow.shaft(head), ARROW, events == 0 ? Theme.dashed(width) : Theme.solid(width));
            canvas.fill(arrow.head(head), ARROW);
        }
        IntStream.range(0, transitions).forEach(transition -> drawLabel(canvas, transition));
        IntStream.range(0, layout.boxes().size()).forEach(state -> drawBox(canvas, state));
        canvas.graphics().translate(-dx, -dy);
    }

    private void drawLabel(Canvas canvas, int transition) {
        Rectangle2D place = layout.labels().get(transition);
        canvas.fillRoughly(rounded(place, 6), Color.WHITE);
        canvas.stroke(rounded(place, 6), Theme.FAINT, Theme.solid(0.6));
        double top = place.getY() + PADDING / 2;
        List<String> counts = counts(flow, transition, byCohort);
        if (!byCohort) {
            canvas.lines(counts, Text.SMALL, Theme.INK, place.getCenterX(), top, Canvas.CENTRE);
            return;
        }
        canvas.lines(counts, Text.SMALL, Theme.INK, place.getMaxX() - PADDING, top, Canvas.RIGHT);
        List<Key> keys = keys(flow);
        for (int group = 0; group < keys.size(); group++) {
            double y = top + (group + 0.5) * Text.SMALL.height() - SWATCH / 2;
            canvas.fill(
                    new Rectangle2D.Double(place.getX() + PADDING, y, SWATCH, SWATCH),
                    keys.get(group).colour());
        }
    }

    private void drawBox(Canvas canvas, int state) {
        Rectangle2D box = layout.boxes().get(state);
        Color colour = Theme.state(flow.scheme(), state);
        RoundRectangle2D outline = rounded(box, flow.scheme().isAbsorbing(state) ? 2 : 16);
        canvas.fillRoughly(outline, Theme.tint(colour, 0.2));
        canvas.stroke(outline, colour, Theme.solid(2.2));
        List<String> name = name(flow.scheme(), state);
        double top = box.getCenterY() - (name.size() * Text.STATE.height() + Text.SMALL.height()) / 2;
        double below = canvas.lines(name, Text.STATE, Theme.INK, box.getCenterX(), top, Canvas.CENTRE);
        canvas.text(visits(flow, state), Text.SMALL, Theme.INK, box.getCenterX(), below, Canvas.CENTRE);
    }

    private static RoundRectangle2D rounded(Rectangle2D box, double arc) {
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }
}
