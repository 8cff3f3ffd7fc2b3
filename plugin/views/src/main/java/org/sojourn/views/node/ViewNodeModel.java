package org.sojourn.views.node;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.step.Parameters;
import org.sojourn.nodes.step.Run;

/** Holds one node's settings and content. KNIME's default factory holds them per factory, which copies share. */
public final class ViewNodeModel<P extends Parameters> extends NodeModel {
    /** The number is the version of this way of saving. The content, a page or a model, names its own. */
    private static final String SAVED = "content-1";

    private final ViewNodeFactory<P> node;
    private P parameters;
    private volatile byte @Nullable [] content;

    ViewNodeModel(ViewNodeFactory<P> node, PortType[] inputs) {
        super(inputs, new PortType[0]);
        this.node = node;
        parameters = NodeParametersUtil.createSettings(node.parametersClass);
    }

    Optional<byte[]> content() {
        return Optional.ofNullable(content);
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        try {
            node.check(parameters, inputs);
        } catch (SojournException e) {
            throw new InvalidSettingsException(String.valueOf(e.getMessage()), e);
        }
        return new PortObjectSpec[0];
    }

    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context) throws Exception {
        Consumer<Run> work = run -> {
            try {
                content = node.execute(parameters, run);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        new Run(inputs, new PortType[0], context, (port, output) -> {}).perform(work, this::setWarningMessage);
        return new PortObject[0];
    }

    @Override
    protected void reset() {
        content = null;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        // A node on an inactive branch counts as executed, and has no content.
        byte[] saved = content;
        if (saved != null) {
            Files.write(folder.toPath().resolve(SAVED), saved);
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        content = Files.readAllBytes(folder.toPath().resolve(SAVED));
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(node.parametersClass, parameters, settings);
    }

    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, node.parametersClass).validate();
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, node.parametersClass);
    }
}
