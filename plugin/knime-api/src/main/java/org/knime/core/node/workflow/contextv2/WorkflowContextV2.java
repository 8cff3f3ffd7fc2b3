package org.knime.core.node.workflow.contextv2;

import java.nio.file.Path;

public final class WorkflowContextV2 {
    private WorkflowContextV2() {}

    public static native WorkflowContextV2 forTemporaryWorkflow(Path folder, Path temporaryFolder);

    public native ExecutorInfo getExecutorInfo();
}
