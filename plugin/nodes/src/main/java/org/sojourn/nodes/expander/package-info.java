/** The Multistate Expander node. */
@NullMarked
package org.sojourn.nodes.expander;

import org.jspecify.annotations.NullMarked;
