package org.knime.core.node.workflow;

public interface WorkflowPersistor {
    class WorkflowLoadResult {
        private WorkflowLoadResult() {}

        public native WorkflowManager getWorkflowManager();

        public native boolean hasErrors();
    }
}
