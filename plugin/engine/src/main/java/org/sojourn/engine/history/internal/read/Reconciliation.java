package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Sets the final states that the table records against those that the histories hold. */
public final class Reconciliation {
    private final List<Expansion.FinalState> outcomes = new ArrayList<>();
    private final Scheme scheme;
    private final Problems problems;

    public Reconciliation(Histories histories, Problems problems) {
        this.problems = problems;
        scheme = histories.scheme();
        int[] held = new int[scheme.states().size()];
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            int end = histories.to(histories.firstStay(patient + 1) - 1);
            if (end != Histories.CENSORED) {
                held[end]++;
            }
        }
        for (int state = 0; state < held.length; state++) {
            if (scheme.isAbsorbing(state)) {
                String name = scheme.states().get(state);
                outcomes.add(new Expansion.FinalState(
                        name,
                        held[state],
                        problems.notes.count(Notes.Topic.SECOND_END, name),
                        losses(name).size()));
            }
        }
    }

    public List<Expansion.FinalState> outcomes() {
        return List.copyOf(outcomes);
    }

    /** @throws SojournException if more than the limit's share of some final state is lost */
    List<String> check(double limit) {
        List<Expansion.FinalState> tooMany = outcomes.stream()
                .filter(outcome -> outcome.lost() > limit * (outcome.held() + outcome.lost()))
                .toList();
        if (!tooMany.isEmpty()) {
            List<Problems.Loss> losses = tooMany.stream()
                    .flatMap(outcome -> losses(outcome.state()).stream())
                    .toList();
            Map<ProblemKind, Long> kinds = losses.stream()
                    .collect(Collectors.groupingBy(Problems.Loss::kind, TreeMap::new, Collectors.counting()));
            ProblemKind commonest = Collections.max(kinds.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            boolean woven = commonest == ProblemKind.FORBIDDEN_MOVE
                    && !problems.notes.of(Notes.Topic.TWO_STARTS).isEmpty();
            String example = losses.stream()
                    .filter(loss -> loss.kind() == commonest)
                    .findFirst()
                    .orElseThrow()
                    .example();
            throw new SojournException("Too many outcomes would be lost. " + describe(tooMany) + " For example, "
                    + example.replaceFirst("^Patient", "patient") + ". " + commonest.wayOut()
                    + (woven ? " Some patients start twice. " + ProblemKind.DUPLICATE.wayOut() : "")
                    + " To go on without them, raise the " + ExpanderOptions.MOST_LOST + " from " + Names.number(limit)
                    + ".");
        }
        List<String> warnings = new ArrayList<>();
        List<Expansion.FinalState> some =
                outcomes.stream().filter(outcome -> outcome.lost() > 0).toList();
        if (!some.isEmpty()) {
            warnings.add("Some outcomes are lost. " + describe(some));
        }
        problems.notes
                .listed(Notes.Topic.LATER_END)
                .ifPresent(moves -> warnings.add(
                        "A history ends in its first final state, so these later ones are not counted: " + moves + ". "
                                + outcomes.stream()
                                        .filter(outcome -> outcome.superseded() > 0)
                                        .map(outcome -> outcome.state() + " is recorded "
                                                + Names.count(outcome.recorded(), "time") + ", and the histories hold "
                                                + Words.count(outcome.held()) + ".")
                                        .collect(Collectors.joining(" "))));
        return warnings;
    }

    private String describe(List<Expansion.FinalState> some) {
        return some.stream()
                .map(outcome -> outcome.state() + ": " + Words.count(outcome.lost()) + " of "
                        + Words.count(outcome.recorded()) + " recorded. Causes: "
                        + Notes.listed(losses(outcome.state()).stream()
                                .collect(Collectors.toMap(Problems.Loss::subject, loss -> 1, Integer::sum)))
                        + ".")
                .collect(Collectors.joining(" "));
    }

    private List<Problems.Loss> losses(String state) {
        int number = scheme.state(state);
        return problems.losses.stream().filter(loss -> loss.state() == number).toList();
    }
}
