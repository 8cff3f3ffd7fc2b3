/** How cohorts would have fared with the same patients, and how each fared against what its own patients let expect. */
@NullMarked
package org.sojourn.engine.compare;

import org.jspecify.annotations.NullMarked;
