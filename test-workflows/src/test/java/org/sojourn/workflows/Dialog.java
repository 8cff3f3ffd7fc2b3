package org.sojourn.workflows;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.step.Parameters;

/** A node's settings with their defaults, changed field by field as the dialog would. */
final class Dialog {
    private final Parameters parameters;
    private final Map<String, Control> controls = new LinkedHashMap<>();

    record Control(NodeParameters owner, Field field) {
        Object get() {
            try {
                return field.get(owner);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        void set(Object value) {
            try {
                field.set(owner, value);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        /** The other positions of a box or a switch. */
        List<?> alternatives() {
            return get() instanceof Boolean ticked
                    ? List.of(!ticked)
                    : field.getType().isEnum() ? List.of(field.getType().getEnumConstants()) : List.of();
        }
    }

    Dialog(String className) {
        try {
            Constructor<?> constructor = Class.forName(className).getDeclaredConstructor();
            constructor.setAccessible(true);
            parameters = (Parameters) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        collect(parameters);
    }

    static List<String> classNames() {
        return Classes.beside(Parameters.class).all().stream()
                .filter(type -> "org/sojourn/nodes/step/Parameters".equals(type.superName))
                .map(type -> type.name.replace('/', '.'))
                .toList();
    }

    Options options() {
        return parameters.options();
    }

    /** By title. */
    Map<String, Control> controls() {
        return controls;
    }

    /** Enters an option's value in the way that its field holds it. */
    void enter(Option<?> option, Object value) {
        Control control = controls.get(option.label());
        Class<?> type = control.field().getType();
        Object entered = value;
        if (type == Optional.class) {
            entered = Optional.of(value);
        } else if (type.isEnum()) {
            entered = control.alternatives().stream()
                    .filter(choice -> choice.toString().equals(value.toString()))
                    .findFirst()
                    .orElse(null);
        } else if (value instanceof List<?> items) {
            List<String> texts = items.stream().map(Object::toString).toList();
            entered = type == String.class ? String.join(", ", texts) : texts.toArray(String[]::new);
        }
        control.set(entered);
    }

    private void collect(NodeParameters owner) {
        for (Field field : owner.getClass().getDeclaredFields()) {
            field.setAccessible(true);
            Control control = new Control(owner, field);
            if (field.isAnnotationPresent(Widget.class)) {
                String title = field.getAnnotation(Widget.class).title();
                if (controls.put(title, control) != null) {
                    throw new AssertionError("Two fields of " + owner.getClass() + " are titled " + title);
                }
            } else if (control.get() instanceof NodeParameters group) {
                collect(group);
            }
        }
    }
}
