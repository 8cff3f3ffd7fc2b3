package org.sojourn.cli.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Settings under fixed keys. Any other key is an error, because a mistyped one would silently keep a default. */
final class Section {
    private final Setting self;
    private final List<String> keys;
    private final Map<String, Setting> settings = new HashMap<>();

    /** A key such as rules.level is the key level in the section rules. One with [] is in a list's items. */
    Section(Setting self, List<String> keys) {
        this.self = self;
        this.keys = keys;
        List<String> own = keys.stream()
                .filter(key -> !key.contains("[]"))
                .map(key -> key.split("\\.", 2)[0])
                .distinct()
                .toList();
        for (Setting.Entry entry : self.isYes() ? List.<Setting.Entry>of() : self.entries()) {
            String key = entry.name().text();
            if (!own.contains(key)) {
                throw entry.name()
                        .error("Unknown key \"" + key + "\". "
                                + (key.contains(":")
                                        ? "Put a space after the colon."
                                        : Names.hint(key, own, "The keys here are")));
            }
            settings.put(key, entry.value());
        }
    }

    String key() {
        return self.key();
    }

    /** A key of this section, from the top of the file. */
    String path(String key) {
        return (self.key().isEmpty() ? "" : self.key() + ".") + key.replace("[]", "");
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

    /** None if the key is absent. */
    List<String> texts(String key) {
        return find(key).map(Setting::texts).orElse(List.of());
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

    /** A list's items; none if the key is absent. */
    List<Setting> items(String key) {
        return find(key).map(Setting::items).orElse(List.of());
    }

    /** The value, changed if the section has the key. */
    <T> T apply(T value, String key, BiFunction<T, Setting, T> change) {
        return find(key)
                .map(setting -> setting.locate(() -> change.apply(value, setting)))
                .orElse(value);
    }

    private Optional<Setting> written(String key) {
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(key + " is not a key of " + self.key());
        }
        int innerStart = key.indexOf('.') + 1;
        if (innerStart == 0) {
            Optional<Setting> whole = Optional.ofNullable(settings.get(key.replace("[]", "")));
            return key.endsWith("[]")
                    ? whole.map(Setting::rest)
                    : keys.contains(key + "[]") ? whole.map(Setting::first) : whole;
        }
        List<String> innerKeys = keys.stream()
                .filter(other -> other.startsWith(key.substring(0, innerStart)))
                .map(other -> other.substring(innerStart))
                .toList();
        return Optional.ofNullable(settings.get(key.substring(0, innerStart - 1)))
                .flatMap(inner -> new Section(inner, innerKeys).written(key.substring(innerStart)));
    }
}
