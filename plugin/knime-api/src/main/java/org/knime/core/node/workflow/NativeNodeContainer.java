package org.knime.core.node.workflow;

import org.knime.core.node.Node;

public class NativeNodeContainer extends NodeContainer {
    private NativeNodeContainer() {
        super(null);
    }

    public native Node getNode();
}
