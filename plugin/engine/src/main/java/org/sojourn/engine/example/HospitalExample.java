package org.sojourn.engine.example;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;

/** The simulated hospital cohort, with profiles and a day's ward census. */
final class HospitalExample {
    static final String NAME = "hospital";

    private static final List<String> COLUMNS = List.of("wave", "sex", "age", "safi");
    /** The census finds what is left of these admissions, spread evenly over the last days. */
    private static final int ADMISSIONS = 2_400;

    private static final int CENSUS_DAYS = 45;

    private HospitalExample() {}

    static Example of(HospitalSimulator simulator) {
        Table patients = simulator.simulate();
        return new Example(
                new Example.Labels(
                        NAME,
                        "Simulated hospital cohort: three waves, seven states",
                        "Simulated by Sojourn; no real patients. The states and transitions follow Piulachs et al.,"
                                + " Semi-Markov multistate modeling approaches for multicohort event history data."),
                patients,
                HospitalSimulator.expander(),
                COLUMNS.subList(1, COLUMNS.size()),
                profiles(patients),
                census(simulator));
    }

    private static Table profiles(Table patients) {
        TableBuilder profiles = ProfileTables.builder(
                COLUMNS.stream().map(name -> patients.column(name).spec()).toList());
        for (int wave = 1; wave <= 3; wave++) {
            profiles.add("admitted, wave " + wave, wave, "Male", 70, 420, "NSP", 0, 0)
                    .add("low risk, wave " + wave, wave, "Female", 50, 450, "SP", 0, 0)
                    .add("high risk, wave " + wave, wave, "Male", 70, 250, "SP", 0, 0)
                    .add("worse on day 5, wave " + wave, wave, "Male", 70, 420, "SP", 5, 5);
        }
        return profiles.build();
    }

    /** New patients of the third wave, who are not in the cohort. */
    private static Table census(HospitalSimulator simulator) {
        Table admitted = simulator
                .withPatients(ADMISSIONS)
                .withSeed(Seeds.split(simulator.seed(), "census"))
                .simulate()
                .where("wave", "3");
        Histories histories = HospitalSimulator.expander().expand(admitted).histories();
        int[] stays = IntStream.range(0, histories.patientCount())
                .map(patient -> histories.stayJustAfter(patient, patient % CENSUS_DAYS))
                .filter(stay -> stay >= 0)
                .toArray();
        double[] days = IntStream.of(stays)
                .mapToDouble(stay -> histories.patient(stay) % CENSUS_DAYS)
                .toArray();
        String[] ids = new String[stays.length];
        Arrays.setAll(ids, bed -> "bed " + (bed + 1));
        int[] wards =
                IntStream.of(stays).map(stay -> histories.patient(stay) % 2).toArray();
        return ProfileTables.during(histories, COLUMNS, stays, days)
                .with(Column.ofTexts("id", ids))
                .with(Column.ofCodes("ward", wards, List.of("East", "West")));
    }
}
