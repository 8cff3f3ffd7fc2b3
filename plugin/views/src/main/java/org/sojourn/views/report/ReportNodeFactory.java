package org.sojourn.views.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.PortDescription;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.SojournException;
import org.sojourn.engine.task.Version;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.port.SectionPort;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.table.Specs;
import org.sojourn.views.node.Scripts;
import org.sojourn.views.node.ViewNodeFactory;

/** The Multistate Report. */
public final class ReportNodeFactory extends ViewNodeFactory<ReportParameters> implements NodeDialogFactory {
    private static final int MODEL = 0;
    private static final int EXPANDED = 1;
    private static final String FILES =
            "Where this page names a file, such as counts.csv, see the output table of the node that made that result.";
    // Saved workflows name the groups of ports.
    private static final String MORE = "More report sections";

    public ReportNodeFactory() {
        super(ReportParameters.class);
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup(
                "Inputs", ModelPort.TYPE_OPTIONAL, BufferedDataTable.TYPE_OPTIONAL, SectionPort.TYPE_OPTIONAL);
        ports.addExtendableInputPortGroup(MORE, SectionPort.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return describe(
                "Multistate Report",
                "report.png",
                "Shows an analysis as one page, which it can also write to a file.",
                """
                        <p>The page starts with the main findings and the warnings. It then describes the patients, \
                        their moves and the model. Hold the pointer over a curve to read its values.</p>
                        <p>To add another node's results, such as the hazard ratios, a forecast or a comparison, click \
                        the plus sign at that node's outputs to give it a "Report section" port, and connect that port \
                        here. The sections find their own order.</p>
                        <p>Inside a component, the page is part of the component's view. The file loads nothing and \
                        runs no script, so it can be mailed. Warnings and predictions can name patients: read it \
                        before you pass it on.</p>""",
                List.of(
                        PortDescription.fixedPort(
                                "Model", "Optional. A model from the Cox Transition Learner or from Model Reader."),
                        PortDescription.fixedPort(
                                "Expanded table", "Optional. The patients to describe, from the Multistate Expander."),
                        PortDescription.fixedPort(
                                "Report section", "Optional. The results of another multistate node."),
                        PortDescription.dynamicPort(MORE, MORE, "Add one port for each further node.")),
                "Sojourn",
                "multistate",
                "HTML",
                "summary",
                "view",
                "data app",
                "survival");
    }

    @Override
    public boolean hasNodeDialog() {
        return true;
    }

    @Override
    public NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, ReportParameters.class);
    }

    @Override
    protected void check(ReportParameters parameters, @Nullable PortObjectSpec[] inputs) {
        ReportFile.parse(parameters.file);
        if (inputs[EXPANDED] instanceof DataTableSpec table) {
            ExpandedTable.check(Specs.toEngine(table));
        }
    }

    @Override
    protected byte[] execute(ReportParameters parameters, Run run) throws IOException {
        if (!run.isConnected(MODEL)
                && !run.isConnected(EXPANDED)
                && run.sections().isEmpty()) {
            throw new SojournException(
                    "There is nothing to report. Connect a model, an expanded table or a report section.");
        }
        Report report = new Report(parameters.title, Version.current())
                .dataNote(parameters.note)
                .closingNote(FILES);
        if (parameters.simulated) {
            report.simulated();
        }
        if (run.isConnected(EXPANDED)) {
            Histories histories = run.histories(
                    EXPANDED, ExpandedTable.covariates(run.spec(EXPANDED)).names());
            report.histories(histories, Characteristics.describing(histories));
        }
        run.sections().forEach(report::include);
        if (run.isConnected(MODEL)) {
            report.model(run.model(MODEL));
            run.warn(run.model(MODEL).warnings());
        }
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        report.warnings(run.warnings()).write(page, run.execution());
        if (!parameters.file.isBlank()) {
            Path workflow = NodeContext.getContext()
                    .getWorkflowManager()
                    .getContextV2()
                    .getExecutorInfo()
                    .getLocalWorkflowPath();
            ReportFile.write(workflow.resolve("data").resolve(ReportFile.parse(parameters.file)), page.toByteArray());
        }
        return page.toByteArray();
    }

    @Override
    protected String page(byte[] content) {
        return Scripts.addTo(new String(content, StandardCharsets.UTF_8), ReportNodeFactory.class, "report.js");
    }

    @Override
    protected boolean fitsReports() {
        return true;
    }
}
