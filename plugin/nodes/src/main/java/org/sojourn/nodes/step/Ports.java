package org.sojourn.nodes.step;

import java.util.function.Consumer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.sojourn.nodes.port.SectionPort;

/** Declares a node's ports, and after them an output for the report that the user may add. */
public final class Ports implements PortsAdder {
    private static final String SECTION = "Report section";

    private final DynamicPortsAdder groups;

    private Ports(DynamicPortsAdder groups) {
        this.groups = groups;
    }

    /** For {@code dynamicPorts}. The node fills its section through {@link Run#report}. */
    public static Consumer<DynamicPortsAdder> withSection(Consumer<PortsAdder> fixed) {
        return groups -> {
            fixed.accept(new Ports(groups));
            addSection(groups);
        };
    }

    /** With a table before the section that the user may add too. The node gives it if it has a further output. */
    public static Consumer<DynamicPortsAdder> withSection(
            String table, String description, Consumer<PortsAdder> fixed) {
        return groups -> {
            fixed.accept(new Ports(groups));
            addOptional(groups, table, description, BufferedDataTable.TYPE);
            addSection(groups);
        };
    }

    /** A last input table that the user may add, so that a released node keeps its default ports. */
    public static Consumer<DynamicPortsAdder> furtherInput(String name, String description) {
        return groups -> groups.addInputPortGroup(
                name,
                group -> group.name(name).description(description).optional().supportedTypes(BufferedDataTable.TYPE));
    }

    private static void addSection(DynamicPortsAdder groups) {
        addOptional(
                groups,
                SECTION,
                "Add this port with the plus sign, and connect it to the Multistate Report to have these results there.",
                SectionPort.TYPE);
    }

    private static void addOptional(DynamicPortsAdder groups, String name, String description, PortType type) {
        groups.addOutputPortGroup(
                name,
                group -> group.name(name).description(description).optional().supportedTypes(type));
    }

    /** How many outputs the node fills by itself. */
    static int beforeSection(PortType[] outputs) {
        return outputs.length - (endInSection(outputs) ? 1 : 0);
    }

    static boolean endInSection(PortType[] outputs) {
        return outputs.length > 0 && outputs[outputs.length - 1].equals(SectionPort.TYPE);
    }

    @Override
    public PortsAdder addInputPort(String name, String description, PortType type) {
        groups.addInputPortGroup(
                name, group -> group.name(name).description(description).fixed(type));
        return this;
    }

    @Override
    public PortsAdder addOutputPort(String name, String description, PortType type) {
        groups.addOutputPortGroup(
                name, group -> group.name(name).description(description).fixed(type));
        return this;
    }
}
