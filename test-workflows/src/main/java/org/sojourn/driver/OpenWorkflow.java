package org.sojourn.driver;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that is loaded until it is closed. */
final class OpenWorkflow implements AutoCloseable {
    final WorkflowManager manager;

    OpenWorkflow(Path folder) throws Exception {
        WorkflowLoadHelper helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        WorkflowLoadResult result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
        if (result.hasErrors()) {
            System.out.println("ERROR while loading: " + result);
        }
        manager = result.getWorkflowManager();
    }

    /** By their numbers. */
    List<NodeContainer> nodes() {
        return manager.getNodeContainers().stream()
                .sorted(Comparator.comparingInt(node -> node.getID().getIndex()))
                .toList();
    }

    List<NodeContainer> sojournNodes() {
        return nodes().stream()
                .filter(node -> factory(node).getClass().getName().startsWith("org.sojourn."))
                .toList();
    }

    static NodeFactory factory(NodeContainer node) {
        return ((NativeNodeContainer) node).getNode().getFactory();
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
