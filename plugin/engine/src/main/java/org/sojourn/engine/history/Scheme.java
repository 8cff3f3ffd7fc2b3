package org.sojourn.engine.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** States and the transitions allowed between them, cycles and recurrent events included. Both are numbered from 0 in the order given. */
public final class Scheme {
    private final List<String> states;
    private final List<Transition> transitions;
    private final int[] origins;
    private final int[] targets;
    private final int[][] transitionOf;
    private final int[][] exits;

    private Scheme(List<String> states, List<Transition> given) {
        this.states = List.copyOf(states);
        origins = new int[given.size()];
        targets = new int[given.size()];
        transitionOf = new int[states.size()][states.size()];
        for (int[] row : transitionOf) {
            Arrays.fill(row, -1);
        }
        List<Transition> named = new ArrayList<>();
        for (Transition transition : given) {
            int from = requireState(transition.from(), "in " + transition);
            int to = requireState(transition.to(), "in " + transition);

            if (transitionOf[from][to] >= 0) {
                throw new SojournException("The transition " + transition + " is listed twice. Remove one.");
            }
            origins[named.size()] = from;
            targets[named.size()] = to;
            transitionOf[from][to] = named.size();
            named.add(new Transition(states.get(from), states.get(to)));
        }
        transitions = List.copyOf(named);
        exits = new int[states.size()][];
        Arrays.setAll(
                exits,
                state -> Arrays.stream(transitionOf[state])
                        .filter(transition -> transition >= 0)
                        .sorted()
                        .toArray());
    }

    public static Scheme of(List<String> states, List<Transition> transitions) {
        Limits.require(states.size(), Limits.STATES, "states");
        Limits.require(transitions.size(), Limits.TRANSITIONS, "transitions");
        if (transitions.isEmpty()) {
            throw new SojournException("The scheme has no transitions. Add at least one, such as Ward -> Discharge.");
        }
        for (int state = 0; state < states.size(); state++) {
            String name = states.get(state);
            if (name.isBlank()) {
                throw new SojournException("State " + (state + 1) + " has no name. Give it one.");
            }
            if (name.contains("->") || name.contains("\u2192")) {
                throw new SojournException("The state \"" + name + "\" has an arrow in its name. Rename it.");
            }
            if (Names.find(name, states.subList(0, state)) >= 0) {
                throw new SojournException("The state \"" + name + "\" is listed twice. Remove one.");
            }
        }
        return new Scheme(states, transitions);
    }

    /** A scheme from transitions written as "From -> To", with the states in order of first mention. */
    public static Scheme parse(String... transitions) {
        List<Transition> parsed = Stream.of(transitions).map(Transition::parse).toList();
        return of(
                parsed.stream()
                        .flatMap(transition -> Stream.of(transition.from(), transition.to()))
                        .distinct()
                        .toList(),
                parsed);
    }

    public List<String> states() {
        return states;
    }

    public List<Transition> transitions() {
        return transitions;
    }

    /** The number of the named state, in any letter case, or -1. */
    public int state(String name) {
        return Names.find(name, states);
    }

    /** The number of the named state, or an error; {@code where} reads like "in the profiles". */
    public int requireState(String name, String where) {
        int state = state(name);
        if (state < 0) {
            throw new SojournException(
                    "Unknown state \"" + name + "\" " + where + ". " + Names.hint(name, states, "The states are"));
        }
        return state;
    }

    /** The number of the transition between two states, or -1 if the scheme forbids it. */
    public int transition(int from, int to) {
        return transitionOf[from][to];
    }

    /** The number of the transition, or an error that lists the scheme's. */
    public int requireTransition(Transition transition) {
        int from = state(transition.from());
        int to = state(transition.to());
        if (from < 0 || to < 0 || transitionOf[from][to] < 0) {
            List<String> known = transitions.stream().map(Transition::toString).toList();
            throw new SojournException("The scheme has no transition " + transition + ". "
                    + Names.hint(transition.toString(), known, "Its transitions are"));
        }
        return transitionOf[from][to];
    }

    /** The state that a transition leaves. */
    public int from(int transition) {
        return origins[transition];
    }

    /** The state that a transition enters. */
    public int to(int transition) {
        return targets[transition];
    }

    /** The transitions out of a state, in a new array. */
    public int[] exits(int state) {
        return exits[state].clone();
    }

    /** Whether a transition leads back into its own state: an event that can recur. */
    public boolean isRecurrent(int transition) {
        return origins[transition] == targets[transition];
    }

    public boolean hasRecurrentEvents() {
        return IntStream.range(0, origins.length).anyMatch(this::isRecurrent);
    }

    /** The states that lead to themselves. */
    public List<Integer> recurringStates() {
        return IntStream.range(0, states().size())
                .filter(state -> transition(state, state) >= 0)
                .boxed()
                .toList();
    }

    public boolean isAbsorbing(int state) {
        return exits[state].length == 0;
    }

    /** The state itself and every state from which it can be reached, in the scheme's order. */
    public int[] statesReaching(int state) {
        boolean[] reaches = new boolean[states.size()];
        markReaching(state, reaches);
        return IntStream.range(0, reaches.length)
                .filter(other -> reaches[other])
                .toArray();
    }

    private void markReaching(int state, boolean[] reaches) {
        reaches[state] = true;
        for (int other = 0; other < reaches.length; other++) {
            if (!reaches[other] && transitionOf[other][state] >= 0) {
                markReaching(other, reaches);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scheme scheme && states.equals(scheme.states) && transitions.equals(scheme.transitions);
    }

    @Override
    public int hashCode() {
        return 31 * states.hashCode() + transitions.hashCode();
    }

    @Override
    public String toString() {
        return transitions.toString();
    }
}
