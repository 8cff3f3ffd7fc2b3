package org.knime.core.node.workflow;

import java.io.File;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

public final class WorkflowManager {
    public static final WorkflowManager ROOT = null;

    private WorkflowManager() {}

    public static native WorkflowPersistor.WorkflowLoadResult loadProject(
            File folder, ExecutionMonitor monitor, WorkflowLoadHelper helper) throws Exception;

    public native NodeID getID();

    public native NodeContainer getNodeContainer(NodeID id);

    public native WorkflowCopyContent copyFromAndPasteHere(WorkflowManager source, WorkflowCopyContent content);

    public native WorkflowContextV2 getContextV2();

    public native void removeProject(NodeID id);

    public native Collection<NodeContainer> getNodeContainers();

    public native void resetAndConfigureNode(NodeID id);

    public native void resetAndConfigureAll();

    public native void executeUpToHere(NodeID... ids);

    public native void cancelExecution(NodeContainer node);

    public native boolean waitWhileInExecution(long time, TimeUnit unit) throws InterruptedException;
}
