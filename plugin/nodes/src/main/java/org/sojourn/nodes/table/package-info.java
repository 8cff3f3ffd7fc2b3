/** Conversion between KNIME's tables and the engine's. */
@NullMarked
package org.sojourn.nodes.table;

import org.jspecify.annotations.NullMarked;
