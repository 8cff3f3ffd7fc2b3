package org.sojourn.views.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContext;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.SojournException;
import org.sojourn.engine.task.Version;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.table.Specs;
import org.sojourn.views.node.Scripts;
import org.sojourn.views.node.ViewNode;

/** Makes the page from whatever is connected. */
final class ReportNode implements ViewNode<ReportParameters> {
    private static final int MODEL = 0;
    private static final int EXPANDED = 1;
    private static final String FILES =
            "Where this page names a file, such as counts.csv, see the output table of the node that made that result.";

    @Override
    public Class<ReportParameters> parameters() {
        return ReportParameters.class;
    }

    @Override
    public void check(ReportParameters parameters, @Nullable PortObjectSpec[] inputs) {
        ReportFile.parse(parameters.file);
        if (inputs[EXPANDED] instanceof DataTableSpec table) {
            ExpandedTable.check(Specs.toEngine(table));
        }
    }

    @Override
    public byte[] execute(ReportParameters parameters, Run run) throws IOException {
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
    public String page(byte[] content) {
        return Scripts.addTo(new String(content, StandardCharsets.UTF_8), ReportNode.class, "report.js");
    }

    @Override
    public boolean fitsReports() {
        return true;
    }
}
