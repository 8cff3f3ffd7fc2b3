package org.sojourn.nodes.expander;

import org.knime.node.parameters.widget.choices.Label;

/** How a table records histories, as the dialog words it. */
enum TableLayout {
    @Label(value = "Wide", description = "One row per patient, with a time column per state.")
    WIDE,
    @Label(value = "Stays", description = "One row per stay, with its state, the next state, and two times.")
    STAYS,
    @Label(
            value = "Log",
            description = "One row each time a patient is seen in a state. Each value holds until the next.")
    LOG,
    @Label(
            value = "Beds",
            description = "A bed system's export: one row per bed stay, with no time out for those still in.")
    BEDS
}
