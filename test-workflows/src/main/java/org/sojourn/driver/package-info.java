/** Runs inside KNIME for the workflow tests. It is never shipped. */
@NullMarked
package org.sojourn.driver;

import org.jspecify.annotations.NullMarked;
