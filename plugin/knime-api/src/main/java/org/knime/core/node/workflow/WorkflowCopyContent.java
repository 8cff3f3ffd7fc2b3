package org.knime.core.node.workflow;

public final class WorkflowCopyContent {
    private WorkflowCopyContent() {}

    public static native Builder builder();

    public native NodeID[] getNodeIDs();

    public static final class Builder {
        private Builder() {}

        public native Builder setNodeIDs(NodeID... ids);

        public native WorkflowCopyContent build();
    }
}
