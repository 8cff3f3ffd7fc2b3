/** Writes an analysis as one self-contained HTML page. */
@NullMarked
package org.sojourn.engine.report;

import org.jspecify.annotations.NullMarked;
