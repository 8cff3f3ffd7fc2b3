package org.sojourn.engine.census.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.task.Limits;

/** A model's hazards per day, constant within {@link StaySpans}, for any patient whatever values they have or lack. */
final class ModelHazards {
    /** StaySpans are merged until they hold this many events. The last one's hazard holds for any longer stay. */
    private static final int FEWEST_EVENTS = 5;
    /** The effect of entry time is tabulated at the squares of multiples of 1/50 day. */
    private static final double ENTRY_STEPS = 50;

    private static final int ENTRY_POINTS = 1024;
    private static final double LARGEST_EFFECT = 40;

    /** One patient's hazards by transition, before entry time and the calendar. */
    static final class Risk {
        final double[] relative;
        /** By transition and span on the model's clock. A transition without events has none. */
        final double[][] baselines;

        private Risk(double[] relative, double[][] baselines) {
            this.relative = relative;
            this.baselines = baselines;
        }
    }

    final MultistateModel model;
    final boolean forward;

    private final double daysPerUnit;
    private final Profiles profiles;
    private final Profile usual;
    private final double[][][] baselines;
    private final double[][] entryEffects;
    private final Map<Profile, Risk> risks = new ConcurrentHashMap<>();
    /** Threads may fill a place twice, with the same immutable value. */
    private final @Nullable Risk[] riskOfRow;

    ModelHazards(MultistateModel model, BedRecords records, double now) {
        this.model = model;
        forward = model.clock() == Clock.FORWARD;
        daysPerUnit = records.daysPerUnit();
        profiles = model.profiles(records.histories.covariates());
        riskOfRow = new Risk[records.histories.stayCount()];
        usual = usual(records.admissions.stream()
                .takeWhile(stay -> stay.entry() <= now)
                .toList());
        baselines = new double[model.strata()][][];
        Arrays.setAll(
                baselines,
                stratum -> model.transitions().stream()
                        .map(transition ->
                                transition.events() == 0 ? new double[0] : rates(transition.baselineOfStratum(stratum)))
                        .toArray(double[][]::new));
        entryEffects = model.transitions().stream().map(this::entryEffects).toArray(double[][]::new);
    }

    Risk of(Stay stay) {
        Risk risk = riskOfRow[stay.row()];
        if (risk == null) {
            risk = of(profile(stay));
            riskOfRow[stay.row()] = risk;
        }
        return risk;
    }

    Profile profile(Stay stay) {
        return profiles.profile(stay.row());
    }

    Risk of(Profile given) {
        return risks.computeIfAbsent(given, this::risk);
    }

    /** The factor for entering the transition's state so many days after the origin. */
    double entryEffect(int transition, double days) {
        double[] effects = entryEffects[transition];
        return effects.length == 0 ? 1 : effects[Math.min(ENTRY_POINTS - 1, (int) (Math.sqrt(days) * ENTRY_STEPS))];
    }

    /** The columns in which the patient has no value that the model knows, or one outside those it was fitted on. */
    List<String> replaced(Stay stay) {
        Profile given = profile(stay);
        Profile used = usable(given);
        List<String> names = new ArrayList<>();
        List<Covariate> covariates = model.coding().covariates();
        IntStream.range(0, covariates.size())
                .filter(index -> given.value(index) != used.value(index))
                .forEach(index -> names.add(covariates.get(index).name()));
        model.coding().cohort().filter(cohort -> given.cohort() < 0).ifPresent(cohort -> names.add(cohort.name()));
        return names;
    }

    /** Whether the patient has been in longer than anyone whom the model saw leave that state. */
    boolean isBeyondTraining(Stay stay, double now) {
        int stratum = model.stratum(usable(profile(stay)));
        double time = (now - (forward ? stay.origin() : stay.since())) / daysPerUnit;
        return IntStream.of(model.scheme().exits(stay.state()))
                .mapToObj(transition -> model.transitions().get(transition).baselineOfStratum(stratum))
                .allMatch(baseline -> baseline.size() == 0 || time > baseline.time(baseline.size() - 1));
    }

    private Risk risk(Profile given) {
        Profile profile = usable(given);
        return new Risk(
                model.transitions().stream()
                        .mapToDouble(transition -> bounded(transition.profileEffect(profile)))
                        .toArray(),
                baselines[model.stratum(profile)]);
    }

    private Profile usable(Profile given) {
        Profile profile = given.cohort() < 0 ? given.withCohort(usual.cohort()) : given;
        List<Covariate> covariates = model.coding().covariates();
        for (int index = 0; index < covariates.size(); index++) {
            Covariate covariate = covariates.get(index);
            double value = given.value(index);
            if (Double.isNaN(value)) {
                profile = profile.withValue(index, usual.value(index));
            } else if (covariate.isNumeric() && (value < covariate.minimum() || value > covariate.maximum())) {
                profile = profile.withValue(index, Math.max(covariate.minimum(), Math.min(covariate.maximum(), value)));
            }
        }
        return profile;
    }

    /** The mean of each number, and the level that is commonest in the latest admissions. */
    private Profile usual(List<Stay> admissions) {
        List<Profile> recent = admissions.subList(Math.max(0, admissions.size() - 1_000), admissions.size()).stream()
                .map(this::profile)
                .toList();
        Profile profile = model.coding().typical();
        profile = profile.withCohort(commonest(recent, Profile::cohort, profile.cohort()));
        for (int index = 0; index < model.coding().covariates().size(); index++) {
            int covariate = index;
            if (!model.coding().covariates().get(index).isNumeric()) {
                profile = profile.withValue(
                        index, commonest(recent, each -> each.value(covariate), (int) profile.value(index)));
            }
        }
        return profile;
    }

    private static int commonest(List<Profile> profiles, ToDoubleFunction<Profile> level, int otherwise) {
        int[] counts = new int[Limits.LEVELS];
        profiles.stream().mapToDouble(level).filter(value -> value >= 0).forEach(value -> counts[(int) value]++);
        return IntStream.range(0, counts.length)
                .reduce(otherwise, (best, next) -> counts[next] > counts[best] ? next : best);
    }

    private double[] rates(Baseline baseline) {
        double[] rates = new double[StaySpans.COUNT];
        int left = IntStream.range(0, baseline.size()).map(baseline::events).sum();
        int step = 0;
        for (int first = 0, last = 0; left > 0; first = last) {
            double hazard = 0;
            int events = 0;
            while (left > 0 && (events < FEWEST_EVENTS || left < FEWEST_EVENTS)) {
                for (; step < baseline.size() && baseline.time(step) * daysPerUnit < StaySpans.end(last); step++) {
                    hazard += baseline.increment(step);
                    events += baseline.events(step);
                    left -= baseline.events(step);
                }
                last++;
            }
            double end = left > 0
                    ? StaySpans.start(last)
                    : Math.max(baseline.lastExit() * daysPerUnit, StaySpans.middle(first));
            Arrays.fill(
                    rates,
                    first,
                    left > 0 ? last : StaySpans.COUNT,
                    hazard / Math.max(end - StaySpans.start(first), StaySpans.end(0)));
        }
        return rates;
    }

    private double[] entryEffects(TransitionModel transition) {
        double[] effects = new double[transition.usesEntryTime() && transition.events() > 0 ? ENTRY_POINTS : 0];
        Arrays.setAll(effects, point -> {
            double time = Math.pow(point / ENTRY_STEPS, 2) / daysPerUnit;
            return bounded(transition.entryTimeEffect(
                    Math.max(transition.earliestEntry(), Math.min(transition.latestEntry(), time))));
        });
        return effects;
    }

    private static double bounded(double effect) {
        return Math.exp(Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, effect)));
    }
}
