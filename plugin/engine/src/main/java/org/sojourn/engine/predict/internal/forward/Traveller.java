package org.sojourn.engine.predict.internal.forward;

/** What a {@link Route} takes along a chain: the cells' probabilities, and whatever is carried with them. */
abstract class Traveller {
    final double[] mass;

    Traveller(double[] mass) {
        this.mass = mass;
    }

    /** Makes the step that is loaded. */
    abstract void advance(Step step, int number);

    /** Called for each time asked for, in order, once the steps up to it are made. */
    void read(int time) {}

    /** A traveller that goes on alone from here, needed where there are several times. */
    Traveller branch() {
        throw new UnsupportedOperationException();
    }

    /** Corrects the probabilities outside any step. */
    void transfer(int fromCell, int toCell, double amount, double time) {
        mass[fromCell] -= amount;
        mass[toCell] += amount;
    }
}
