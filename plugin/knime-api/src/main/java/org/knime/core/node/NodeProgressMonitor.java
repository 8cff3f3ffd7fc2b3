package org.knime.core.node;

public interface NodeProgressMonitor {
    Double getProgress();
}
