/** What the public types and their workings hand each other: settings in, arrays of stays out. */
@NullMarked
package org.sojourn.engine.history.internal;

import org.jspecify.annotations.NullMarked;
