package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;

/** Numbers the groups of stays that may depend on each other: patients, persons, or the values of a column. */
public final class Clusters {
    private final Histories histories;

    /** Empty where each patient is a cluster. */
    private final int[] ofStay;

    private int count;

    /** Without a column's name, each patient is a cluster. So is a patient whose value is missing. */
    public Clusters(Histories histories, String name) {
        this.histories = histories;
        if (name.isEmpty()) {
            ofStay = new int[0];
            count = histories.patientCount();
            return;
        }
        // A model that was clustered on repeating ids may be fitted again on patients who never came back.
        if (name.equals("id")
                || histories
                        .persons()
                        .filter(persons -> persons.name().equals(name))
                        .isPresent()) {
            int[] persons = histories.personNumbers();
            ofStay = IntStream.range(0, histories.stayCount())
                    .map(stay -> persons[histories.patient(stay)])
                    .toArray();
            count = Arrays.stream(persons).max().orElse(-1) + 1;
            return;
        }
        Column column = histories.requireCovariate(name, "the cluster");
        ofStay = new int[column.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int stay = 0; stay < ofStay.length; stay++) {
            Object key = column.isMissing(stay) ? Integer.valueOf(histories.patient(stay)) : column.text(stay);
            ofStay[stay] = numbers.computeIfAbsent(key, unseen -> count++);
        }
    }

    public int of(int stay) {
        return ofStay.length == 0 ? histories.patient(stay) : ofStay[stay];
    }

    public int count() {
        return count;
    }
}
