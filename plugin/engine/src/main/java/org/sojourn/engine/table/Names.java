package org.sojourn.engine.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Matching, listing and spelling of the names and values that users type. */
public final class Names {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_SUGGESTED = 200;
    private static final double LARGEST_PLAIN = 1e15;

    private Names() {}

    /** The position of an exact match, or else of the only match apart from letter case and outer spaces, or -1. */
    public static int find(String name, List<String> candidates) {
        int found = candidates.indexOf(name);
        if (found >= 0) {
            return found;
        }
        String wanted = name.strip();
        for (int i = 0; i < candidates.size(); i++) {
            if (candidates.get(i).strip().equalsIgnoreCase(wanted)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    /** The candidate that the name is most likely a misspelling of. */
    public static Optional<String> nearest(String name, List<String> candidates) {
        if (name.length() > LONGEST_SUGGESTED) {
            return Optional.empty();
        }
        return candidates.stream()
                .filter(candidate -> distance(name, candidate) <= Math.max(1, (name.length() + 1) / 3))
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    /** A suggestion if there is one, then the candidates after {@code lead}, such as "The states are". */
    public static String hint(String name, List<String> candidates, String lead) {
        String suggestion = nearest(name, candidates)
                .map(near -> "Did you mean \"" + near + "\"? ")
                .orElse("");
        return suggestion + lead + ": " + list(candidates) + ".";
    }

    /** The first few names, separated by commas. */
    public static String list(List<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        if (names.size() > MOST_LISTED) {
            return first + " and " + (names.size() - MOST_LISTED) + " more";
        }
        return names.isEmpty() ? "none" : first;
    }

    /** A count with its regular noun: "1 stay", "2,000 stays". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A number as a level or in a message: 3 and not 3.0, 0.0001 and not 1.0E-4. */
    public static String number(double value) {
        if (Math.abs(value) < LARGEST_PLAIN && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        boolean plain = Math.abs(value) < LARGEST_PLAIN && Math.abs(value) > 1 / LARGEST_PLAIN;
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** Edits between two names, a swap of neighbours counting as one. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
