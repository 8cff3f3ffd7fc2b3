package org.sojourn.nodes.dialog;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;

/** Reads what a dialog or a flow variable left in a setting, which may be null or blank. */
public final class Values {
    /** The choice of nothing. A dropdown cannot show a choice whose id is blank. */
    public static final String NONE = Option.NONE;

    /** The choice that leaves it to the node. */
    public static final String AUTOMATIC = "<automatic>";

    /** As in "0,5; 1; 1,5", where something else separates the numbers. */
    private static final Pattern WITH_DECIMAL_COMMAS =
            Pattern.compile("-?\\d++(,\\d++)?+([;\\s]++-?\\d++(,\\d++)?+)++");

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

    /** Separated by semicolons, since a value may have a comma in it. */
    public static List<String> words(@Nullable String text) {
        return list(chosen(text).orElse("").split(";", -1)).stream()
                .map(String::strip)
                .toList();
    }

    /** Numbers with a decimal point, separated by commas, semicolons or spaces. */
    public static List<Double> numbers(@Nullable String text, String label) {
        if (text != null
                && text.contains(",")
                && WITH_DECIMAL_COMMAS.matcher(text.strip()).matches()) {
            throw new SojournException("\"" + label
                    + "\" seems to have decimal commas, which would split its numbers. Write it like 5, 7.5, 10.");
        }
        return chosen(text).stream()
                .flatMap(Pattern.compile("[,;\\s]+")::splitAsStream)
                .filter(word -> !word.isEmpty())
                .map(word -> number(word, label))
                .toList();
    }

    public static <R, V> List<V> rows(R[] rows, Function<R, V> value) {
        return Stream.of(rows).map(value).toList();
    }

    /** A list's rows by their keys. Refuses one in which a later row would silently replace an earlier one. */
    public static <R, K, V> Options withRows(
            Options options, Option<Map<K, V>> option, R[] rows, Function<R, K> key, Function<R, V> value) {
        Options changed = options;
        for (R row : rows) {
            if (changed.get(option).containsKey(key.apply(row))) {
                throw new SojournException(option + " lists " + key.apply(row) + " twice. Remove one.");
            }
            changed = changed.with(option, key.apply(row), value.apply(row));
        }
        return changed;
    }

    public static Transition transition(@Nullable String value) {
        return Transition.parse(required(value, "Transition"));
    }

    /** Blank where the model is to be called by its approach. */
    public static List<String> modelNames(@Nullable String first, @Nullable String second) {
        return List.of(chosen(first).orElse(""), chosen(second).orElse(""));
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
