package org.sojourn.cli.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Settings under fixed keys. Any other key is an error, because a mistyped one would silently keep a default. */
final class Section {
    private final Setting self;
    private final List<String> keys;
    private final Map<String, Setting> settings = new HashMap<>();

    Section(Setting self, List<String> keys) {
        this.self = self;
        this.keys = keys;
        for (Setting.Entry entry : self.isYes() ? List.<Setting.Entry>of() : self.entries()) {
            String key = entry.name().text();
            if (!keys.contains(key)) {
                throw entry.name()
                        .error("Unknown key \"" + key + "\". "
                                + (key.contains(":")
                                        ? "Put a space after the colon."
                                        : Names.hint(key, keys, "The keys here are")));
            }
            settings.put(key, entry.value());
        }
    }

    /** Empty if the key is absent or has no value. */
    Optional<Setting> find(String key) {
        return written(key).filter(setting -> !setting.isEmpty());
    }

    /** A step runs if its key is there, even with nothing under it, unless it is set to false. */
    Optional<Setting> step(String key) {
        return written(key).filter(setting -> setting.isEmpty() || !setting.isNo());
    }

    /** The section under a key; an empty one if the key is absent. */
    Section section(String key, String... innerKeys) {
        return find(key).orElseGet(self::empty).section(innerKeys);
    }

    /** This section with the other's settings for the keys that it does not have. */
    Section inheriting(Section other) {
        Section merged = new Section(self, keys);
        other.settings.forEach(merged.settings::putIfAbsent);
        return merged;
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    Optional<String> text(String key) {
        return find(key).map(Setting::text);
    }

    boolean flag(String key, boolean otherwise) {
        return find(key).map(Setting::flag).orElse(otherwise);
    }

    /** The setting, or an error that says what it is; {@code meaning} reads like "the CSV file of patients". */
    Setting require(String key, String meaning) {
        return find(key).orElseThrow(() -> self.error("The key \"" + key + "\" is needed here: " + meaning + "."));
    }

    /** Refuses keys that would have no effect; {@code reason} reads like "with layout: log". */
    void forbid(String reason, String... unused) {
        for (String key : unused) {
            Optional<Setting> setting = find(key);
            if (setting.isPresent()) {
                throw setting.get().error("This key has no use " + reason + ". Remove it.");
            }
        }
    }

    SojournException error(String problem) {
        return self.error(problem);
    }

    /** Starts a chain of changes to immutable options. */
    <T> Options<T> configure(T defaults) {
        return new Options<>(defaults);
    }

    private Optional<Setting> written(String key) {
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(key + " is not a key of " + self.key());
        }
        return Optional.ofNullable(settings.get(key));
    }

    /** A change to options for one named entry. */
    interface Change<T, N> {
        T apply(T options, N name, Setting value);
    }

    /** Options that keep the engine's default for each key that the file does not have. */
    final class Options<T> {
        private final T value;

        private Options(T value) {
            this.value = value;
        }

        Options<T> with(String key, BiFunction<T, Setting, T> change) {
            return find(key)
                    .map(setting -> new Options<>(setting.locate(() -> change.apply(value, setting))))
                    .orElse(this);
        }

        /** Applies the change for each name under the key. */
        Options<T> withEach(String key, Change<T, Setting> change) {
            return withEach(find(key).map(Setting::entries).orElse(List.of()), change);
        }

        /** As {@link #withEach}, for transitions, which may also come as a plain list. */
        Options<T> withEachTransition(String key, @Nullable Scheme scheme, Change<T, Transition> change) {
            List<Setting.Entry> entries = find(key).map(Setting::items).orElse(List.of()).stream()
                    .flatMap(item -> item.isSection()
                            ? item.entries().stream()
                            : Stream.of(new Setting.Entry(item, item.empty())))
                    .toList();
            Set<String> seen = new HashSet<>();
            return withEach(entries, (options, name, own) -> {
                Transition transition = name.transition(scheme);
                if (!seen.add(transition.toString().toLowerCase(Locale.ROOT))) {
                    throw name.error(transition + " is listed twice. Keep one.");
                }
                return change.apply(options, transition, own);
            });
        }

        private Options<T> withEach(List<Setting.Entry> entries, Change<T, Setting> change) {
            T changed = value;
            for (Setting.Entry entry : entries) {
                T before = changed;
                changed = entry.value().locate(() -> change.apply(before, entry.name(), entry.value()));
            }
            return new Options<>(changed);
        }

        T get() {
            return value;
        }
    }
}
