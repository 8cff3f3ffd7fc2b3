package org.sojourn.engine.figure;

import java.awt.Color;
import org.sojourn.engine.figure.Legend.Symbol;

/** One entry of a legend. */
record Key(String text, Color colour, Symbol symbol) {}
