package org.sojourn.nodes.expander;

import org.knime.node.parameters.widget.choices.Label;

/** What becomes of records that cannot be true, as the dialog words it. */
enum Impossible {
    @Label(
            value = "Leave out",
            description = "Drops the event, or if need be the patient, and lists it under Problems.")
    LEAVE_OUT,
    @Label(value = "Stop", description = "Fails at the first such patient.")
    STOP
}
