/** Reads a table of profiles, and words what there is to say of its rows. */
@NullMarked
package org.sojourn.engine.predict.internal.profile;

import org.jspecify.annotations.NullMarked;
