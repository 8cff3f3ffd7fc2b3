package org.sojourn.engine.history.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.ImpossibleHistories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Collects what was changed or left out for some patients, or stops at it if the user chose so. */
public final class Problems {
    public static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("patient"),
            ColumnSpec.text("column"),
            ColumnSpec.text("value"),
            ColumnSpec.text("cause"),
            ColumnSpec.text("action"),
            ColumnSpec.text("kind"));

    public static final String VALUE_IGNORED = "Value ignored";
    public static final String EVENT_LEFT_OUT = "Event left out";
    public static final String ROW_LEFT_OUT = "Row left out";
    public static final String PATIENT_LEFT_OUT = "Patient left out";

    private record Problem(ProblemKind kind, Column column, int row, String cause, String action) {
        boolean costsPatient() {
            return action.equals(PATIENT_LEFT_OUT);
        }

        Expansion.ProblemTally tally(int count) {
            return new Expansion.ProblemTally(kind.key, costsPatient(), count, cause, action);
        }
    }

    private final Column ids;
    private final boolean stop;
    private final List<Problem> found = new ArrayList<>();
    /** Millions of problems share a few thousand sentences. */
    private final Map<String, String> sentences = new HashMap<>();

    /** How often one absorbing state was kept over another only for its place in the scheme. */
    private final Map<String, Integer> guessedDeaths = new TreeMap<>();

    public Problems(Column ids, ImpossibleHistories rule) {
        this.ids = ids;
        stop = rule == ImpossibleHistories.STOP;
    }

    /** The cause is a clause that can follow "Patient 7: ". */
    public void add(ProblemKind kind, Column column, int row, String cause, String action) {
        if (stop && kind.impossible) {
            throw error(
                    row,
                    cause,
                    "Correct the row, or set " + ExpanderOptions.IMPOSSIBLE_HISTORIES + " to \"Leave out\".");
        }
        found.add(new Problem(kind, column, row, shared(cause), shared(action)));
    }

    SojournException error(int row, String cause, String wayOut) {
        String patient = ids.text(row).isBlank() ? "" : "Patient " + ids.text(row) + ": ";
        return new SojournException(patient + cause + ". " + wayOut);
    }

    void addGuessedDeath(String kept, String leftOut) {
        guessedDeaths.merge(kept + " over " + leftOut, 1, Integer::sum);
    }

    public void addAll(Problems later) {
        found.addAll(later.found);
        later.guessedDeaths.forEach((choice, count) -> guessedDeaths.merge(choice, count, Integer::sum));
    }

    /** The error for a table of which nothing is left. */
    public SojournException nobodyLeft() {
        Problem first = found.get(0);
        return error(
                first.row(),
                first.cause(),
                "No patient has a valid history (" + counts(kind -> true)
                        + "). Check the layout's columns and the scheme.");
    }

    public Table table(Execution execution) {
        TableBuilder table = Table.builder(SPEC);
        for (Problem problem : found) {
            execution.checkCancelled();
            table.add(
                    cell(ids, problem.row),
                    problem.column.name(),
                    cell(problem.column, problem.row),
                    problem.cause,
                    problem.action,
                    problem.kind.key);
        }
        return table.build();
    }

    public List<Expansion.ProblemTally> tallies() {
        Map<Integer, List<Problem>> alike = found.stream()
                .collect(Collectors.groupingBy(
                        problem -> 2 * problem.kind.ordinal() + (problem.costsPatient() ? 1 : 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .map(all -> all.get(0).tally(all.size()))
                .sorted(Comparator.comparing(tally -> -tally.count()))
                .toList();
    }

    /** One warning for all problems. */
    public Optional<String> warning(int patients, int kept) {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String leftOut = counts(kind -> kind.impossible);
        String changed = counts(kind -> !kind.impossible && kind != ProblemKind.MISSING_COVARIATE);
        String missing = counts(kind -> kind == ProblemKind.MISSING_COVARIATE);
        return Optional.of(String.format(Locale.ROOT, "Kept %,d of %s.", kept, Names.count(patients, "patient"))
                + (leftOut.isEmpty() ? "" : " Left out as impossible: " + leftOut + ".")
                + (changed.isEmpty() ? "" : " Settled by the rules: " + changed + ".")
                + (missing.isEmpty() ? "" : " Kept as they are: " + missing + ".")
                + " The problems table lists each.");
    }

    public Optional<String> guessedDeathWarning() {
        if (guessedDeaths.isEmpty()) {
            return Optional.empty();
        }
        List<String> choices = guessedDeaths.entrySet().stream()
                .map(choice -> choice.getKey() + " (" + Names.count(choice.getValue(), "time") + ")")
                .toList();
        return Optional.of("No state is named like Death, so ties between absorbing states went to the later one in the"
                + " scheme: " + Names.list(choices) + ". Choose the " + ExpanderOptions.DEATH_STATE
                + ", so that no death loses a tie.");
    }

    private String counts(Predicate<ProblemKind> counted) {
        int[] counts = new int[ProblemKind.values().length];
        found.forEach(problem -> counts[problem.kind().ordinal()]++);
        return Stream.of(ProblemKind.values())
                .filter(kind -> counted.test(kind) && counts[kind.ordinal()] > 0)
                .map(kind -> kind.count(counts[kind.ordinal()]))
                .collect(Collectors.joining(", "));
    }

    private String shared(String sentence) {
        return sentences.computeIfAbsent(sentence, Function.identity());
    }

    private static @Nullable String cell(Column column, int row) {
        String text = column.text(row);
        return text.isBlank() ? null : text;
    }
}
