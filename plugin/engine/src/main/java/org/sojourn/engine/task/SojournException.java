package org.sojourn.engine.task;

/** Input or settings that a step cannot work with. The message is for the user: it names the cause and the way out. */
public final class SojournException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SojournException(String message) {
        super(message);
    }

    public SojournException(String message, Throwable cause) {
        super(message, cause);
    }
}
