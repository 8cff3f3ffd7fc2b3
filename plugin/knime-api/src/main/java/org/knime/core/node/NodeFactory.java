package org.knime.core.node;

import java.net.URL;
import org.w3c.dom.Element;

public abstract class NodeFactory {
    private NodeFactory() {}

    public native URL getIcon();

    public native Element getXMLDescription();

    public enum NodeType {
        Source,
        Learner,
        Predictor,
        Manipulator,
        Other
    }
}
