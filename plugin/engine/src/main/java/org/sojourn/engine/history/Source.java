package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** What all readers of one table share. The covariates have the table's rows; the incomplete ones among them have
 * missing values that are to be listed. */
record Source(
        Settings settings, Rules rules, Patients patients, Clock clock, Table covariates, List<Column> incomplete) {}
