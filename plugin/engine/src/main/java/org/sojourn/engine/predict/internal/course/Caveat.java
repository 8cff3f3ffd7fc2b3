package org.sojourn.engine.predict.internal.course;

/** A reason to read a prediction with care: its note in a row, and its warning after "For 3 profiles, ". */
public enum Caveat {
    NOBODY_ALIKE(
            "no such patient seen in a state",
            "no training patient with such values was at risk in a state that lies ahead. The model uses the hazards of other patients there."),
    PAST_LAST_EVENT(
            "past the last event",
            "some times lie past the last event in training, in all states or in one that the patient may well be in."
                    + " The model moves nobody on from there."),
    NO_LATER_EXIT(
            "no later exit seen",
            "no training patient left the current state this late, so the model keeps the patient in it for ever."),
    BEFORE_OBSERVATION(
            "before anyone was observed",
            "no training patient was under observation in the current state this early, so the model lets nobody leave it"
                    + " until then."),
    ENTRY_OUTSIDE_TRAINING(
            "entry time outside training", "the effect of entry time is extrapolated beyond the training patients'."),
    COVARIATE_OUTSIDE_TRAINING(
            "covariate outside training", "a covariate lies outside the range of the training patients."),
    NEW_COHORT(
            "new cohort",
            "the model never saw the cohort. It predicts for a typical one, and the intervals allow for how much cohorts differ."),
    SCALED(
            "hazards scaled",
            "hazards out of a state summed to more than 1 and were scaled back, which moved more than 1% of the"
                    + " probability: the patient's risk is far above that of the training patients at that time."),
    ROUGH_LATTICE(
            "rough approximation",
            "the stays' lengths differ so much in scale that probabilities may be off by more than 0.0001.");

    public final String note;
    public final String warning;

    Caveat(String note, String warning) {
        this.note = note;
        this.warning = warning;
    }
}
