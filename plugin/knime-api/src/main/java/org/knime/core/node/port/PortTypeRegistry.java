package org.knime.core.node.port;

public final class PortTypeRegistry {
    private PortTypeRegistry() {}

    public static native PortTypeRegistry getInstance();

    public native PortType getPortType(Class<? extends PortObject> portClass, boolean optional);
}
