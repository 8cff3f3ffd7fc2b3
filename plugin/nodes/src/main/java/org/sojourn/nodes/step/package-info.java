/** What every node does around its call into the engine. */
@NullMarked
package org.sojourn.nodes.step;

import org.jspecify.annotations.NullMarked;
