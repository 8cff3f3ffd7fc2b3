package org.knime.core.node.workflow;

import org.knime.core.node.NodeProgressMonitor;

public abstract class NodeContainer {
    NodeContainer(Void hidden) {}

    public native NodeID getID();

    public native String getName();

    public native NodeMessage getNodeMessage();

    public native NodeContainerState getNodeContainerState();

    public native NodeProgressMonitor getProgressMonitor();

    public native int getNrOutPorts();

    public native NodeOutPort getOutPort(int index);
}
