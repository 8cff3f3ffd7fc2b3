package org.sojourn.engine.history;

import org.sojourn.engine.table.Column;

/** A patient's entry into a state, and the cell that records it. Objects are reused from patient to patient. */
final class Move {
    /** In place of a state: the patient stays where they are, and other covariates take over. */
    static final int CONTINUES = -1;

    int state;
    double time;
    Column column;
    int row;
    /** The row whose covariates hold from this move on. */
    int covariateRow;
    /** False if a rule supplied the move; the cell is then the one that made it necessary. */
    boolean recorded;

    Move(Column column) {
        this.column = column;
    }

    String cell() {
        return Texts.cell(column, row);
    }
}
