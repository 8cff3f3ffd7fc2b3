package org.sojourn.nodes.step;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.port.ModelPortSpec;
import org.sojourn.nodes.table.Specs;

/** One configuration of a node: its input specs, and its output specs, which are given in the order of the ports. */
public final class Setup {
    static final ImagePortObjectSpec PNG = new ImagePortObjectSpec(PNGImageContent.TYPE);

    private final @Nullable PortObjectSpec[] inputs;
    private final ConfigureOutput output;
    private final int outputs;
    private int nextPort;

    Setup(@Nullable PortObjectSpec[] inputs, ConfigureOutput output, int outputs) {
        this.outputs = outputs;
        this.inputs = inputs;
        this.output = output;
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
        return nextPort < outputs;
    }

    public Setup give(ModelSpec model) {
        output.setOutSpec(nextPort++, new ModelPortSpec(model));
        return this;
    }

    public Setup give(TableSpec... tables) {
        for (TableSpec table : tables) {
            output.setOutSpec(nextPort++, Specs.toKnime(table));
        }
        return this;
    }

    public Setup giveFigure() {
        output.setOutSpec(nextPort++, PNG);
        return this;
    }
}
