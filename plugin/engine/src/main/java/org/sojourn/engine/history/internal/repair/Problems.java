package org.sojourn.engine.history.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    /** A recorded final state that the histories do not hold, by the move or the kind of problem that it was lost to. */
    public record Loss(int state, ProblemKind kind, String subject, String example) {}

    private record Problem(
            ProblemKind kind,
            Column column,
            int row,
            String cause,
            String action,
            @Nullable String move) {
        /** Least for the problem that most likely cost the event. */
        int distanceFrom(Move event) {
            if (row == event.row && column.name().equals(event.column.name())) {
                return 0;
            }
            boolean explains = kind != ProblemKind.NO_FOLLOW_UP;
            if (explains && costsPatient()) {
                return 1;
            }
            return explains && row == event.row ? 2 : 3;
        }

        boolean costsPatient() {
            return action.equals(PATIENT_LEFT_OUT);
        }

        Expansion.ProblemTally tally(int count) {
            return new Expansion.ProblemTally(kind.key, costsPatient(), count, cause, action);
        }
    }

    public final Notes notes = new Notes();
    public final List<Loss> losses = new ArrayList<>();

    private final Column ids;
    private final boolean stop;
    private int impossible;
    private final List<Problem> found = new ArrayList<>();
    /** Millions of problems share a few thousand sentences. */
    private final Map<String, String> sentences = new HashMap<>();

    public Problems(Column ids, ImpossibleHistories rule) {
        this.ids = ids;
        stop = rule == ImpossibleHistories.STOP;
    }

    /** The cause is a clause that can follow "Patient 7: ". */
    public void add(ProblemKind kind, Column column, int row, String cause, String action) {
        add(kind, column, row, cause, action, null);
    }

    /** For a problem with the cell that records a move. */
    public void add(ProblemKind kind, Move at, String cause, String action) {
        add(kind, at.column, at.row, cause, action, null);
    }

    /** For a problem that costs a move, written as "From -> To". */
    public void add(ProblemKind kind, Column column, int row, String cause, String action, @Nullable String move) {
        if (stop && kind.impossible) {
            throw error(
                    row,
                    cause,
                    "Correct the row, or set " + ExpanderOptions.IMPOSSIBLE_HISTORIES + " to \"Leave out\".");
        }
        found.add(new Problem(kind, column, row, shared(cause), shared(action), move == null ? null : shared(move)));
        impossible += kind.impossible ? 1 : 0;
        if (move != null) {
            notes.add(Notes.Topic.LEFT_OUT_MOVE, move);
        }
    }

    public int size() {
        return found.size();
    }

    /** How many of the problems are records that cannot be true. */
    public int impossible() {
        return impossible;
    }

    /** Notes that a recorded final state is lost, and finds the reason among the problems from {@code first} on. */
    public void addLoss(Move end, int first) {
        Problem reason = found.subList(first, found.size()).stream()
                .filter(problem -> problem.kind.impossible)
                .min(Comparator.comparingInt(problem -> problem.distanceFrom(end)))
                .orElseThrow();
        String subject = reason.kind == ProblemKind.FORBIDDEN_MOVE
                ? reason.move + ", which the scheme forbids"
                : reason.kind.singular + (reason.move == null || reason.row != end.row ? "" : " at " + reason.move);
        losses.add(new Loss(end.state, reason.kind, subject, about(reason.row, reason.cause)));
    }

    public SojournException error(int row, String cause, String wayOut) {
        return new SojournException(about(row, cause) + ". " + wayOut);
    }

    private String about(int row, String cause) {
        return (ids.text(row).isBlank() ? "" : "Patient " + ids.text(row) + ": ") + cause;
    }

    public void addAll(Problems later) {
        found.addAll(later.found);
        losses.addAll(later.losses);
        notes.addAll(later.notes);
    }

    /** The error for a table of which nothing is left. */
    public SojournException nobodyLeft() {
        Problem first = found.stream()
                .filter(problem -> problem.kind().impossible)
                .findFirst()
                .orElse(found.get(0));
        return error(
                first.row(),
                first.cause(),
                "No patient has a valid history (" + counts(kind -> true)
                        + "). Check the layout's columns and the scheme. "
                        + first.kind().wayOut());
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
                + notes.listed(Notes.Topic.LEFT_OUT_MOVE)
                        .map(moves -> " The moves left out are " + moves + ".")
                        .orElse("")
                + (changed.isEmpty() ? "" : " Settled by the rules: " + changed + ".")
                + (missing.isEmpty() ? "" : " Kept as they are: " + missing + ".")
                + " The problems table lists each.");
    }

    public Optional<String> guessedDeathWarning() {
        return notes.listed(Notes.Topic.GUESSED_DEATH)
                .map(choices ->
                        "No state is named like Death, so ties between absorbing states went to the later one in the"
                                + " scheme: " + choices + ". Choose the " + ExpanderOptions.DEATH_STATE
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
