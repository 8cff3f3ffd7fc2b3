package org.sojourn.nodes.port;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.sojourn.engine.cox.MultistateModel;

/** A fitted model on its way between nodes. */
public record ModelPort(MultistateModel model) implements PortObject {
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ModelPort.class, false);
    public static final PortType TYPE_OPTIONAL = PortTypeRegistry.getInstance().getPortType(ModelPort.class, true);

    @Override
    public String getSummary() {
        return model.summary();
    }

    @Override
    public PortObjectSpec getSpec() {
        return new ModelPortSpec(model.spec());
    }

    @Override
    public JComponent[] getViews() {
        JTextArea text = new JTextArea(model.description());
        text.setEditable(false);
        JScrollPane view = new JScrollPane(text);
        view.setName("Multistate model");
        return new JComponent[] {view};
    }

    /** Writes the engine's format and nothing else, so that the command line reads what Model Writer saves. */
    public static final class Serializer extends PortObjectSerializer<ModelPort> {
        @Override
        public void savePortObject(ModelPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            port.model.write(out);
        }

        @Override
        public ModelPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            return SavedBytes.load(in, bytes -> new ModelPort(MultistateModel.read(new ByteArrayInputStream(bytes))));
        }
    }
}
