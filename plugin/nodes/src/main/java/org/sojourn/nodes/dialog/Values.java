package org.sojourn.nodes.dialog;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.sojourn.engine.task.SojournException;

/** Reads what a dialog or a flow variable left in a setting, which may be null or blank. */
public final class Values {
    /** The choice of nothing. A dropdown cannot show a choice whose id is blank. */
    public static final String NONE = "<none>";

    /** The choice that leaves it to the node. */
    public static final String AUTOMATIC = "<automatic>";

    private Values() {}

    public static Optional<String> chosen(@Nullable String value) {
        return Optional.ofNullable(value)
                .filter(text -> !text.isBlank() && !text.equals(NONE) && !text.equals(AUTOMATIC));
    }

    public static String required(@Nullable String value, String label) {
        return chosen(value)
                .orElseThrow(() -> new SojournException("\"" + label + "\" is not set. Choose it in the dialog."));
    }

    public static List<String> list(@Nullable String @Nullable [] values) {
        return Stream.ofNullable(values)
                .flatMap(Arrays::stream)
                .flatMap(value -> chosen(value).stream())
                .toList();
    }

    /** Numbers with a decimal point, separated by commas, semicolons or spaces. */
    public static double[] numbers(@Nullable String text, String label) {
        return chosen(text).stream()
                .flatMap(Pattern.compile("[,;\\s]+")::splitAsStream)
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> number(word, label))
                .toArray();
    }

    /** Refuses a list in which a later row would silently replace an earlier one. */
    public static void requireDistinct(Stream<String> keys, String label) {
        Set<String> seen = new HashSet<>();
        keys.flatMap(key -> chosen(key).stream()).forEach(key -> {
            if (!seen.add(key)) {
                throw new SojournException("\"" + label + "\" lists " + key + " twice. Remove one.");
            }
        });
    }

    /** Applies a setting only if it is set. */
    public static <T> T ifChosen(T options, @Nullable String value, BiFunction<T, String, T> with) {
        return chosen(value).map(text -> with.apply(options, text)).orElse(options);
    }

    public static List<StringChoice> noneOr(List<String> names) {
        return Stream.concat(Stream.of(new StringChoice(NONE, "None")), plain(names).stream())
                .toList();
    }

    /** {@code meaning} says what the node does by itself. */
    public static List<StringChoice> automaticOr(String meaning, List<StringChoice> others) {
        return Stream.concat(Stream.of(new StringChoice(AUTOMATIC, meaning)), others.stream())
                .toList();
    }

    public static List<StringChoice> plain(List<String> names) {
        return names.stream().map(StringChoice::fromId).toList();
    }

    private static double number(String word, String label) {
        try {
            // Unlike Double.parseDouble, this refuses "NaN" and "5d".
            return new BigDecimal(word).doubleValue();
        } catch (NumberFormatException e) {
            throw new SojournException(
                    "\"" + label + "\" holds \"" + word + "\", which is not a number. Write it like 5, 7.5, 10.", e);
        }
    }
}
