package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;

/** Reads a step's options from its section. Only a compound option needs to be told how. */
final class OptionReader {
    private final Section section;
    private final Shared shared;
    private final Set<Option<?>> unread = new HashSet<>();
    private Options options;

    /** The section must have been opened with these options. */
    OptionReader(Section section, Options defaults, Shared shared) {
        this.section = section;
        this.shared = shared;
        options = defaults;
        for (Option<?> option : defaults.declared()) {
            if (!options.applies(option)) {
                section.forbid(without(option.condition().orElseThrow()), option.key());
            }
            if (option.kind() == Option.Kind.COMPOUND) {
                unread.add(option);
            } else {
                readPlain(option);
            }
        }
    }

    static OptionReader of(Setting step, Options defaults, Shared shared, String... otherKeys) {
        return new OptionReader(step.section(defaults, otherKeys), defaults, shared);
    }

    Section section() {
        return section;
    }

    <T> OptionReader read(Option<T> option, Function<Setting, T> parse) {
        unread.remove(option);
        section.find(option.key())
                .ifPresent(setting -> options = setting.locate(() -> options.with(option, parse.apply(setting))));
        return this;
    }

    /** For a section whose keys are the user's own names. */
    <V> OptionReader readEach(Option<Map<String, V>> option, Function<Setting, V> parse) {
        unread.remove(option);
        section.find(option.key())
                .map(Setting::entries)
                .orElse(List.of())
                .forEach(entry -> put(option, entry.name().text(), entry.value(), parse));
        return this;
    }

    /** As {@link #readEach}, for transitions, which may also come as a plain list. */
    <V> OptionReader readTransitions(Option<Map<Transition, V>> option, Function<Setting, V> parse) {
        unread.remove(option);
        Set<String> seen = new HashSet<>();
        for (Setting item : section.items(option.key())) {
            for (Setting.Entry entry :
                    item.isSection() ? item.entries() : List.of(new Setting.Entry(item, item.empty()))) {
                Transition transition = entry.name().transition(shared.scheme());
                if (!seen.add(transition.toString().toLowerCase(Locale.ROOT))) {
                    throw entry.name().error(transition + " is listed twice. Keep one.");
                }
                put(option, transition, entry.value(), parse);
            }
        }
        return this;
    }

    /** For compound options that the caller takes from the section itself. */
    OptionReader readElsewhere(Option<?>... compounds) {
        List.of(compounds).forEach(unread::remove);
        return this;
    }

    Options options() {
        if (!unread.isEmpty()) {
            throw new IllegalStateException("The command line does not read " + unread + ".");
        }
        shared.options().put(section.key(), options);
        return options;
    }

    <S extends Configurable<S>> S configure(S step) {
        return step.withOptions(options());
    }

    /** The columns that the plain options name. Of two requests for one column, the earlier declared counts. */
    List<ColumnRequest> columns() {
        List<ColumnRequest> columns = new ArrayList<>();
        for (Option<?> option : options.declared()) {
            Kind kind = columnKind(option.role());
            if (kind != null && options.applies(option)) {
                List<String> levels = option.role() == Option.Role.STATE_COLUMN ? shared.states() : List.of();
                options.find(option).stream()
                        .flatMap(value -> value instanceof List<?> names ? names.stream() : Stream.of(value))
                        .filter(name -> !name.equals(Option.NONE))
                        .forEach(name -> columns.add(new ColumnRequest(
                                name.toString(), kind, "named under " + section.path(option.key()), true, levels)));
            }
        }
        return columns;
    }

    private <K, V> void put(Option<Map<K, V>> option, K name, Setting value, Function<Setting, V> parse) {
        options = value.locate(() -> options.with(option, name, parse.apply(value)));
    }

    @SuppressWarnings("unchecked") // An option's kind tells its type.
    private <T> void readPlain(Option<T> option) {
        read(option, setting -> (T) plainValue(option, setting));
    }

    private Object plainValue(Option<?> option, Setting setting) {
        return switch (option.kind()) {
            case FLAG -> setting.flag();
            case COUNT -> setting.count();
            case WHOLE -> setting.whole();
            case NUMBER -> setting.number();
            case NUMBERS -> setting.numbers();
            case CHOICE -> setting.choice(option.choices());
            case TEXT -> option.allowsNone() && setting.isNone() ? Option.NONE : text(option, setting);
            case TEXTS ->
                setting.list().stream().map(item -> text(option, item)).toList();
            case COMPOUND -> throw new IllegalArgumentException(option + " is not plain.");
        };
    }

    private String text(Option<?> option, Setting setting) {
        return option.role() == Option.Role.STATE ? setting.state(shared.scheme()) : setting.text();
    }

    private static @Nullable Kind columnKind(Option.Role role) {
        return switch (role) {
            case PLAIN, STATE -> null;
            case ID_COLUMN -> Kind.ID;
            case STATE_COLUMN, LABEL_COLUMN -> Kind.LABEL;
            case TIME_COLUMN -> Kind.TIME;
            case NUMBER_COLUMN -> Kind.NUMBER;
            case COVARIATE_COLUMN -> Kind.COVARIATE;
            case OTHER_COLUMN -> Kind.OTHER;
        };
    }

    private static String without(Option.Condition condition) {
        return "without " + condition.option().key() + ": "
                + condition.values().stream()
                        .map(value -> Setting.camelCase(value.toString()))
                        .collect(Collectors.joining(" or "));
    }
}
