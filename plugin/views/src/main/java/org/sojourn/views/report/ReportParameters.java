package org.sojourn.views.report;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.nodes.step.Parameters;

/** These settings shape the page, and none of them an analysis. */
@LoadDefaultsForAbsentFields
final class ReportParameters extends Parameters {
    @Widget(title = "Title", description = "The heading of the page.")
    String title = "Multistate analysis";

    @Widget(title = "Note", description = "A line under the heading, such as where the data come from.")
    String note = "";

    @Widget(title = "Simulated data", description = "Says at the top that no patient is real.")
    boolean simulated;

    @Widget(
            title = "File",
            description =
                    "Where to write the page too, on the computer that runs the workflow: a full path, or a name such as report.html for the workflow's data folder. Missing folders are made. An earlier Sojourn report is replaced, and any other file is not. If empty, nothing is written.")
    @TextInputWidget(placeholder = "No file")
    String file = "";
}
