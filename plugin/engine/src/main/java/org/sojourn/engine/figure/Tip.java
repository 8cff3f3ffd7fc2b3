package org.sojourn.engine.figure;

import java.util.List;

/**
 * The values behind a part of a figure, for a page to show on hover. The part is given in shares of the figure's width
 * and height, from its top left corner.
 */
public record Tip(double left, double top, double width, double height, List<String> lines) {}
