package org.sojourn.engine.census.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The group or the stream of each patient, as it was on admission. */
public final class PatientLabels {
    public static final String ALL = "all";
    private static final String MISSING = "(missing)";

    public final List<String> names;
    /** Null if all patients are taken together. */
    public final @Nullable String column;

    private final int[] ofPatient;
    private int changing;

    PatientLabels(Histories histories, @Nullable String name, String role) {
        ofPatient = new int[histories.patientCount()];
        if (name == null) {
            column = null;
            names = List.of(ALL);
            return;
        }
        Column values = histories.requireCovariate(name, role);
        column = values.name();
        Factor factor = Factor.of(values);
        List<String> levels = new ArrayList<>(factor.levels());
        for (int patient = 0; patient < ofPatient.length; patient++) {
            int first = factor.code(histories.firstStay(patient));
            ofPatient[patient] = first < 0 ? levels.size() : first;
            changing += factor.code(histories.firstStay(patient + 1) - 1) == first ? 0 : 1;
        }
        if (IntStream.of(ofPatient).anyMatch(code -> code == factor.levels().size())) {
            levels.add(MISSING);
        }
        names = List.copyOf(levels);
    }

    public int size() {
        return names.size();
    }

    int of(int patient) {
        return ofPatient[patient];
    }

    /** The patients whose last stay has another value than their first. */
    int changing() {
        return changing;
    }

    /** The position of a value that a user typed; {@code where} reads like "in the booked admissions". */
    public int require(String name, String where) {
        int found = Names.find(name, names);
        if (found < 0) {
            throw new SojournException("No patient has \"" + name + "\" in column \"" + column + "\", as named " + where
                    + ". " + Names.hint(name, names, "Its values are"));
        }
        return found;
    }
}
