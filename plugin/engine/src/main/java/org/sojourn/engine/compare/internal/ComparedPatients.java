package org.sojourn.engine.compare.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;

/** The patients of some histories whom a model can predict, each at the origin in their first state. */
public final class ComparedPatients {
    /** Of these patients alone, so that what is observed and what is expected describe the same people. */
    public final Histories histories;

    /** By patient of those histories. */
    public final List<Start> starts;

    public ComparedPatients(MultistateModel model, Histories all, List<String> warnings) {
        Profiles profiles = model.profiles(all.covariates());
        LeftOut leftOut = new LeftOut(model);
        Optional<Column> cohorts =
                model.coding().cohort().map(cohort -> all.covariates().column(cohort.name()));
        boolean[] kept = new boolean[all.patientCount()];
        for (int patient = 0; patient < kept.length; patient++) {
            int first = all.firstStay(patient);
            kept[patient] = cohorts.filter(column -> column.isMissing(first)).isPresent()
                    ? leftOut.reject(cohorts.get().name() + " is missing")
                    : leftOut.admits(profiles, first, all.from(first));
        }
        leftOut.report("patient", "the expanded table", kept.length, warnings);
        histories = leftOut.isEmpty() ? all : only(all, kept);
        Profiles ofKept = model.profiles(histories.covariates());
        starts = IntStream.range(0, histories.patientCount())
                .map(histories::firstStay)
                .mapToObj(stay -> new Start(ofKept.profile(stay), histories.from(stay), 0, 0))
                .toList();
        if (model.imputations() > 0 && !leftOut.isEmpty()) {
            warnings.add(
                    "The model was fitted with imputed values, but crude, observed and expected values rest on the patients who have all theirs.");
        }
        warnOfLateEntry(warnings);
        warnOfChanges(ofKept, warnings);
        if (all.patientCount() != model.patients()) {
            warnings.add("The expanded table has " + Names.count(all.patientCount(), "patient")
                    + ", and the model was fitted on " + Words.count(model.patients())
                    + ". Crude, observed and expected values describe the table.");
        }
    }

    private static Histories only(Histories all, boolean[] kept) {
        IntStream.Builder rows = IntStream.builder();
        int row = 0;
        for (int stay = 0; stay < all.stayCount(); stay++) {
            for (int end = row + all.scheme().exits(all.from(stay)).length; row < end; row++) {
                if (kept[all.patient(stay)]) {
                    rows.add(row);
                }
            }
        }
        return Histories.of(ExpandedTable.of(all).select(rows.build().toArray()));
    }

    private void warnOfLateEntry(List<String> warnings) {
        long late = IntStream.range(0, starts.size())
                .filter(patient -> histories.entry(histories.firstStay(patient)) > 0)
                .count();
        if (late > 0) {
            warnings.add(
                    Names.count(late, "patient") + " came under observation after the origin. Like the crude values,"
                            + " their predictions start at the origin, in the state in which they were first seen.");
        }
    }

    private void warnOfChanges(Profiles profiles, List<String> warnings) {
        long changing = IntStream.range(0, starts.size())
                .filter(patient -> IntStream.range(histories.firstStay(patient) + 1, histories.firstStay(patient + 1))
                        .anyMatch(stay -> !profiles.profile(stay)
                                .equals(starts.get(patient).profile())))
                .count();
        if (changing > 0) {
            warnings.add(Cautions.of(
                    "A covariate or the cohort changes during the follow-up of " + Names.count(changing, "patient")
                            + ". Predictions hold the first values, so standardised and expected values may be far from those"
                            + " observed. Compare with a model of the values at the origin."));
        }
    }
}
