/** What every node with a view does, on KNIME's internal API. */
@NullMarked
package org.sojourn.views.node;

import org.jspecify.annotations.NullMarked;
