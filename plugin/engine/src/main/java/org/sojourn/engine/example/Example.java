package org.sojourn.engine.example;

import java.util.List;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.table.Table;

/** A cohort with all that a first analysis of it needs. */
public final class Example {
    /** How the example is named to users. */
    record Labels(String name, String title, String credit) {}

    private final Labels labels;
    private final Table patients;
    private final Expander expander;
    private final List<String> covariates;
    private final Table profiles;
    private final Table currentPatients;

    Example(
            Labels labels,
            Table patients,
            Expander expander,
            List<String> covariates,
            Table profiles,
            Table currentPatients) {
        this.labels = labels;
        this.patients = patients;
        this.expander = expander;
        this.covariates = covariates;
        this.profiles = profiles;
        this.currentPatients = currentPatients;
    }

    /** The name that {@link Examples#named} takes. */
    public String name() {
        return labels.name();
    }

    public String title() {
        return labels.title();
    }

    /** Where the data come from. Show it wherever they are used. */
    public String credit() {
        return labels.credit();
    }

    /** One row per patient, or in a bed export per bed stay. */
    public Table patients() {
        return patients;
    }

    /** Set up for {@link #patients}. */
    public Expander expander() {
        return expander;
    }

    /** The covariates to model, in order of priority. The cohort is not among them. */
    public List<String> covariates() {
        return covariates;
    }

    /** A few typical patients to predict for: id, the cohort, the covariates, state, time and entry_time. */
    public Table profiles() {
        return profiles;
    }

    /** Patients who are still under care, with the columns of {@link #profiles}; for the hospital also their ward. */
    public Table currentPatients() {
        return currentPatients;
    }
}
