package org.sojourn.engine.history;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** A wide layout matched to a table and a scheme. */
final class WideColumns {
    record Entry(int state, TimeColumn time, @Nullable FlagColumn status) {}

    record Sequel(int state, List<TimeColumn> ends) {}

    private static final String WHERE = "among the time columns";

    final Entry[] entries;
    final List<Sequel> sequels;
    final @Nullable StateColumn start;
    final int fixedStart;
    final @Nullable TimeColumn end;
    /** Rows that agree in these are duplicates of each other. */
    final List<Column> used;

    WideColumns(WideLayout layout, Table table, Source source, Execution execution) {
        Scheme scheme = source.rules().scheme;
        Clock clock = source.clock();
        entries = execution
                .map(layout.entries().size(), index -> {
                    WideLayout.Entry entry = layout.entries().get(index);
                    return new Entry(
                            scheme.requireState(entry.state(), WHERE),
                            clock.column(entry.time()),
                            entry.status() == null ? null : new FlagColumn(table.column(entry.status())));
                })
                .toArray(Entry[]::new);
        sequels = layout.sequels().stream()
                .map(sequel -> new Sequel(
                        scheme.requireState(sequel.state(), WHERE),
                        sequel.ends().stream().map(clock::column).toList()))
                .toList();
        start = layout.startColumn()
                .map(name -> StateColumn.of(table.column(name))
                        .to(scheme.states(), null, source.patients().ids::text, Expanding.UNKNOWN_STATE))
                .orElse(null);
        fixedStart = startState(layout, source.settings().startStates, scheme);
        end = layout.endOfFollowUp().map(clock::column).orElse(null);
        used = Stream.of(
                        layout.columns().stream().map(table::column),
                        Stream.ofNullable(source.settings().origin).map(table::column),
                        source.covariates().columns().stream())
                .flatMap(columns -> columns)
                .toList();
    }

    /** Refuses a scheme with a state that nobody could be found in, since its events would go unnoticed. */
    static void checkStates(WideLayout layout, Rules rules, List<String> startStates) {
        Scheme scheme = rules.scheme;
        Set<Integer> recorded = recordedStates(layout, scheme);
        int start = startState(layout, startStates, scheme);
        boolean startVaries = layout.startColumn().isPresent();
        if (!startVaries && scheme.isAbsorbing(start)) {
            throw new SojournException("Patients cannot start in " + rules.name(start)
                    + ", since no transition leaves it. Choose \"Start states\".");
        }
        for (int state = 0; state < scheme.states().size(); state++) {
            boolean entered = scheme.statesReaching(state).length > 1;
            boolean startsThere = startVaries ? !scheme.isAbsorbing(state) : state == start;
            if (entered && !startsThere && !recorded.contains(state) && !rules.isInserted(state)) {
                throw new SojournException("The state " + rules.name(state) + " has no time column. Choose one, give"
                        + " the state a stay under \"Fixed stays\", or remove it from the scheme.");
            }
        }
    }

    /** The column that dates count from. */
    static String originOfDates(Settings settings, WideLayout layout) {
        if (settings.origin != null) {
            return settings.origin;
        }
        Scheme scheme = Objects.requireNonNull(settings.scheme);
        int start = startState(layout, settings.startStates, scheme);
        return layout.entries().stream()
                .filter(entry -> layout.startColumn().isEmpty()
                        && scheme.state(entry.state()) == start
                        && entry.status() == null)
                .map(WideLayout.Entry::time)
                .findFirst()
                .orElseThrow(() -> new SojournException("The times are dates, so they need a day to count from."
                        + " Choose an \"Origin column\", such as the admission."));
    }

    private static int startState(WideLayout layout, List<String> startStates, Scheme scheme) {
        Set<Integer> recorded = recordedStates(layout, scheme);
        List<Integer> starts = startStates.stream()
                .map(name -> scheme.requireState(name, "under \"Start states\""))
                .toList();
        return starts.stream()
                .filter(state -> !recorded.contains(state))
                .findFirst()
                .orElse(starts.isEmpty() ? 0 : starts.get(0));
    }

    private static Set<Integer> recordedStates(WideLayout layout, Scheme scheme) {
        return Stream.concat(
                        layout.entries().stream().map(WideLayout.Entry::state),
                        layout.sequels().stream().map(WideLayout.Sequel::state))
                .map(name -> scheme.requireState(name, WHERE))
                .collect(Collectors.toSet());
    }
}
