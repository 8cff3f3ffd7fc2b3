/** The workings of a comparison of cohorts, which docs/comparison-method.md derives. Not API. */
@NullMarked
package org.sojourn.engine.compare.internal;

import org.jspecify.annotations.NullMarked;
