/** The Multistate Example Data node. */
@NullMarked
package org.sojourn.nodes.example;

import org.jspecify.annotations.NullMarked;
