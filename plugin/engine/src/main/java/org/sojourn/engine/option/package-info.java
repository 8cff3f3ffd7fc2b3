/** A step's options, each declared once for the Java API, the KNIME dialog and the study file. */
@NullMarked
package org.sojourn.engine.option;

import org.jspecify.annotations.NullMarked;
