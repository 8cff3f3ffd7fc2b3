package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Key;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** Collects the panels and keys of a figure, with notes on what it leaves out. */
public final class Chart {
    private final List<Panel> panels = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Adds a panel, for the caller to fill. */
    public Panel panel(String heading, Axis x, Axis y) {
        Panel panel = new Panel(heading, x, y);
        panels.add(panel);
        return panel;
    }

    public int size() {
        return panels.size();
    }

    public Chart key(String text, Color colour, Symbol symbol) {
        return keys(List.of(new Key(text, colour, symbol)));
    }

    public Chart keys(List<Key> more) {
        keys.addAll(more);
        return this;
    }

    /** The key of a band, such as "95% confidence band". */
    public Chart band(double coverage, String kind) {
        return key(Words.level(coverage) + " " + kind, Theme.tint(Theme.MUTED, Theme.BAND_OPACITY), Symbol.AREA);
    }

    public Chart note(String text) {
        notes.add(text);
        return this;
    }

    /** The first items, with a note if there are more of these things. */
    public <T> List<T> first(List<T> all, int most, String things) {
        if (all.size() > most) {
            note(Page.shown("first " + most, all.size(), things));
        }
        return all.subList(0, Math.min(most, all.size()));
    }

    /** The items with the smallest p-values, in their own order, with a note if there are more. */
    public <T> List<T> mostSignificant(List<T> all, int most, ToDoubleFunction<T> pValue, String things) {
        if (all.size() > most) {
            note(Page.shown(most + " most significant", all.size(), things));
        }
        double[] pValues = all.stream().mapToDouble(pValue).toArray();
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> pValues[index]))
                .limit(most)
                .sorted()
                .map(all::get)
                .toList();
    }

    /** The rows of each of the first cohorts, whose colours can be told apart, with a note if there are more. */
    public List<Rows> byCohort(Rows rows, CohortKeys cohorts) {
        int shown = first(cohorts.levels(), Theme.MOST_COHORTS, "cohorts").size();
        return rows.by("cohort").stream()
                .filter(curve -> cohorts.levels().indexOf(curve.text("cohort")) < shown)
                .toList();
    }

    /** The keys over the panels that fit a page. */
    public Page page(String caption) {
        return page(caption, PanelGrid.columnsFor(panels.size()), List::of);
    }

    /** In this many columns, over any further blocks. */
    public Page page(String caption, int columns, Supplier<List<Block>> below) {
        List<Panel> shown = first(panels, PanelGrid.MOST_PANELS, "panels");
        Supplier<List<Block>> blocks = () -> {
            List<Block> all = new ArrayList<>(List.of(new Legend(keys)));
            if (!shown.isEmpty()) {
                all.add(new PanelGrid(shown, columns));
            }
            all.addAll(below.get());
            return all;
        };
        return new Page(caption, List.copyOf(notes), blocks, false);
    }
}
