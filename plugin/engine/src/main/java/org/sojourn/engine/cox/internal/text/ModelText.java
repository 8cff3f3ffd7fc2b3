package org.sojourn.engine.cox.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.Recipe;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;

/** A model in words. */
public final class ModelText {
    private static final int FEW_CLUSTERS = 30;

    private ModelText() {}

    public static String summary(MultistateModel model) {
        return String.join(
                ", ",
                (model.isPublished() ? "Published " : "") + model.approach() + " model",
                Names.count(model.scheme().states().size(), "state"),
                Names.count(model.transitions().size(), "transition"),
                Names.count(
                        model.coding().seenCohorts().size(),
                        model.coding().isShrunken() ? "shrunken cohort" : "cohort"),
                (model.isPublished() ? "about " : "") + Names.count(model.patients(), "patient"));
    }

    public static String provenance(Provenance provenance) {
        List<String> dates = provenance.dates().stream().distinct().toList();
        return "Fitted" + (provenance.fittedOn().isEmpty() ? "" : " on " + provenance.fittedOn()) + " by Sojourn "
                + provenance.version()
                + ", from " + (provenance.smallestGroup() > 0 ? "about " : "")
                + Names.count(provenance.patients(), "patient")
                + (dates.isEmpty()
                        ? ""
                        : dates.size() == 1
                                ? " of " + dates.get(0)
                                : " between " + dates.get(0) + " and " + dates.get(1))
                + ". "
                + (provenance.smallestGroup() > 0
                        ? "It is published: no number in it rests on fewer than " + provenance.smallestGroup()
                                + " people, its counts are rounded, and its event times are made up."
                        : "It is patient data: single patients' covariates and the times of their moves can be worked out from it.");
    }

    public static String description(MultistateModel model, Optional<Recipe> recipe) {
        List<String> lines = new ArrayList<>();
        lines.add(summary(model));
        lines.add("Clock: " + (model.timeUnit().isEmpty() ? "time" : model.timeUnit())
                + (model.clock() == Clock.FORWARD ? " since the origin" : " since entry into the state"));
        lines.add("Ties: " + (model.ties() == Ties.EFRON ? "Efron" : "Breslow"));
        lines.add("Standard errors: "
                + (model.isRobust() ? "robust, clustered on " + model.cluster().orElse("the patient") : "model-based"));
        model.weights().ifPresent(column -> lines.add("Case weights: " + column));
        if (model.imputations() > 0) {
            lines.add("Imputed " + model.imputations() + " times: " + Names.list(model.imputedCovariates()));
        }
        model.coding().cohort().ifPresent(cohort -> lines.add("Cohort " + describe(cohort)));
        List<Covariate> covariates = model.coding().covariates();
        for (int index = 0; index < covariates.size(); index++) {
            Covariate covariate = covariates.get(index);
            lines.add(
                    model.strataCovariates().contains(index)
                            ? "Strata " + covariate.name() + ": " + Names.list(covariate.levels())
                            : "Covariate " + describe(covariate));
        }
        for (TransitionModel transition : model.transitions()) {
            lines.add(transition.transition() + " (" + Names.count(transition.events(), "event") + "): "
                    + terms(transition));
        }
        lines.addAll(model.warnings());
        recipe.ifPresent(settings -> lines.add("Settings: " + settings(settings)));
        lines.add(model.provenance());
        return String.join("\n", lines);
    }

    /** By their keys in a study file. What is set for single transitions, or is compound, shows in the terms. */
    private static String settings(Recipe recipe) {
        return recipe.entries().stream()
                .filter(entry -> !entry.key().equals(LearnerOptions.TRANSITIONS.key()))
                .map(entry -> entry.key() + (entry.subject().isEmpty() ? "" : "." + entry.subject()) + " = "
                        + String.join(", ", entry.values()))
                .collect(Collectors.joining("; ", "", "; otherwise the defaults"));
    }

    static String terms(TransitionModel transition) {
        List<String> names = transition.terms().stream().map(Term::name).toList();
        List<String> others = transition.fittedWith().stream()
                .filter(other -> !other.equals(transition.transition()))
                .map(Transition::toString)
                .toList();
        return (names.isEmpty() ? "baseline only" : String.join(", ", names))
                + (others.isEmpty()
                        ? ""
                        : (transition.sharesBaseline() ? "; on one baseline with " : "; fitted with ")
                                + Names.list(others));
    }

    public static List<String> warnings(Coding coding, List<TransitionModel> transitions, Sampling sampling) {
        List<String> warnings = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            List<String> places = transitions.stream()
                    .filter(transition -> transition.flags().contains(flag))
                    .map(transition -> transition.transition() + detail(coding, transition, flag))
                    .toList();
            if (!places.isEmpty()) {
                warnings.add(sentence(flag, Names.list(places)));
            }
        }
        if (sampling.sandwich() && sampling.clusters() < FEW_CLUSTERS) {
            warnings.add("The robust errors rest on "
                    + Names.count(sampling.clusters(), sampling.cluster().isEmpty() ? "patient" : "cluster")
                    + ". With fewer than " + FEW_CLUSTERS + ", intervals and p-values can be much too small.");
        }
        return warnings;
    }

    private static String sentence(Flag flag, String places) {
        return switch (flag) {
            case INFINITE ->
                "Infinite coefficients in " + places + ": the hazard of some patients is estimated as zero or without"
                        + " bound. Use " + LearnerOptions.FIRTH + ", or fewer terms.";
            case ALIASED ->
                "Aliased terms in " + places + ": they are constant or follow from other terms among those at risk,"
                        + " and count as 0.";
            case COHORT_WITHOUT_EVENTS ->
                "Cohorts without events in " + places + ": the data cannot tell their hazard from zero.";
            case NOT_CONVERGED ->
                Cautions.of("The fit did not converge for " + places
                        + ": do not rely on it. Look for extreme covariate values, such as 9999 for missing, or use"
                        + " " + LearnerOptions.FIRTH + " or fewer terms.");
            case CONFOUNDED ->
                Cautions.of(
                        "Confounded terms in " + places
                                + ": among those at risk the reference is absent, or the term goes together with an aliased one."
                                + " Their coefficients are not the comparisons that they are named for. Hazard ratios are given only where the data make the comparison.");
            case NO_EVENTS -> "No events in " + places + ": the hazard is zero.";
        };
    }

    private static String detail(Coding coding, TransitionModel transition, Flag flag) {
        List<String> cohorts = coding.cohorts();
        List<String> names =
                switch (flag) {
                    case INFINITE, ALIASED, CONFOUNDED ->
                        IntStream.range(0, transition.terms().size())
                                .filter(term -> transition.flags(term).contains(flag))
                                .mapToObj(term -> transition.terms().get(term).name())
                                .toList();
                    case COHORT_WITHOUT_EVENTS ->
                        IntStream.range(0, cohorts.size())
                                .filter(transition::hasNoEventsToGoBy)
                                .mapToObj(
                                        cohort -> coding.cohort().orElseThrow().name() + "=" + cohorts.get(cohort))
                                .toList();
                    case NOT_CONVERGED, NO_EVENTS -> List.of();
                };
        return names.isEmpty() ? "" : " (" + Names.list(names) + ")";
    }

    private static String describe(Covariate covariate) {
        if (!covariate.isNumeric()) {
            return covariate.name() + ": " + Names.list(covariate.levels()) + " (reference "
                    + covariate.levels().get(covariate.reference()) + ")";
        }
        return covariate.name() + ": " + Names.number(covariate.minimum()) + " to " + Names.number(covariate.maximum())
                + (covariate.centre() == 0 ? "" : String.format(Locale.ROOT, ", centred at %.6g", covariate.centre()));
    }
}
