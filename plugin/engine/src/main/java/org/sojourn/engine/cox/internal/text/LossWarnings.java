package org.sojourn.engine.cox.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;

/** What a model lacks of its data or of the covariates asked for. These sentences may be stored, so they name no patient. */
final class LossWarnings {
    /** Missing values matter once they cost a transition more than this share of its stays or events, and several or all. */
    private static final double WEIGHTY_LOSS = 0.05;

    private static final int SEVERAL = 5;

    /** An ignored covariate matters where the transition is at least this share of the moves out of its state. */
    private static final double WEIGHTY_MOVES = 0.1;

    private final Plan plan;
    private final Histories histories;
    private final MultistateModel model;
    private final List<String> warnings = new ArrayList<>();

    private LossWarnings(Plan plan, Histories histories, MultistateModel model) {
        this.plan = plan;
        this.histories = histories;
        this.model = model;
    }

    static List<String> of(Plan plan, Histories histories, MultistateModel model, List<TransitionFit> fits) {
        LossWarnings found = new LossWarnings(plan, histories, model);
        found.gaps(fits, Gap.Cause.LEFT_OUT, (transition, gap) -> true)
                .ifPresent(places -> found.warnings.add(Cautions.of("Missing values leave no event of " + places
                        + ". Patients who could make such a move are not predicted."
                        + " Give the transition only covariates that were recorded there, under "
                        + LearnerOptions.TRANSITIONS + ".")));
        for (boolean weighty : List.of(true, false)) {
            found.gaps(fits, Gap.Cause.ABSENT, (transition, gap) -> found.canBeReached(transition, gap) == weighty)
                    .map(places -> "No training patient was at risk of " + places
                            + ". The data say nothing of such patients there, and their predictions carry a note.")
                    .ifPresent(warning -> found.warnings.add(weighty ? Cautions.of(warning) : warning));
        }
        found.imputedValues();
        found.missingValues();
        if (plan.options.get(LearnerOptions.BUILDING) == Building.AUTO) {
            found.ignoredCovariates();
            found.pooledCohorts();
        }
        return found.warnings;
    }

    /** A column's name with the number of patients who lack it, if any do. */
    static Optional<String> missing(Histories histories, String name) {
        Column column = histories.covariates().column(name);
        long patients = IntStream.range(0, column.size())
                .filter(column::isMissing)
                .map(histories::patient)
                .distinct()
                .count();
        return patients == 0 ? Optional.empty() : Optional.of(name + " (" + Names.count(patients, "patient") + ")");
    }

    /** The model sends nobody into a state that patients only begin in, such as electives into an emergency room. */
    private boolean canBeReached(int transition, Gap gap) {
        return gap.variable() < 0
                || model.scheme().statesReaching(model.scheme().from(transition)).length > 1;
    }

    private Optional<String> gaps(List<TransitionFit> fits, Gap.Cause cause, BiPredicate<Integer, Gap> wanted) {
        List<String> places = new ArrayList<>();
        for (int index = 0; index < fits.size(); index++) {
            int number = index;
            List<Gap> gaps = fits.get(index).blanks().stream()
                    .flatMap(blanks -> blanks.gaps().stream())
                    .filter(gap -> gap.cause() == cause && wanted.test(number, gap))
                    .toList();
            boolean everyone = gaps.stream().anyMatch(gap -> gap.variable() == Gap.EVERYONE);
            // A transition that never happens has a warning of its own.
            if (cause == Gap.Cause.LEFT_OUT || model.transitions().get(index).events() > 0) {
                Transition transition = model.scheme().transitions().get(index);
                gaps.stream()
                        .limit(everyone ? 1 : gaps.size())
                        .forEach(gap -> places.add(transition + gap.describe(model.coding())));
            }
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(Names.list(places));
    }

    private void imputedValues() {
        if (model.imputations() > 0) {
            warnings.add(
                    "Missing values were imputed " + model.imputations() + " times: "
                            + Names.list(model.imputedCovariates().stream()
                                    .flatMap(name -> missing(histories, name).stream())
                                    .toList())
                            + ". That is right if, among patients alike in their other values and their outcomes, the missing values are like the recorded ones.");
        }
    }

    private void missingValues() {
        if (model.transitions().stream().allMatch(transition -> transition.staysLeftOut() == 0)) {
            return;
        }
        List<String> incomplete = Stream.concat(model.spec().inputColumns().stream(), model.weights().stream())
                .filter(name -> !model.imputedCovariates().contains(name))
                .flatMap(name -> missing(histories, name).stream())
                .toList();
        if (incomplete.isEmpty()) {
            return;
        }
        String warning = "Stays with a missing value are left out of the transitions that use it: "
                + Names.list(incomplete) + ".";
        List<String> losses = model.transitions().stream()
                .filter(transition -> isWeighty(transition.staysLeftOut(), transition.stays())
                        || isWeighty(transition.evidence().eventsLeftOut(), transition.events()))
                .sorted(Comparator.comparingInt(
                        transition -> -transition.evidence().eventsLeftOut()))
                .map(transition -> transition.transition() + " loses "
                        + part(transition.staysLeftOut(), transition.stays(), "stay") + " and "
                        + part(transition.evidence().eventsLeftOut(), transition.events(), "event"))
                .toList();
        warnings.add(
                losses.isEmpty()
                        ? warning
                        : Cautions.of(warning + " " + losses.get(0)
                                + (losses.size() > 1
                                        ? ", and the loss is large in "
                                                + Names.count(losses.size() - 1, "other transition")
                                        : "")
                                + ". If those left out fared differently, the results are biased."));
    }

    private static boolean isWeighty(int lost, int kept) {
        return (lost >= SEVERAL || kept == 0) && lost > WEIGHTY_LOSS * (lost + kept);
    }

    private static String part(int lost, int kept, String noun) {
        return Words.count(lost) + " of " + Names.count(lost + kept, noun);
    }

    private void ignoredCovariates() {
        Map<Boolean, Map<List<String>, List<String>>> byWeight = new TreeMap<>();
        for (int index = 0; index < model.transitions().size(); index++) {
            TransitionModel transition = model.transitions().get(index);
            List<String> ignored = plan.candidates(plan.fixed(index)).stream()
                    .filter(covariate -> !transition.uses(covariate))
                    .map(covariate -> plan.covariates.get(covariate).name())
                    .toList();
            if (!ignored.isEmpty()
                    && transition.events() > 0
                    && !Boolean.TRUE.equals(plan.fixed(index).baselineOnly())) {
                byWeight.computeIfAbsent(isCommon(index), weighty -> new LinkedHashMap<>())
                        .computeIfAbsent(ignored, names -> new ArrayList<>())
                        .add(transition.transition() + " (" + Names.count(transition.events(), "event") + ")");
            }
        }
        byWeight.forEach((weighty, places) -> {
            String warning = "For want of events, the building rules ignore "
                    + places.entrySet().stream()
                            .map(place -> Words.list(place.getKey()) + " in " + Names.list(place.getValue()))
                            .collect(Collectors.joining("; "))
                    + ". Patients who differ only in these get the same hazard there. The limits are "
                    + LearnerOptions.FEW_EVENTS + ", "
                    + LearnerOptions.ENOUGH_EVENTS + " and " + LearnerOptions.EVENTS_PER_COEFFICIENT + ".";
            warnings.add(weighty ? Cautions.of(warning) : warning);
        });
    }

    /** Under M1, the cohorts that share a hazard in a transition that is not baseline only. */
    private void pooledCohorts() {
        List<String> cohorts = model.coding().cohorts();
        List<String> places = new ArrayList<>();
        for (TransitionModel transition : model.transitions()) {
            List<String> pooled =
                    transition.cohortsWithoutTerms().stream().map(cohorts::get).toList();
            if (pooled.size() > 1 && !transition.isBaselineOnly()) {
                places.add(plan.cohort + " " + Words.list(pooled) + " in " + transition.transition());
            }
        }
        if (!places.isEmpty()) {
            warnings.add(
                    Cautions.of("A cohort with few events has no term of its own, so the model gives one hazard to "
                            + String.join("; ", places) + ". It does not compare these cohorts there. The limit is "
                            + LearnerOptions.FEW_EVENTS + "."));
        }
    }

    private boolean isCommon(int transition) {
        int moves = Arrays.stream(model.scheme().exits(model.scheme().from(transition)))
                .map(exit -> model.transitions().get(exit).events())
                .sum();
        int events = model.transitions().get(transition).events();
        return events > SEVERAL && events >= WEIGHTY_MOVES * moves;
    }
}
