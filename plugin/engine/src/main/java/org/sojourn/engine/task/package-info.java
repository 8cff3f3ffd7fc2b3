/** What every step shares: threads, progress, cancellation, limits and errors. */
@NullMarked
package org.sojourn.engine.task;

import org.jspecify.annotations.NullMarked;
