package org.sojourn.views.port;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Version;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.port.SectionPort;

/** Shows what the report says of a port's content. */
final class ReportPortView implements PortView {
    private final Report report;

    /** KNIME's address for a port's page stays the same when the content changes, and browsers keep pages. */
    private final String path = UUID.randomUUID() + ".html";

    private ReportPortView(Report report) {
        this.report = report;
    }

    /** By name, since the ports' classes cannot load while KNIME starts. */
    static void register() {
        register("ModelPort", "Model", port -> ofModel(((ModelPort) port).model()));
        register(
                "SectionPort",
                "Report section",
                port -> new Report("Report section", Version.current()).include(((SectionPort) port).sections()));
    }

    private static void register(String port, String label, Function<PortObject, Report> report) {
        PortViewFactory<PortObject> factory = content -> new ReportPortView(report.apply(content));
        PortViewManager.registerPortViews(
                "org.sojourn.nodes.port." + port,
                List.of(new PortViewManager.PortViewDescriptor(label, factory)),
                List.of(),
                List.of(0));
    }

    private static Report ofModel(MultistateModel model) {
        return new Report("Multistate model", Version.current())
                .dataNote(model.summary())
                .model(model)
                .warnings(model.warnings());
    }

    @Override
    public Page getPage() {
        return Page.create().fromString(this::html).relativePath(path);
    }

    private synchronized String html() {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        try {
            report.write(page, Execution.defaults().withThreads(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toString(StandardCharsets.UTF_8);
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}
