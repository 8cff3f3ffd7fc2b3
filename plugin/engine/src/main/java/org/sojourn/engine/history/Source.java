package org.sojourn.engine.history;

import org.sojourn.engine.table.Table;

/** What all readers of one table share. The covariates have the table's rows. */
record Source(Settings settings, Rules rules, Patients patients, Clock clock, Table covariates) {}
