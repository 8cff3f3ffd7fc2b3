package org.sojourn.views.node;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.sojourn.nodes.step.Parameters;
import org.sojourn.nodes.step.Run;

/**
 * A node without outputs that shows a page. Executing it makes the bytes that the page is built from, and KNIME saves
 * those with the workflow.
 */
public interface ViewNode<P extends Parameters> {
    Class<P> parameters();

    /** Throws a {@link org.sojourn.engine.task.SojournException} if the node cannot run. */
    default void check(P parameters, @Nullable PortObjectSpec[] inputs) {}

    byte[] execute(P parameters, Run run) throws IOException;

    String page(byte[] content);

    /** An object whose public methods the page calls. */
    default Optional<Object> service(Supplier<byte[]> content) {
        return Optional.empty();
    }

    /** Whether the page hands its content to KNIME's own reports. */
    boolean fitsReports();
}
