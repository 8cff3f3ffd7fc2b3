package org.sojourn.engine.predict.internal.profile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.CurveOptions;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.PredictionOptions;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.internal.course.Caveat;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.table.Names;

/** Merges what there is to say of many profiles into a few sentences. Profiles are added in order, on one thread. */
public final class ProfileWarnings {
    private static final int EXAMPLES = 3;

    /** How many profiles something is true of, and the first of them. */
    private static final class Tally {
        int count;
        String first = "";

        void add(String id) {
            if (count++ == 0) {
                first = id;
            }
        }

        String subject() {
            return count == 1 ? "profile " + first : Names.count(count, "profile") + " (the first is " + first + ")";
        }
    }

    private final List<String> general = new ArrayList<>();
    private final List<String> examples = new ArrayList<>();
    private final Map<Caveat, Tally> caveats = new EnumMap<>(Caveat.class);
    private final Tally withoutTimes = new Tally();
    private final List<TransitionModel> transitions;
    private final String fate;
    private int problems;

    /** The fate of a profile with a problem completes "2 profiles cannot be predicted, so ". */
    public ProfileWarnings(PreparedModel model, ProfileReader reader, String fate) {
        this.fate = fate;
        transitions = model.model.transitions();
        general.addAll(model.model.warnings());
        general.addAll(reader.assumptions());
    }

    public void addSettings(PredictionSettings settings) {
        if (settings.entryTime() == EntryTimeHandling.FROZEN_BIASED
                && transitions.stream().anyMatch(TransitionModel::usesEntryTime)) {
            general.add(
                    "Entry time is frozen, which biases the prediction of every patient who has yet to enter a state"
                            + " that depends on it. Set " + PredictionOptions.ENTRY_TIME
                            + " to \"Tracked\" unless you are reproducing the paper.");
        }
        if (settings.intervals()
                && transitions.stream()
                        .anyMatch(transition -> IntStream.range(
                                        0, transition.terms().size())
                                .anyMatch(term -> transition.flags(term).contains(Flag.INFINITE)))) {
            general.add("Intervals that rest on an infinite coefficient are rough. " + LearnerOptions.FIRTH
                    + " in the Learner" + " keeps coefficients finite.");
        }
    }

    public void addProblem(ProfileRow row) {
        if (problems++ < EXAMPLES) {
            examples.add(row.describe());
        }
    }

    /** Counts the caveats that apply by the given time. */
    public void add(String id, Caveats found, double time) {
        for (Caveat caveat : Caveat.values()) {
            if (found.applies(caveat, time)) {
                caveats.computeIfAbsent(caveat, key -> new Tally()).add(id);
            }
        }
    }

    public void addWithoutTimes(String id) {
        withoutTimes.add(id);
    }

    public List<String> list() {
        List<String> all = new ArrayList<>();
        if (problems > 0) {
            all.add(Names.count(problems, "profile") + " cannot be predicted, so " + fate + ". "
                    + String.join(" ", examples));
        }
        all.addAll(general);
        if (withoutTimes.count > 0) {
            all.add("For " + withoutTimes.subject() + ", all " + PredictionOptions.TIMES + " or the "
                    + CurveOptions.HORIZON + " lie before the current time,"
                    + " which gives no rows. Count the times ahead of each patient, or ask for later ones.");
        }
        caveats.forEach((caveat, tally) -> all.add("For " + tally.subject() + ", " + caveat.warning));
        return List.copyOf(all);
    }
}
