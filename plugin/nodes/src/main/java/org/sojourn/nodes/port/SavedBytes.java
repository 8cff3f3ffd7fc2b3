package org.sojourn.nodes.port;

import java.io.IOException;
import java.io.InputStream;
import org.sojourn.engine.task.SojournException;

/** Reads a saved model or spec, with a plain message where the file is cut short, damaged or too new. */
final class SavedBytes {
    private SavedBytes() {}

    interface Parser<T> {
        T parse(byte[] bytes) throws IOException;
    }

    static <T> T load(InputStream in, Parser<T> parser) throws IOException {
        try {
            return parser.parse(in.readAllBytes());
        } catch (SojournException e) {
            throw new IOException(e.getMessage(), e);
        } catch (IOException e) {
            throw new IOException(
                    "The multistate model file is cut short or damaged. Copy it again, or save the model again.", e);
        }
    }
}
