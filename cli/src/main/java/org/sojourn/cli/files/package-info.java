/** Decodes input files, and writes a results folder whole or not at all. */
@NullMarked
package org.sojourn.cli.files;

import org.jspecify.annotations.NullMarked;
