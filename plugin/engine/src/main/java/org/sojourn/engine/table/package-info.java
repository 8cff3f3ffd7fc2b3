/** Immutable tables of primitive columns, the input and output of every step. */
@NullMarked
package org.sojourn.engine.table;

import org.jspecify.annotations.NullMarked;
