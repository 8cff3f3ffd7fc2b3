package org.sojourn.nodes.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.sojourn.engine.cox.ModelSpec;

/** What downstream dialogs know of a model before it is fitted. */
public record ModelPortSpec(ModelSpec spec) implements PortObjectSpec {

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Writes the engine's format and nothing else. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelPortSpec> {
        @Override
        public void savePortObjectSpec(ModelPortSpec port, PortObjectSpecZipOutputStream out) throws IOException {
            out.write(port.spec.toBytes());
        }

        @Override
        public ModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return SavedBytes.load(in, bytes -> new ModelPortSpec(ModelSpec.fromBytes(bytes)));
        }
    }
}
