package org.sojourn.engine.predict;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.Random;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Cohorts, models and profiles for the tests of prediction. */
final class Models {
    static final Scheme ILLNESS = Scheme.parse("Well -> Ill", "Well -> Dead", "Ill -> Home", "Ill -> Dead");
    static final Scheme LADDER = Scheme.parse("Well -> Ill", "Ill -> Worse", "Ill -> Dead", "Worse -> Dead");
    /** By transition of any of the schemes, at x = 0 and entry time 0. */
    static final double[] RATES = {0.3, 0.1, 0.25, 0.15};

    static final double END_OF_FOLLOW_UP = 12;
    static final TableSpec PROFILES =
            TableSpec.of(text("id"), text("site"), number("x"), text("state"), number("time"), number("entry_time"));

    private Models() {}

    /**
     * Hazards are constant within a stay, so both clocks fit. Entry time raises a state's first exit and lowers its
     * second. Durations are rounded up to the unit, unless that is 0.
     */
    static Histories cohort(Scheme scheme, long seed, int patients, double unit, double entryEffect) {
        Random random = new Random(seed);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int patient = 0; patient < patients; patient++) {
            double x = random.nextGaussian();
            int state = 0;
            double time = 0;
            while (time < END_OF_FOLLOW_UP && !scheme.isAbsorbing(state)) {
                double length = Double.POSITIVE_INFINITY;
                int next = -1;
                double sign = 1;
                for (int transition : scheme.exits(state)) {
                    double rate = RATES[transition] * Math.exp(sign * (0.4 * x + entryEffect * time));
                    double drawn = -Math.log(random.nextDouble()) / rate;
                    next = drawn < length ? scheme.to(transition) : next;
                    length = Math.min(length, drawn);
                    sign = -sign;
                }
                double exit = time + (unit == 0 ? length : unit * Math.ceil(length / unit));
                String to = exit <= END_OF_FOLLOW_UP ? scheme.states().get(next) : null;
                double end = Math.min(exit, END_OF_FOLLOW_UP);
                stays.add("p" + patient, scheme.states().get(state), to, time, end, "s" + patient % 2, x, "a");
                state = next;
                time = exit;
            }
        }
        return Cohorts.expand(scheme, stays.build());
    }

    /** With x, and with entry time out of every state that can be entered. */
    static CoxLearner withEntryTime(Scheme scheme, Approach approach, Clock clock) {
        CoxLearner learner = CoxLearner.defaults().with(approach).with(clock).withCovariates("x");
        for (Transition transition : scheme.transitions()) {
            if (scheme.statesReaching(scheme.state(transition.from())).length > 1) {
                learner = learner.withTransition(
                        transition, TransitionTerms.defaults().withEntryTime(true));
            }
        }
        return learner;
    }

    /** A reversible model on half days, with entry time. */
    static MultistateModel cyclic(Approach approach, Clock clock) {
        return withEntryTime(Cohorts.CYCLE, approach, clock).fit(cohort(Cohorts.CYCLE, 1, 300, 0.5, 0.15));
    }

    static Table profile(double x, String state, double time, double entry) {
        return Table.builder(PROFILES).add("a", "s1", x, state, time, entry).build();
    }

    static Start start(MultistateModel model, Table profiles) {
        return new Start(
                model.profiles(profiles).profile(0),
                model.scheme().state(profiles.column("state").text(0)),
                profiles.column("time").number(0),
                profiles.column("entry_time").number(0));
    }

    static Curve curve(MultistateModel model, Table profile, double... times) {
        return Predictor.of(model).predict(profile, Times.of(times)).curves().get(0);
    }
}
