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
    /** A choice of nothing, where the blank one already means that the node decides. */
    public static final String NONE = "<none>";

    private Values() {}

    public static Optional<String> chosen(@Nullable String value) {
        return Optional.ofNullable(value).filter(text -> !text.isBlank());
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

    /** The choices of a setting that may stay blank; {@code blank} says what that means. */
    public static List<StringChoice> choices(String blank, List<String> others) {
        return Stream.concat(
                        Stream.of(new StringChoice("", blank)),
                        others.stream().map(id -> new StringChoice(id, id.equals(NONE) ? "None" : id)))
                .toList();
    }

    /** As {@link #choices}, with {@link #NONE} as well. */
    public static List<StringChoice> choicesOrNone(String blank, List<String> others) {
        return choices(blank, Stream.concat(Stream.of(NONE), others.stream()).toList());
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
