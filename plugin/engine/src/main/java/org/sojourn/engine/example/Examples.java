package org.sojourn.engine.example;

import java.util.List;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The embedded cohorts. */
public final class Examples {
    private Examples() {}

    /** 3,000 simulated patients of three waves, in whole days: the default of {@link HospitalSimulator}. */
    public static Example hospital() {
        return hospital(HospitalSimulator.defaults());
    }

    /** The hospital example with another size or seed. */
    public static Example hospital(HospitalSimulator simulator) {
        return HospitalExample.of(simulator);
    }

    /** 1,384 real patients of the Mayo Clinic, in months, with the decade of diagnosis as the cohort. */
    public static Example mgus2() {
        return Mgus2Example.load();
    }

    /** A simulated general hospital's bed export, with about the simulator's number of admissions and its seed. */
    public static Example beds(HospitalSimulator simulator) {
        return BedExample.of(simulator);
    }

    public static List<String> names() {
        return List.of(HospitalExample.NAME, Mgus2Example.NAME, BedExample.NAME);
    }

    public static Example named(String name) {
        return named(name, HospitalSimulator.defaults());
    }

    /** The simulator counts only for a simulated example. */
    public static Example named(String name, HospitalSimulator simulator) {
        return switch (Names.find(name, names())) {
            case 0 -> hospital(simulator);
            case 1 -> mgus2();
            case 2 -> beds(simulator);
            default ->
                throw new SojournException(
                        "Unknown example \"" + name + "\". " + Names.hint(name, names(), "The examples are"));
        };
    }
}
