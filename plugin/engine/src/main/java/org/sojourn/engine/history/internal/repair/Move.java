package org.sojourn.engine.history.internal.repair;

import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Column;

/** A patient's entry into a state, and the cell that records it. Objects are reused from patient to patient. */
public final class Move {
    /** In place of a state: the patient stays where they are, and other covariates take over. */
    public static final int CONTINUES = -1;

    public int state;
    public double time;
    public Column column;
    public int row;
    /** The row whose covariates hold from this move on. */
    public int covariateRow;
    /** False if a rule supplied the move; the cell is then the one that made it necessary. */
    public boolean recorded;

    Move(Column column) {
        this.column = column;
    }

    public String cell() {
        return Texts.cell(column, row);
    }
}
