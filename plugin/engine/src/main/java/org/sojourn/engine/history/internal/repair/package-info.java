/** Makes a valid path of one patient's recorded events, and lists what that took. */
@NullMarked
package org.sojourn.engine.history.internal.repair;

import org.jspecify.annotations.NullMarked;
