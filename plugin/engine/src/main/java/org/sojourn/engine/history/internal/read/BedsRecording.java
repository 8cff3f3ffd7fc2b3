package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The columns of a bed system's export. The outcome may be {@link Layout#NONE}. */
public record BedsRecording(String id, String unit, String timeIn, String timeOut, String outcome)
        implements Recording {
    /** Where admissions end if no column says. */
    public static final String DISCHARGED = "Discharged";

    @Override
    public List<String> columns() {
        return Recording.present(id, unit, timeIn, timeOut, outcome);
    }

    @Override
    public List<String> timeColumns() {
        return List.of(timeIn, timeOut);
    }

    @Override
    public void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        Recording.requireId(id);
        if (List.of(unit, timeIn).contains(Layout.NONE)) {
            throw new SojournException("The beds layout needs a " + LayoutOptions.STATE + " with the unit, and an "
                    + LayoutOptions.ENTRY + " with the time in. Choose both.");
        }
        Recording.super.check(spec, options, rules);
    }

    @Override
    public Readers open(PatientTable source) {
        if (!source.clock.hasDates()) {
            throw new SojournException(
                    "Column \"" + timeIn
                            + "\" must hold dates, such as 2024-06-25 08:00, in the beds layout. Convert it, or use the stays layout.");
        }
        int rows = source.table.rowCount();
        boolean hasOutcomes = !outcome.equals(Layout.NONE);
        List<StateColumn> named = List.of(
                source.states(unit), hasOutcomes ? source.states(outcome) : StateColumn.ofOne(DISCHARGED, rows));
        if (named.get(0).values().levels().isEmpty()) {
            throw new SojournException("Column \"" + unit + "\" is empty. Choose the " + LayoutOptions.STATE
                    + " that names each stay's unit.");
        }
        TimeColumn in = source.clock.column(timeIn);
        TimeColumn out = source.clock.column(timeOut);
        OpenStays.checkExport(source, in, out);
        boolean closesStays =
                (hasOutcomes || source.options.find(ExpanderOptions.EXPORTED_AT).isPresent())
                        && IntStream.range(0, rows).noneMatch(row -> Double.isNaN(source.clock.read(out, row)));
        Function<List<String>, BedPath.Columns> match = states -> new BedPath.Columns(
                source.matched(named.get(0), states, source.codes),
                in,
                out,
                source.matched(named.get(1), states, source.codes),
                hasOutcomes,
                closesStays);
        StateRules rules = source.rules(
                named, source.codes, states -> new SchemeInference(states, source).ofBeds(match.apply(states)));
        BedPath.Columns matched = match.apply(rules.scheme.states());
        return new Readers(rules, problems -> new BedsReader(matched, source, rules, problems));
    }
}
