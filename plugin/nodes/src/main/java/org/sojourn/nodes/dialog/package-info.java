/** Choices and settings that several dialogs share. */
@NullMarked
package org.sojourn.nodes.dialog;

import org.jspecify.annotations.NullMarked;
