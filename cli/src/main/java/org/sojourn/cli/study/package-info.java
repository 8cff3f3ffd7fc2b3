/** Reads a study file into the engine's options. */
@NullMarked
package org.sojourn.cli.study;

import org.jspecify.annotations.NullMarked;
