package org.knime.core.node.workflow;

public interface NodeContainerState {
    boolean isConfigured();

    boolean isExecuted();

    boolean isExecutionInProgress();
}
