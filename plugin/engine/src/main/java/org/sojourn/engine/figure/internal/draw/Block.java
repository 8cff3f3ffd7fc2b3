package org.sojourn.engine.figure.internal.draw;

/** A part of a page that has been laid out. It draws itself between the margins, from 0 down to its height. */
public interface Block {
    double height();

    void draw(Canvas canvas);
}
