package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;

/** One entry of a legend. */
public record Key(String text, Color colour, Symbol symbol) {}
