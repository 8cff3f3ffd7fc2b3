package org.knime.core.node;

import java.net.URL;

public abstract class NodeFactory<T extends NodeModel> {
    NodeFactory(Void hidden) {}

    public native URL getIcon();

    public native void init();

    protected native NodeDescription createNodeDescription();

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    public enum NodeType {
        Source,
        Learner,
        Predictor,
        Manipulator,
        Visualizer,
        Other
    }
}
