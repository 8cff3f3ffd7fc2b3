package org.sojourn.views.report;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.PortDescription;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.port.SectionPort;
import org.sojourn.views.node.ViewNodeFactory;

/** The Multistate Report. */
public final class ReportNodeFactory extends ViewNodeFactory<ReportParameters> implements NodeDialogFactory {
    // Saved workflows name the groups of ports.
    private static final String MORE = "More report sections";

    public ReportNodeFactory() {
        super(new ReportNode());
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
}
