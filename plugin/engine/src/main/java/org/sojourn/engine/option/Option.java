package org.sojourn.engine.option;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * One thing that a user can set: its key in a study file, its label in a dialog, its default and its valid values.
 * In a message it reads as its label in quotes.
 */
public final class Option<T> {
    /** Switches off an option that {@link #orNone allows it}, where leaving it unset would let the step choose. */
    public static final String NONE = "<none>";

    /** Both doors read every kind by themselves, except {@link #COMPOUND}. */
    public enum Kind {
        FLAG,
        COUNT,
        WHOLE,
        NUMBER,
        NUMBERS,
        CHOICE,
        TEXT,
        TEXTS,
        COMPOUND
    }

    /** What a text names. It tells a door how to check it, and how to read the column from a file. */
    public enum Role {
        PLAIN,
        STATE,
        ID_COLUMN,
        STATE_COLUMN,
        LABEL_COLUMN,
        TIME_COLUMN,
        NUMBER_COLUMN,
        COVARIATE_COLUMN,
        OTHER_COLUMN
    }

    /** An option has an effect only while another has one of some values. */
    public record Condition(Option<?> option, List<?> values) {}

    private final String key;
    private final String label;
    private final Kind kind;
    private Role role = Role.PLAIN;
    private List<T> choices = List.of();
    private @Nullable T byDefault;
    private @Nullable Condition condition;
    private boolean allowsNone;
    private UnaryOperator<T> check = UnaryOperator.identity();

    private Option(String key, String label, Kind kind) {
        this.key = key;
        this.label = label;
        this.kind = kind;
    }

    public static Option<Boolean> flag(String key, String label, boolean byDefault) {
        return new Option<Boolean>(key, label, Kind.FLAG).orElse(byDefault);
    }

    public static Option<Integer> count(String key, String label, int least, int most) {
        String range = most == Integer.MAX_VALUE
                ? "at least " + least
                : String.format(Locale.ROOT, "from %,d to %,d", least, most);
        return new Option<Integer>(key, label, Kind.COUNT).mustBe(range, value -> value >= least && value <= most);
    }

    public static Option<Double> number(String key, String label) {
        return new Option<Double>(key, label, Kind.NUMBER).mustBe("a number", Double::isFinite);
    }

    public static Option<Double> positive(String key, String label) {
        return number(key, label).mustBe("more than 0", value -> value > 0);
    }

    /** Adding 0 turns -0.0, which compares as another time, into 0. */
    public static Option<Double> nonNegative(String key, String label) {
        return number(key, label).mustBe("0 or more", value -> value >= 0).checkedBy(value -> value + 0.0);
    }

    public static Option<Double> share(String key, String label) {
        return number(key, label).mustBe("between 0 and 1", value -> value > 0 && value < 1);
    }

    public static Option<List<Double>> numbers(String key, String label) {
        return new Option<List<Double>>(key, label, Kind.NUMBERS)
                .checkedBy(List::copyOf)
                .orElse(List.of());
    }

    public static <E extends Enum<E>> Option<E> choice(String key, String label, E byDefault) {
        Option<E> option = new Option<E>(key, label, Kind.CHOICE).orElse(byDefault);
        option.choices = List.of(byDefault.getDeclaringClass().getEnumConstants());
        return option;
    }

    public static Option<String> text(String key, String label, Role role) {
        Option<String> option = new Option<>(key, label, Kind.TEXT);
        option.role = role;
        return option;
    }

    public static Option<List<String>> texts(String key, String label, Role role) {
        Option<List<String>> option = new Option<>(key, label, Kind.TEXTS);
        option.role = role;
        return option.checkedBy(List::copyOf);
    }

    /** A value of several parts, which each door spells in its own way. */
    public static <T> Option<T> compound(String key, String label) {
        return new Option<>(key, label, Kind.COMPOUND);
    }

    public static <K, V> Option<Map<K, V>> map(String key, String label) {
        return Option.<Map<K, V>>compound(key, label)
                .checkedBy(entries -> Collections.unmodifiableMap(new LinkedHashMap<>(entries)))
                .orElse(Map.of());
    }

    public static Option<Long> seed() {
        return new Option<Long>("seed", "Seed", Kind.WHOLE).orElse(1L);
    }

    public static Option<Double> confidence() {
        return share("confidence", "Confidence level").orElse(0.95);
    }

    public static Option<Double> level(String key) {
        return share(key, "Significance level").orElse(0.05);
    }

    /** Gives the option a default. */
    public Option<T> orElse(T value) {
        Option<T> copy = copy();
        copy.byDefault = value;
        return copy;
    }

    public Option<T> orNone() {
        Option<T> copy = copy();
        copy.allowsNone = true;
        return copy;
    }

    /** A study file is refused if it sets the option otherwise, and a dialog's hidden field is passed over. */
    public <C> Option<T> onlyIf(Option<C> other, List<C> values) {
        Option<T> copy = copy();
        copy.condition = new Condition(other, values);
        return copy;
    }

    /** The rule completes "must be", as in "more than 0". */
    public Option<T> mustBe(String rule, Predicate<T> valid) {
        return checkedBy(value -> {
            if (!valid.test(value)) {
                Object shown = value instanceof Number number ? Names.number(number.doubleValue()) : value;
                throw new SojournException(this + " must be " + rule + ", not " + shown + ".");
            }
            return value;
        });
    }

    /** A further check, which throws or gives the value to keep. */
    public Option<T> checkedBy(UnaryOperator<T> further) {
        Option<T> copy = copy();
        copy.check = value -> further.apply(check.apply(value));
        return copy;
    }

    /**
     * Within the step's section. A dot leads into a section of that, and [] into each item of a list. At the
     * end, [] stands for the items after the first, which is the option with the bare key.
     */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    public Role role() {
        return role;
    }

    public List<T> choices() {
        return choices;
    }

    public Optional<Condition> condition() {
        return Optional.ofNullable(condition);
    }

    public boolean allowsNone() {
        return allowsNone;
    }

    /** @throws java.util.NoSuchElementException if the option has no default */
    public T byDefault() {
        return defaultValue().orElseThrow();
    }

    Optional<T> defaultValue() {
        return Optional.ofNullable(byDefault);
    }

    T check(T value) {
        return check.apply(value);
    }

    @Override
    public String toString() {
        return "\"" + label + "\"";
    }

    private Option<T> copy() {
        Option<T> copy = new Option<>(key, label, kind);
        copy.role = role;
        copy.choices = choices;
        copy.byDefault = byDefault;
        copy.condition = condition;
        copy.allowsNone = allowsNone;
        copy.check = check;
        return copy;
    }
}
