package org.sojourn.engine.history.internal.repair;

import java.util.Arrays;
import org.sojourn.engine.table.Column;

/** A list of moves that allocates nothing once it has grown. */
public final class Moves {
    private Move[] moves = new Move[8];
    private int size;

    public int size() {
        return size;
    }

    public Move get(int index) {
        return moves[index];
    }

    public Move last() {
        return moves[size - 1];
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public Move add(int state, double time, Column column, int row) {
        if (size == moves.length) {
            moves = Arrays.copyOf(moves, 2 * size);
        }
        if (moves[size] == null) {
            moves[size] = new Move(column);
        }
        Move move = moves[size++];
        move.state = state;
        move.time = time;
        move.column = column;
        move.row = row;
        move.covariateRow = row;
        move.recorded = true;
        return move;
    }

    /** Shifts the last move back to the given position. */
    void shiftLastTo(int index) {
        Move last = last();
        System.arraycopy(moves, index, moves, index + 1, size - 1 - index);
        moves[index] = last;
    }

    /** Shifts the last move back behind all that are not later. */
    public void sortLast() {
        int index = size - 1;
        while (index > 0 && moves[index - 1].time > last().time) {
            index--;
        }
        if (index < size - 1) {
            shiftLastTo(index);
        }
    }

    void swap(int a, int b) {
        Move held = moves[a];
        moves[a] = moves[b];
        moves[b] = held;
    }

    public void remove(int index) {
        Move removed = moves[index];
        System.arraycopy(moves, index + 1, moves, index, size - 1 - index);
        moves[--size] = removed;
    }

    /** The position after the last move that has the same time as the given one. */
    int endOfTie(int index) {
        int end = index + 1;
        while (end < size && moves[end].time == moves[index].time) {
            end++;
        }
        return end;
    }
}
