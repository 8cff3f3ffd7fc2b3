package org.sojourn.engine.history;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** A scheme as a table with a row per transition. */
public final class SchemeTable {
    public static final TableSpec SPEC = TableSpec.of(ColumnSpec.text("from"), ColumnSpec.text("to"));
    public static final List<String> COLUMNS = SPEC.names();

    /** The columns of {@link #counted}. */
    public static final TableSpec COUNTED_SPEC = TableSpec.of(
            ColumnSpec.text("from"),
            ColumnSpec.text("to"),
            ColumnSpec.integer("events"),
            new ColumnSpec("rare", ColumnType.BOOLEAN));

    private static final String ROLE = "of the scheme table, which has a row per transition";

    private SchemeTable() {}

    public static void check(TableSpec spec) {
        COLUMNS.forEach(name -> spec.require(name, ROLE));
    }

    public static Table of(Scheme scheme) {
        TableBuilder rows = Table.builder(SPEC);
        scheme.transitions().forEach(transition -> rows.add(transition.from(), transition.to()));
        return rows.build();
    }

    /** With how often each move is made. The first state's moves lead, so that {@link #read} keeps it first. */
    public static Table counted(Histories histories) {
        Scheme scheme = histories.scheme();
        TransitionCounts counts = histories.transitionCounts();
        TableBuilder rows = Table.builder(COUNTED_SPEC);
        IntStream.range(0, scheme.transitions().size())
                .boxed()
                .sorted(Comparator.comparing(move -> scheme.from(move) != 0))
                .forEach(move -> rows.add(
                        scheme.transitions().get(move).from(),
                        scheme.transitions().get(move).to(),
                        counts.events(move),
                        counts.isRare(move)));
        return rows.build();
    }

    /** Repeated rows count once, and further columns are passed over. */
    public static Scheme read(Table table) {
        Column from = table.column("from", ROLE);
        Column to = table.column("to", ROLE);
        Set<Transition> transitions = new LinkedHashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (from.text(row).isBlank() || to.text(row).isBlank()) {
                throw new SojournException("Row " + (row + 1)
                        + " of the scheme table lacks a state. Fill in both from and to, or remove the row.");
            }
            transitions.add(new Transition(from.text(row).strip(), to.text(row).strip()));
        }
        return scheme(List.copyOf(transitions));
    }

    /** The states that can be left come first, each group in order of first mention, in any letter case. */
    public static Scheme scheme(List<Transition> transitions) {
        Limits.require(transitions.size(), Limits.TRANSITIONS, "transitions");
        Stream<String> named = Stream.concat(
                transitions.stream().map(Transition::from), transitions.stream().map(Transition::to));
        return Scheme.of(Texts.distinct(named), transitions);
    }
}
