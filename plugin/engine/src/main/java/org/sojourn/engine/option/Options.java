package org.sojourn.engine.option;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sojourn.engine.task.SojournException;

/** The values of a step's options. Immutable.  */
public final class Options {
    private final List<Option<?>> declared;

    /** Of every declared option: the value that was set, or else its default. */
    private final Map<Option<?>, Optional<?>> values;

    private Options(List<Option<?>> declared, Map<Option<?>, Optional<?>> values) {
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
        Map<Option<?>, Optional<?>> defaults = new HashMap<>();
        declared.forEach(option -> defaults.put(option, option.defaultValue()));
        return new Options(List.copyOf(declared), defaults);
    }

    /** Those that depend on another come last. */
    public List<Option<?>> declared() {
        return declared;
    }

    /** The value that was set, or else the default. */
    @SuppressWarnings("unchecked") // Only with() stores values.
    public <T> Optional<T> find(Option<T> option) {
        return (Optional<T>) Objects.requireNonNull(values.get(own(option)));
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
        return changed(own(option), Optional.of(option.check(value)));
    }

    /** Adds an entry to a map, or replaces it. */
    public <K, V> Options with(Option<Map<K, V>> option, K name, V value) {
        Map<K, V> entries = new LinkedHashMap<>(get(option));
        entries.put(name, value);
        return with(option, entries);
    }

    /** Back to the default. */
    public Options without(Option<?> option) {
        return changed(own(option), option.defaultValue());
    }

    /** Takes over the options that both declare, whether they are set there or not. */
    public Options withAll(Options other) {
        Map<Option<?>, Optional<?>> changed = new HashMap<>(values);
        other.values.forEach(changed::replace);
        return new Options(declared, changed);
    }

    private Options changed(Option<?> option, Optional<?> value) {
        Map<Option<?>, Optional<?>> changed = new HashMap<>(values);
        changed.put(option, value);
        return new Options(declared, changed);
    }

    private Option<?> own(Option<?> option) {
        if (!values.containsKey(option)) {
            throw new IllegalArgumentException(option + " is an option of another step.");
        }
        return option;
    }
}
