package org.knime.core.node.workflow;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeOutPort {
    PortObject getPortObject();

    PortObjectSpec getPortObjectSpec();
}
