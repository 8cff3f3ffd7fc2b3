package org.sojourn.nodes.expander;

import org.knime.node.parameters.widget.choices.Label;

/** What becomes of moves at the same time, as the dialog words it. */
enum SameDay {
    @Label(value = "Keep all", description = "In the order of the states: two moves on day 3 become 3 and 3.5.")
    KEEP_ALL,
    @Label(
            value = "Skip the state",
            description = "Passes over a state in which no time is spent, where the transitions allow it.")
    SKIP_STATE,
    @Label(value = "Stop", description = "Fails at the first such patient.")
    STOP
}
