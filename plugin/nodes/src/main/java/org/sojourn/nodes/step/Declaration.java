package org.sojourn.nodes.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.port.SectionPort;

/** What KNIME is told of a node: its texts, its ports in their order, and what it does. */
public final class Declaration {
    private static final String ADD = "Add this port with the plus sign";

    /** Saved workflows name the ports. The user adds one that is not fixed, so a released node keeps its own. */
    private record Port(String name, String description, PortType type, boolean isInput, boolean isFixed) {
        void addTo(PortsAdder ports) {
            if (isInput) {
                ports.addInputPort(name, description, type);
            } else {
                ports.addOutputPort(name, description, type);
            }
        }

        void addTo(DynamicPortsAdder groups) {
            if (isInput) {
                groups.addInputPortGroup(name, this::group);
            } else {
                groups.addOutputPortGroup(name, this::group);
            }
        }

        private RequirePorts.ConfigurablePort group(RequirePorts.RequirePortName group) {
            RequirePorts.RequireConfigurablePortMode mode = group.name(name).description(description);
            return isFixed ? mode.fixed(type) : mode.optional().supportedTypes(type);
        }
    }

    private final NodeType type;
    private final RequirePorts described;
    private final List<Port> ports = new ArrayList<>();
    private final List<String> keywords = new ArrayList<>(List.of("Sojourn"));

    public Declaration(String name, String icon, NodeType type, String summary, String description) {
        this.type = type;
        described = DefaultNode.create()
                .name(name)
                .icon(icon)
                .shortDescription(summary)
                .fullDescription(description)
                .sinceVersion(5, 8, 0);
    }

    public Declaration keywords(String... more) {
        keywords.addAll(List.of(more));
        return this;
    }

    public Declaration takes(String name, String description, PortType portType) {
        return port(new Port(name, description, portType, true, true));
    }

    public Declaration takesModel() {
        return takes("Model", Help.MODEL, ModelPort.TYPE);
    }

    public Declaration takesTable(String name, String description) {
        return takes(name, description, BufferedDataTable.TYPE);
    }

    public Declaration takesOptionalTable(String name, String description) {
        return takes(name, "Optional. " + description, BufferedDataTable.TYPE_OPTIONAL);
    }

    public Declaration takesAddedTable(String name, String description) {
        return port(new Port(name, ADD + ". " + description, BufferedDataTable.TYPE, true, false));
    }

    public Declaration givesModel(String name, String description) {
        return port(new Port(name, description, ModelPort.TYPE, false, true));
    }

    public Declaration givesTable(String name, String description) {
        return port(new Port(name, description, BufferedDataTable.TYPE, false, true));
    }

    public Declaration givesFigure(String name, String description) {
        return port(new Port(name, description, ImagePortObject.TYPE, false, true));
    }

    /** The node gives it if it has a further output. */
    public Declaration givesAddedTable(String name, String description) {
        return port(new Port(name, ADD + ". " + description, BufferedDataTable.TYPE, false, false));
    }

    /** The last output, which the node fills through {@link Run#report}. */
    public Declaration givesSection() {
        String description = ADD + ", and connect it to the Multistate Report to have these results there.";
        return port(new Port("Report section", description, SectionPort.TYPE, false, false));
    }

    public <P extends Parameters> DefaultNode runs(
            Class<P> settings, BiConsumer<P, Setup> configure, BiConsumer<P, Run> execute) {
        DefaultNode.RequireModel node = ports.stream().allMatch(Port::isFixed)
                ? described.ports(fixed -> ports.forEach(port -> port.addTo(fixed)))
                : described.dynamicPorts(groups -> ports.forEach(port -> port.addTo(groups)));
        return node.model(model -> model.parametersClass(settings)
                        .configure((input, output) -> configure(input, output, configure))
                        .execute((input, output) -> new Run(
                                        input.getInPortObjects(),
                                        input.getOutPortTypes(),
                                        input.getExecutionContext(),
                                        output::setOutData)
                                .perform(run -> execute.accept(input.getParameters(), run), output::setWarningMessage)))
                .nodeType(type)
                .keywords(keywords.toArray(String[]::new));
    }

    private static <P extends Parameters> void configure(
            ConfigureInput input, ConfigureOutput output, BiConsumer<P, Setup> configure)
            throws InvalidSettingsException {
        P parameters = input.getParameters();
        try {
            configure.accept(parameters, new Setup(input.getInPortSpecs(), input.getOutPortTypes(), output));
        } catch (SojournException e) {
            throw new InvalidSettingsException(String.valueOf(e.getMessage()), e);
        }
        parameters.guessWarnings().forEach(output::setWarningMessage);
    }

    private Declaration port(Port port) {
        ports.add(port);
        return this;
    }
}
