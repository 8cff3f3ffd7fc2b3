package org.sojourn.nodes.step;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Values;

/** Binds a dialog to the engine: a field sets the option whose label is the field's title. */
public final class Fields {
    private Fields() {}

    /** Sets every plain option that has a field. Compound ones are the caller's. */
    public static Options read(NodeParameters dialog, Options defaults) {
        Map<String, Object> values = new HashMap<>();
        collect(dialog, values);
        Options options = defaults;
        for (Option<?> option : defaults.declared()) {
            if (option.kind() != Option.Kind.COMPOUND
                    && values.containsKey(option.label())
                    && options.applies(option)) {
                options = set(options, option, values.get(option.label()));
            }
        }
        return options;
    }

    private static void collect(NodeParameters dialog, Map<String, Object> values) {
        for (Field field : dialog.getClass().getDeclaredFields()) {
            Widget widget = field.getAnnotation(Widget.class);
            if (widget != null) {
                values.put(widget.title(), valueOf(field, dialog));
            } else if (valueOf(field, dialog) instanceof NodeParameters group) {
                collect(group, values);
            }
        }
    }

    private static Object valueOf(Field field, NodeParameters dialog) {
        try {
            field.setAccessible(true);
            return field.get(dialog);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("unchecked") // An option's kind tells its type.
    private static <T> Options set(Options options, Option<T> option, @Nullable Object field) {
        Optional<?> value =
                switch (option.kind()) {
                    case TEXT -> text(options, option, (String) field);
                    case TEXTS ->
                        Optional.of(field instanceof String text ? Values.words(text) : Values.list((String[]) field));
                    case NUMBERS -> Optional.of(Values.numbers((String) field, option.label()));
                    case CHOICE ->
                        option.choices().stream()
                                .filter(choice -> choice.toString().equals(String.valueOf(field)))
                                .findFirst();
                    default -> field instanceof Optional<?> optional ? optional : Optional.ofNullable(field);
                };
        return value.map(chosen -> options.with(option, (T) chosen)).orElse(options);
    }

    /** A blank field does not stand for a default that the dialog never showed. */
    private static Optional<String> text(Options options, Option<?> option, @Nullable String field) {
        if (option.allowsNone() && Values.NONE.equals(field)) {
            return Optional.of(Option.NONE);
        }
        return options.find(option).isPresent()
                ? Optional.of(Values.required(field, option.label()))
                : Values.chosen(field);
    }
}
