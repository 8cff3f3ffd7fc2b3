/** Embedded cohorts, and a simulator whose true parameters are known. */
@NullMarked
package org.sojourn.engine.example;

import org.jspecify.annotations.NullMarked;
