package org.sojourn.views.node;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.util.Version;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.step.Parameters;
import org.sojourn.nodes.step.Run;

/**
 * A node without outputs that shows a page. Executing it makes the bytes that the page is built from, and KNIME saves
 * those with the workflow.
 */
public abstract class ViewNodeFactory<P extends Parameters> extends ConfigurableNodeFactory<ViewNodeModel<P>>
        implements NodeViewFactory<ViewNodeModel<P>> {
    private static final String NOT_EXECUTED =
            "<!DOCTYPE html><title>Sojourn</title><p>Execute the node to see its view.";

    final Class<P> parametersClass;

    protected ViewNodeFactory(Class<P> parametersClass) {
        super(true);
        this.parametersClass = parametersClass;
        init();
    }

    /** Throws a {@link SojournException} if the node cannot run. */
    protected void check(P parameters, @Nullable PortObjectSpec[] inputs) {}

    protected abstract byte[] execute(P parameters, Run run) throws IOException;

    protected abstract String page(byte[] content);

    /** An object whose public methods the page calls. */
    protected Optional<Object> service(Supplier<byte[]> content) {
        return Optional.empty();
    }

    /** Whether the page hands its content to KNIME's own reports. */
    protected abstract boolean fitsReports();

    protected final NodeDescription describe(
            String name, String icon, String summary, String text, List<PortDescription> inputs, String... keywords) {
        return DefaultNodeDescriptionUtil.createNodeDescription(
                name,
                icon,
                inputs,
                List.of(),
                summary,
                text,
                List.of(),
                this instanceof NodeDialogFactory ? parametersClass : null,
                null,
                summary,
                NodeType.Visualizer,
                List.of(keywords),
                new Version(5, 8, 0));
    }

    @Override
    protected final ViewNodeModel<P> createNodeModel(NodeCreationConfiguration configuration) {
        return new ViewNodeModel<>(
                this, configuration.getPortConfig().orElseThrow().getInputPorts());
    }

    /** KNIME keeps the view, its page and its service while the node runs again, so each asks the model anew. */
    @Override
    public final NodeView createNodeView(ViewNodeModel<P> model) {
        return new NodeView() {
            @Override
            public Page getPage() {
                return Page.create()
                        .fromString(() ->
                                model.content().map(ViewNodeFactory.this::page).orElse(NOT_EXECUTED))
                        .relativePath("index.html");
            }

            @Override
            public Optional<RpcDataService> createRpcDataService() {
                return service(() -> model.content().orElseThrow(() -> new SojournException("Execute the node first.")))
                        .map(service -> RpcDataService.builder(service).build());
            }

            @Override
            public boolean canBeUsedInReport() {
                return fitsReports();
            }

            @Override
            public <D> Optional<InitialDataService<D>> createInitialDataService() {
                return Optional.empty();
            }

            @Override
            public <D> Optional<ApplyDataService<D>> createApplyDataService() {
                return Optional.empty();
            }

            @Override
            public void validateSettings(NodeSettingsRO settings) {}

            @Override
            public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
        };
    }

    // The rest declines KNIME's Swing dialogs and views.

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final @Nullable NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return null;
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final org.knime.core.node.@Nullable NodeView<ViewNodeModel<P>> createNodeView(
            int index, ViewNodeModel<P> model) {
        return null;
    }
}
