package org.sojourn.engine.history.internal.repair;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.SameTimeMoves;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;

/** The settings that name states, resolved against a scheme. */
public final class StateRules {
    private static final int[] DIRECT = {};
    private static final Pattern DEATH = Pattern.compile(
            "(?<!\\p{L})(deaths?|dead|died|deceased|exitus|expired)(?!\\p{L})", Pattern.CASE_INSENSITIVE);
    private static final Pattern SURVIVAL =
            Pattern.compile("(?<!\\p{L})(no|not|non|near|without|brain)[ _-]*(death|dead)", Pattern.CASE_INSENSITIVE);

    public final Scheme scheme;
    final SameTimeMoves sameTimeMoves;

    final boolean hasStartStates;

    /** Whether some absorbing state is death by choice or by name, and not just by its place in the scheme. */
    final boolean knowsDeath;

    private final boolean[] startable;
    private final boolean[] inserted;
    private final int[] ranks;
    private final int[] priorities;
    private final int[] @Nullable [][] routes;
    private final double[][] fixedStays;

    public StateRules(Options options, Scheme scheme) {
        this.scheme = scheme;
        sameTimeMoves = options.get(ExpanderOptions.SAME_TIME_MOVES);
        int count = scheme.states().size();
        startable = transientStates(options, ExpanderOptions.START_STATES);

        hasStartStates = !options.get(ExpanderOptions.START_STATES).isEmpty();
        ranks = StateOrder.ranks(count, (from, to) -> scheme.transition(from, to) >= 0);
        priorities = priorities(options);
        knowsDeath = Arrays.stream(priorities).anyMatch(priority -> priority > count);
        inserted = transientStates(options, ExpanderOptions.IMPLIED_STATES);

        routes = new int[count][][];
        Arrays.setAll(routes, this::routesThroughImplied);
        fixedStays = new double[count][count];
        options.get(ExpanderOptions.FIXED_STAYS).forEach(this::addFixedStay);
    }

    /** Whether the state is the one chosen as death or, if none is chosen, is named like death. */
    public static boolean isDeath(String state, Options options) {
        return options.find(ExpanderOptions.DEATH_STATE)
                .map(death -> state.strip().equalsIgnoreCase(death.strip()))
                .orElse(DEATH.matcher(state).find() && !SURVIVAL.matcher(state).find());
    }

    public static boolean[] deaths(List<String> states, Options options) {
        boolean[] deaths = new boolean[states.size()];
        for (int state = 0; state < deaths.length; state++) {
            deaths[state] = isDeath(states.get(state), options);
        }
        return deaths;
    }

    public String name(int state) {
        return scheme.states().get(state);
    }

    boolean isStartState(int state) {
        return startable[state];
    }

    /** Whether a rule can put the state into a history that does not record it. */
    public boolean isInserted(int state) {
        return inserted[state];
    }

    /** The state's place in the order that patients move in. */
    int rank(int state) {
        return ranks[state];
    }

    /** Of states reached at the same time, the history ends in the one with the highest priority; 0 if transient. */
    public int priority(int state) {
        return priorities[state];
    }

    /** False also for the negative numbers that stand for no state. */
    public boolean isFinal(int state) {
        return state >= 0 && priorities[state] > 0;
    }

    /** The unrecorded states that a move passes through, or null if the move is impossible. */
    public int @Nullable [] route(int from, int to) {
        return routes[from][to];
    }

    /** How long the last state of a move's route is occupied, or 0 if it has no fixed stay. */
    double fixedStay(int from, int to) {
        return fixedStays[from][to];
    }

    private boolean[] transientStates(Options options, Option<List<String>> setting) {
        boolean[] listed = new boolean[scheme.states().size()];
        for (String name : options.get(setting)) {
            int state = scheme.requireState(name, "under " + setting);
            if (scheme.isAbsorbing(state)) {
                throw new SojournException(name(state) + " cannot be under " + setting
                        + ", since no transition leaves it. Remove it there.");
            }
            listed[state] = true;
        }
        return listed;
    }

    private int[] priorities(Options options) {
        String death = options.find(ExpanderOptions.DEATH_STATE).orElse(null);
        if (death != null && !scheme.isAbsorbing(scheme.requireState(death, "as the " + ExpanderOptions.DEATH_STATE))) {
            throw new SojournException("The " + ExpanderOptions.DEATH_STATE + " " + death
                    + " has transitions out of it. Remove them, or choose another state.");
        }
        int[] result = new int[scheme.states().size()];
        for (int state = 0; state < result.length; state++) {
            if (scheme.isAbsorbing(state)) {
                result[state] = 1 + state + (isDeath(name(state), options) ? result.length : 0);
            }
        }
        return result;
    }

    /** The shortest routes out of a state, found breadth first. */
    private int[] @Nullable [] routesThroughImplied(int from) {
        int[][] found = new int[inserted.length][];
        Deque<int[]> open = new ArrayDeque<>(List.of(DIRECT));
        while (!open.isEmpty()) {
            int[] route = open.remove();
            for (int exit : scheme.exits(route.length == 0 ? from : route[route.length - 1])) {
                int to = scheme.to(exit);
                if (to == from && route.length == 0) {
                    found[to] = route;
                } else if (to != from && found[to] == null) {
                    found[to] = route;
                    if (inserted[to]) {
                        open.add(extended(route, to));
                    }
                }
            }
        }
        return found;
    }

    private void addFixedStay(ExpanderOptions.FixedStay stay) {
        int state = scheme.requireState(stay.state(), "under " + ExpanderOptions.FIXED_STAYS);
        int next = scheme.requireState(stay.next(), "under " + ExpanderOptions.FIXED_STAYS);
        if (scheme.transition(state, next) < 0) {
            throw new SojournException("A fixed stay in " + name(state) + " before " + name(next)
                    + " needs the transition " + name(state) + " -> " + name(next) + ". Add it, or change \"Fixed"
                    + " stays\".");
        }
        inserted[state] = true;
        for (int from = 0; from < routes.length; from++) {
            int[] approach = routes[from][state];
            if (approach == null || from == next || fixedStays[from][state] > 0) {
                continue;
            }
            if (approach.length == 0 || routes[from][next] == null) {
                if (fixedStays[from][next] > 0) {
                    throw new SojournException("Two " + ExpanderOptions.FIXED_STAYS + " apply between " + name(from)
                            + " and " + name(next) + ". Remove one.");
                }
                routes[from][next] = extended(approach, state);
                fixedStays[from][next] = stay.duration();
            }
        }
    }

    private static int[] extended(int[] route, int state) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        longer[route.length] = state;
        return longer;
    }
}
