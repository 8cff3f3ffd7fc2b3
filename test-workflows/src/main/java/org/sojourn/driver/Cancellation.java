package org.sojourn.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.workflow.NodeContainer;

/** Starts a workflow's last node, cancels it once it shows progress, and prints what happened. */
final class Cancellation {
    /** Past the share of the progress bar that reading takes, so that the engine is at work. */
    private static final double UNDER_WAY = 0.22;

    private static final int PATIENCE_MINUTES = 5;

    private Cancellation() {}

    static void tryOn(Path workflow) throws Exception {
        try (OpenWorkflow open = new OpenWorkflow(workflow)) {
            NodeContainer last = open.nodes().get(open.nodes().size() - 1);
            open.manager.executeUpToHere(last.getID());
            while (last.getNodeContainerState().isExecutionInProgress() && progress(last) < UNDER_WAY) {
                Thread.sleep(20);
            }
            System.out.println(
                    "running with progress: " + last.getNodeContainerState().isExecutionInProgress());
            long start = System.nanoTime();
            open.manager.cancelExecution(last);
            open.manager.waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES);
            System.out.println("cancelled: " + last.getNodeContainerState().isConfigured());
            System.out.println("milliseconds to stop: "
                    + Duration.ofNanos(System.nanoTime() - start).toMillis());
        }
    }

    private static double progress(NodeContainer node) {
        return Objects.requireNonNullElse(node.getProgressMonitor().getProgress(), 0.0);
    }
}
