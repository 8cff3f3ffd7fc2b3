package org.sojourn.engine.option;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.engine.task.SojournException;

/** The values of a step's options. Immutable. A look-up searches them, so keep it out of loops over rows. */
public final class Options {
    private final List<Option<?>> declared;
    private final Map<Option<?>, Object> values;

    private Options(List<Option<?>> declared, Map<Option<?>, Object> values) {
        this.declared = declared;
        this.values = values;
    }

    /** The options that are public constants of these classes, none of them set. */
    public static Options declaredIn(Class<?>... owners) {
        List<Option<?>> declared = new ArrayList<>();
        for (Class<?> owner : owners) {
            for (Field field : owner.getFields()) {
                try {
                    if (field.get(null) instanceof Option<?> option) {
                        declared.add(option);
                    }
                } catch (IllegalAccessException e) {
                    throw new IllegalArgumentException(owner + " is not public.", e);
                }
            }
        }
        declared.sort(Comparator.comparing(option -> option.condition().isPresent()));
        return new Options(List.copyOf(declared), Map.of());
    }

    /** Those that depend on another come last. */
    public List<Option<?>> declared() {
        return declared;
    }

    /** The value that was set, or else the default. */
    @SuppressWarnings("unchecked") // Only with() stores values.
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(own(option))).or(option::defaultValue);
    }

    /** @throws SojournException if the option has neither a value nor a default */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> new SojournException(option + " is not set. Choose it."));
    }

    /** False if the option depends on another, which has none of the values that it needs. */
    public boolean applies(Option<?> option) {
        return option.condition()
                .map(needed ->
                        find(needed.option()).filter(needed.values()::contains).isPresent())
                .orElse(true);
    }

    /** @throws SojournException if the value is not valid */
    public <T> Options with(Option<T> option, T value) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.put(own(option), option.check(value));
        return new Options(declared, changed);
    }

    /** Adds an entry to a map, or replaces it. */
    public <K, V> Options with(Option<Map<K, V>> option, K name, V value) {
        Map<K, V> entries = new LinkedHashMap<>(get(option));
        entries.put(name, value);
        return with(option, entries);
    }

    /** Back to the default. */
    public Options without(Option<?> option) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.remove(own(option));
        return new Options(declared, changed);
    }

    /** Takes over the options that both declare, whether they are set there or not. */
    public Options withAll(Options other) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.keySet().removeAll(other.declared);
        changed.putAll(other.values);
        changed.keySet().retainAll(declared);
        return new Options(declared, changed);
    }

    private Option<?> own(Option<?> option) {
        if (!declared.contains(option)) {
            throw new IllegalArgumentException(option + " is an option of another step.");
        }
        return option;
    }
}
