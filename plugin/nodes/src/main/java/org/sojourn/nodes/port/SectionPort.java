package org.sojourn.nodes.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.sojourn.engine.report.ReportSections;
import org.sojourn.engine.task.SojournException;

/** What a node has to say in the Multistate Report. */
public record SectionPort(ReportSections sections) implements PortObject {
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(SectionPort.class, false);
    public static final PortType TYPE_OPTIONAL = PortTypeRegistry.getInstance().getPortType(SectionPort.class, true);

    @Override
    public String getSummary() {
        return "For the report: " + String.join(", ", sections.headings());
    }

    @Override
    public PortObjectSpec getSpec() {
        return new Spec();
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Writes the engine's format and nothing else. */
    public static final class Serializer extends PortObjectSerializer<SectionPort> {
        @Override
        public void savePortObject(SectionPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            port.sections.write(out);
        }

        @Override
        public SectionPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            try {
                return new SectionPort(ReportSections.read(in));
            } catch (SojournException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    /** Nothing is known of a section before it is made. */
    public record Spec() implements PortObjectSpec {
        @Override
        public JComponent[] getViews() {
            return new JComponent[0];
        }
    }

    /** There is nothing to write. */
    public static final class SpecSerializer extends PortObjectSpec.PortObjectSpecSerializer<Spec> {
        @Override
        public void savePortObjectSpec(Spec spec, PortObjectSpecZipOutputStream out) {}

        @Override
        public Spec loadPortObjectSpec(PortObjectSpecZipInputStream in) {
            return new Spec();
        }
    }
}
