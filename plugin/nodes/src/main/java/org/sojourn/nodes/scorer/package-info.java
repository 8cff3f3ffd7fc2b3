/** The Multistate Scorer node. */
@NullMarked
package org.sojourn.nodes.scorer;

import org.jspecify.annotations.NullMarked;
