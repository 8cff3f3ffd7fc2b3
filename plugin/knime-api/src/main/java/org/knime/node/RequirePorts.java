package org.knime.node;

import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.port.PortType;

public interface RequirePorts {
    DefaultNode.RequireModel ports(Consumer<PortsAdder> ports);

    DefaultNode.RequireModel dynamicPorts(Consumer<DynamicPortsAdder> ports);

    interface DynamicPortsAdder {
        DynamicPortsAdder addInputPortGroup(String id, Function<RequirePortName, ConfigurablePort> group);

        DynamicPortsAdder addOutputPortGroup(String id, Function<RequirePortName, ConfigurablePort> group);
    }

    interface RequirePortName {
        RequirePortDescription name(String name);
    }

    interface RequirePortDescription {
        RequireConfigurablePortMode description(String description);
    }

    interface RequireConfigurablePortMode {
        ConfigurablePort.FinalConfigurablePort fixed(PortType type);

        RequireSupportedTypes<ConfigurablePort.OptionalConfigurablePort> optional();
    }

    interface RequireSupportedTypes<T> {
        T supportedTypes(PortType... types);
    }

    interface ConfigurablePort {
        final class FinalConfigurablePort implements ConfigurablePort {
            private FinalConfigurablePort() {}
        }

        interface OptionalConfigurablePort extends ConfigurablePort {}
    }

    interface PortsAdder {
        PortsAdder addInputPort(String name, String description, PortType type);

        PortsAdder addOutputPort(String name, String description, PortType type);
    }
}
