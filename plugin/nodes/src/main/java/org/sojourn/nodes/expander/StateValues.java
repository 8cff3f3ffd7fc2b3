package org.sojourn.nodes.expander;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** A row of the dialog's state values. */
final class StateValues implements NodeParameters {
    @Widget(title = "State", description = "Its name, as it should appear in tables and figures.")
    String state = "";

    @Widget(
            title = "Values",
            description = "The codes or unit names that mean it, separated by semicolons. With none, its name does.")
    String values = "";
}
