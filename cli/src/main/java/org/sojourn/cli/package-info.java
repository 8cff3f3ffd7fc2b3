/** The command line. Its commands, flags, study keys and output files are stable; its Java classes are not an API. */
@NullMarked
package org.sojourn.cli;

import org.jspecify.annotations.NullMarked;
