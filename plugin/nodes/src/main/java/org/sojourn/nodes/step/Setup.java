package org.sojourn.nodes.step;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.port.ModelPortSpec;
import org.sojourn.nodes.port.SectionPort;
import org.sojourn.nodes.table.Specs;

/** One configuration of a node: its input specs, and the specs of its tables and models, given in the order of the ports. */
public final class Setup {
    static final ImagePortObjectSpec PNG = new ImagePortObjectSpec(PNGImageContent.TYPE);

    private final @Nullable PortObjectSpec[] inputs;
    private final ConfigureOutput output;
    private final Deque<Integer> open = new ArrayDeque<>();

    Setup(@Nullable PortObjectSpec[] inputs, PortType[] outputs, ConfigureOutput output) {
        this.inputs = inputs;
        this.output = output;
        for (int port = 0; port < outputs.length; port++) {
            if (outputs[port].equals(ImagePortObject.TYPE)) {
                output.setOutSpec(port, PNG);
            } else if (outputs[port].equals(SectionPort.TYPE)) {
                output.setOutSpec(port, new SectionPort.Spec());
            } else {
                open.add(port);
            }
        }
    }

    public boolean isConnected(int port) {
        return port < inputs.length && inputs[port] != null;
    }

    public TableSpec table(int port) {
        return Specs.toEngine((DataTableSpec) Objects.requireNonNull(inputs[port]));
    }

    /** As {@link #table}, for patients. A file with only a header arrives as text columns that have no values. */
    public TableSpec patients(int port) {
        DataTableSpec spec = (DataTableSpec) Objects.requireNonNull(inputs[port]);
        if (spec.stream().findAny().isPresent()
                && spec.stream()
                        .allMatch(column -> column.getDomain().hasValues()
                                && column.getDomain().getValues().isEmpty())) {
            throw new SojournException(
                    "The table has no patients: it has a header and no rows. Check the file, and any filter before this node.");
        }
        return table(port);
    }

    public ModelSpec model(int port) {
        if (inputs[port] instanceof ModelPortSpec model) {
            return model.spec();
        }
        throw new SojournException("No model has arrived yet. Execute the node that reads it.");
    }

    /** Whether the user has added an optional output after those given so far. */
    public boolean hasFurtherOutput() {
        return !open.isEmpty();
    }

    public Setup give(ModelSpec model) {
        output.setOutSpec(open.remove(), new ModelPortSpec(model));
        return this;
    }

    public Setup give(TableSpec... tables) {
        for (TableSpec table : tables) {
            output.setOutSpec(open.remove(), Specs.toKnime(table));
        }
        return this;
    }
}
