package org.sojourn.nodes.dialog;

/** Descriptions of the ports and settings that several nodes have. */
public final class Help {
    public static final String MODEL = "A model from the Cox Transition Learner or from Model Reader.";
    public static final String TRAINING_TABLE = "The expanded table that the model was fitted on.";
    public static final String EXPANDED_TABLE =
            "The first output of the Multistate Expander, also if filtered or joined, or a long table from R's mstate with the columns id, from, to, Tstart, Tstop and status.";
    public static final String COHORT =
            "The column that splits the patients into the groups to compare, such as waves or hospitals.";
    public static final String WEIGHTS =
            "A column that says how many patients each stands for, such as a sampling weight. Errors are then robust.";
    public static final String CONFIDENCE = "The coverage of the intervals, between 0 and 1: 0.95 gives 95% intervals.";
    public static final String LEVEL = "A test rejects when its p-value is below this, usually 0.05.";
    public static final String SEED =
            "Starts the random numbers. The same seed gives the same result on any number of processors.";
    public static final String RESAMPLES =
            "How many simulated data sets each p-value is based on. More give steadier p-values and take longer.";

    public static final String PROFILES =
            "One row per patient to predict for, with the cohort and the covariates as raw values. The columns state, time and entry_time say where the patient is now, at what time, and since when. Times may be dates.";
    public static final String MODEL_NAME =
            "What tables and figures call this model. If empty, its approach: M1 or M2.";

    private Help() {}
}
