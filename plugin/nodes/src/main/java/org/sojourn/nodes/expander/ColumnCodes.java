package org.sojourn.nodes.expander;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** A row of the dialog's missing codes. */
final class ColumnCodes implements NodeParameters {
    @Widget(title = "Column", description = "The column that has the codes.")
    @ChoicesProvider(Offered.Columns.class)
    String column = "";

    @Widget(
            title = "Missing codes",
            description =
                    "Separated by semicolons, such as 99; unknown; 9999-12-31. With none, even NA or 999 is taken as written.")
    String codes = "";
}
