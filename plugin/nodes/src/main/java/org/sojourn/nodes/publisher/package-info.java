/** The Multistate Model Publisher node. */
@NullMarked
package org.sojourn.nodes.publisher;

import org.jspecify.annotations.NullMarked;
