package org.sojourn.engine.table;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * The order of levels: numbers by value, then text ignoring letter case, with "wave 2" before "wave 10". Open-ended
 * classes stand at their end of the list: under 50 comes first, over 70 last.
 */
public final class NaturalOrder {
    public static final Comparator<String> TEXT = NaturalOrder::compare;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private NaturalOrder() {}

    private static int compare(String a, String b) {
        boolean numberA = NUMBER.matcher(a).matches();
        boolean numberB = NUMBER.matcher(b).matches();
        int order = end(a) != end(b) ? end(a) - end(b) : Boolean.compare(numberB, numberA);
        if (numberA && numberB) {
            order = Double.compare(Double.parseDouble(a), Double.parseDouble(b));
        }
        if (order == 0) {
            order = compareChunks(a, b);
        }
        return order != 0 ? order : a.compareTo(b);
    }

    private static int end(String level) {
        if (level.startsWith("<") || level.startsWith("≤")) {
            return -1;
        }
        return level.startsWith(">") || level.startsWith("≥") ? 1 : 0;
    }

    private static int compareChunks(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            boolean digits = endA > i && endB > j;
            int order = digits
                    ? new BigInteger(a.substring(i, endA)).compareTo(new BigInteger(b.substring(j, endB)))
                    : Character.compare(Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
            if (order != 0) {
                return order;
            }
            i = digits ? endA : i + 1;
            j = digits ? endB : j + 1;
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
