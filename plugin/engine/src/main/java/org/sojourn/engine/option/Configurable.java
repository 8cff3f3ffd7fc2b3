package org.sojourn.engine.option;

/** An immutable step that {@link Option}s configure. */
public interface Configurable<S extends Configurable<S>> {
    Options options();

    /** Takes over those of the options that are this step's. */
    S withOptions(Options options);

    /** @throws org.sojourn.engine.task.SojournException if the value is not valid */
    default <T> S with(Option<T> option, T value) {
        return withOptions(options().with(option, value));
    }
}
