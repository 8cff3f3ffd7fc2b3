package org.sojourn.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions.Decimal;

/** Reads numbers. Text that is not a finite number gives NaN. */
final class NumberText {
    /** Exact as doubles. */
    static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    /** So many digits are exact in a double, and so many in a long. */
    static final int EXACT_DIGITS = 15;

    static final int MOST_DIGITS = 18;
    static final int FRACTION_BITS = 52;
    static final long IMPLIED_BIT = 1L << FRACTION_BITS;

    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", ".");

    private NumberText() {}

    private static Pattern spelling(String mark, String otherMark) {
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[" + otherMark + " '\u2019\u00a0\u202f\u2009]\\d{3})++)";
        return Pattern.compile(
                "[-+\u2212]?(?:" + whole + "(?:" + mark + "\\d*+)?|" + mark + "\\d++)(?:[eE][-+]?\\d{1,3})?");
    }

    /** The quick reading of the usual spellings. Without a decimal mark it takes whole numbers only. */
    static double parsePlain(char[] text, int start, int end, @Nullable Decimal decimal) {
        int mark = decimal == null ? -1 : decimal == Decimal.POINT ? '.' : ',';
        boolean negative = text[start] == '-';
        long mantissa = 0;
        int digits = 0;
        int markAt = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else if (decimal != null && digits > 0 && (c == 'e' || c == 'E')) {
                return parse(new String(text, start, end - start), decimal);
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0) {
            return Double.NaN;
        }
        if (digits > EXACT_DIGITS) {
            // A long whole number is an id of some kind, whose last digits a double would change.
            if (markAt < 0) {
                return Double.NaN;
            }
            double value = digits <= MOST_DIGITS ? quotient(mantissa, end - markAt - 1) : Double.NaN;
            return Double.isNaN(value)
                    ? parseDigits(new String(text, start, end - start).replace(',', '.'))
                    : negative ? -value : value;
        }
        // Both operands are exact, so the quotient is correctly rounded.
        double value = markAt < 0 ? (double) mantissa : (double) mantissa / POWERS_OF_TEN[end - markAt - 1];
        return negative ? -value : value;
    }

    /**
     * The double nearest to mantissa / 10^decimals, or NaN in the rare cases that are left to the library. The quotient of
     * the doubles is some m / 2^shift that is at most one step of m off. The remainder mantissa * 2^shift - m * 10^decimals
     * tells which way, and is small enough to come out exactly although both products overflow.
     */
    private static double quotient(long mantissa, int decimals) {
        long power = (long) POWERS_OF_TEN[decimals];
        long bits = Double.doubleToRawLongBits((double) mantissa / (double) power);
        long fraction = bits & (IMPLIED_BIT - 1);
        int shift = Double.MAX_EXPONENT + FRACTION_BITS - (int) (bits >>> FRACTION_BITS);
        long twice = 2 * ((shift < Long.SIZE ? mantissa << shift : 0) - (IMPLIED_BIT + fraction) * power);
        if (shift < 0 || fraction <= 1 || Math.abs(twice) == power || Math.abs(twice) >= 3 * power) {
            return Double.NaN;
        }
        return Double.longBitsToDouble(bits + (twice > power ? 1 : twice < -power ? -1 : 0));
    }

    /** Also takes a plus sign, a typographic minus and separators between thousands. */
    static double parse(String text, Decimal decimal) {
        if (!(decimal == Decimal.POINT ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        char mark = decimal == Decimal.POINT ? '.' : ',';
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (c == '-' || c == '\u2212') {
                plain.append('-');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return parseDigits(plain.toString());
    }

    static boolean isNumber(String text) {
        // The colon spares each time of day two patterns.
        return text.indexOf(':') < 0
                && (!Double.isNaN(parse(text, Decimal.POINT)) || !Double.isNaN(parse(text, Decimal.COMMA)));
    }

    /** The decimal mark, if only one of the two makes the text a number. 1,5 tells; 15 and 1,500 do not. */
    static @Nullable Decimal markShownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches() ? null : point ? Decimal.POINT : Decimal.COMMA;
    }

    private static double parseDigits(String digits) {
        double value = NumberInput.parseDouble(digits, true);
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
