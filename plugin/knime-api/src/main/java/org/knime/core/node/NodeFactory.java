package org.knime.core.node;

import java.net.URL;

public abstract class NodeFactory {
    private NodeFactory() {}

    public native URL getIcon();

    public enum NodeType {
        Source,
        Learner,
        Predictor,
        Manipulator,
        Other
    }
}
