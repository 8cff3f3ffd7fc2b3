package org.sojourn.engine.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Events and stays at risk, by transition and cohort. */
public final class TransitionCounts {
    static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("from"),
            ColumnSpec.text("to"),
            ColumnSpec.text("cohort"),
            ColumnSpec.integer("events"),
            ColumnSpec.integer("stays"));

    /** The cohort of patients who are not divided into cohorts. */
    static final String ALL = "all";

    private static final int FEW_EVENTS = 5;
    private static final double RARE_IF_FEW = 0.01;
    private static final double RARE = 0.001;

    private final Scheme scheme;
    private final List<String> cohorts;
    private final int[][] stays;
    private final int[][] events;

    TransitionCounts(Histories histories) {
        scheme = histories.scheme();
        Factor factor = histories
                .cohort()
                .map(name -> Factor.of(histories.covariates().column(name)))
                .orElse(null);
        cohorts = factor == null ? List.of(ALL) : factor.levels();
        stays = new int[cohorts.size() + 1][scheme.states().size()];
        events = new int[cohorts.size() + 1][scheme.transitions().size()];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            int code = factor == null ? 0 : factor.code(stay);
            int group = code < 0 ? cohorts.size() : code;
            stays[group][histories.from(stay)]++;
            if (histories.to(stay) != Histories.CENSORED) {
                events[group][scheme.transition(histories.from(stay), histories.to(stay))]++;
            }
        }
    }

    /** The cohorts in natural order, or "all" alone without a cohort column. */
    public List<String> cohorts() {
        return cohorts;
    }

    /** The number of cohorts, and one more, the last, if some stays have no cohort. */
    public int groups() {
        return cohorts.size() + (IntStream.of(stays[cohorts.size()]).sum() > 0 ? 1 : 0);
    }

    public int events(int transition, int group) {
        return events[group][transition];
    }

    /** In all cohorts together. */
    public int events(int transition) {
        return Stream.of(events).mapToInt(group -> group[transition]).sum();
    }

    /**
     * Whether a move is so rare that it may be a recording error: under 0.1% of the moves out of its state, or under 1% and
     * made fewer than 5 times.
     */
    public boolean isRare(int transition) {
        int all = IntStream.of(scheme.exits(scheme.from(transition)))
                .map(this::events)
                .sum();
        return events(transition) < all * (events(transition) < FEW_EVENTS ? RARE_IF_FEW : RARE);
    }

    /** A sentence on the {@link #isRare rare} moves, if there are any. */
    public Optional<String> rareMoves() {
        List<String> rare = IntStream.range(0, scheme.transitions().size())
                .filter(this::isRare)
                .mapToObj(move -> scheme.transitions().get(move) + " (" + events(move) + ")")
                .toList();
        return rare.isEmpty()
                ? Optional.empty()
                : Optional.of("So rare that they may be recording errors: " + Names.list(rare)
                        + ". To leave such moves out, list the " + ExpanderOptions.TRANSITIONS + " without them.");
    }

    /** The stays in the state that the transition leaves. */
    public int stays(int transition, int group) {
        return stays[group][scheme.from(transition)];
    }

    Table table() {
        TableBuilder table = Table.builder(SPEC);
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            Transition ends = scheme.transitions().get(transition);
            for (int group = 0; group < groups(); group++) {
                String cohort = group < cohorts.size() ? cohorts.get(group) : null;
                table.add(ends.from(), ends.to(), cohort, events(transition, group), stays(transition, group));
            }
        }
        return table.build();
    }
}
