/** Reads CSV files as people save them, and writes tables. */
@NullMarked
package org.sojourn.cli.csv;

import org.jspecify.annotations.NullMarked;
