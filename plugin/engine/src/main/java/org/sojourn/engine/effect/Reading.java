package org.sojourn.engine.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;

/** One transition of one named model, as the settings ask to read it. */
final class Reading {

    final Options options;
    final MultistateModel model;
    final TransitionModel transition;
    final Coding coding;
    /** In the reference cohort, with reference levels, the chosen or mean values, and the chosen or earliest entry. */
    final HeldPatient usual;

    private final String name;
    private final List<Integer> referenceCohorts;

    Reading(Options options, String name, MultistateModel model, TransitionModel transition) {
        this.options = options;
        this.name = name;
        this.model = model;
        this.transition = transition;
        coding = model.coding();
        Profile profile = coding.typical();
        for (int index = 0; index < coding.covariates().size(); index++) {
            profile = profile.withValue(index, usualValue(index));
        }
        List<Integer> pooled = transition.cohortsWithoutTerms();
        int serving = serving(coding.referenceCohort(), coding.cohorts().size(), transition.evidence()::hasCohort);
        referenceCohorts = pooled.size() > 1 ? pooled : List.of(serving);
        profile = profile.withCohort(referenceCohorts.get(0));
        usual = new HeldPatient(profile, EffectOptions.value(options, Term.ENTRY_TIME, transition.earliestEntry()));
    }

    private double usualValue(int index) {
        Covariate covariate = coding.covariates().get(index);
        IntPredicate occurs = level -> transition.evidence().hasLevel(index, level);
        return covariate.isNumeric()
                ? EffectOptions.value(options, covariate.name(), covariate.mean())
                : serving(covariate.reference(), covariate.levels().size(), occurs);
    }

    /** The level that serves as the reference: where nobody had the chosen one, it is the last, whose term is aliased. */
    private static int serving(int reference, int levels, IntPredicate occurs) {
        return occurs.test(reference)
                ? reference
                : IntStream.range(0, levels).filter(occurs).max().orElse(reference);
    }

    /** A row that starts with the model and the transition. */
    @Nullable
    Object[] row(@Nullable Object... cells) {
        @Nullable Object[] row = new Object[3 + cells.length];
        row[0] = name;
        row[1] = transition.transition().from();
        row[2] = transition.transition().to();
        System.arraycopy(cells, 0, row, 3, cells.length);
        return row;
    }

    /** The covariate whose effect differs by cohort, or -1. */
    int interacting() {
        return transition.terms().stream()
                .filter(term -> term.cohort() >= 0 && term.covariate() >= 0)
                .mapToInt(Term::covariate)
                .findFirst()
                .orElse(-1);
    }

    int[] otherCohorts() {
        return IntStream.range(0, coding.cohorts().size())
                .filter(cohort -> !referenceCohorts.contains(cohort))
                .toArray();
    }

    String referenceCohort() {
        return Words.list(referenceCohorts.stream().map(coding.cohorts()::get).toList());
    }

    /** As in the profile column. */
    String profile(HeldPatient patient) {
        List<String> parts = new ArrayList<>();
        IntStream.range(0, coding.covariates().size())
                .filter(transition::uses)
                .forEach(index -> parts.add(describe(coding, patient, index)));
        if (transition.usesEntryTime()) {
            parts.add("entry time " + Words.brief(patient.entryTime()));
        }
        return parts.isEmpty() ? "any patient" : String.join(", ", parts);
    }

    /** The patient with each combination of the levels of these covariates. Numeric ones keep their value. */
    List<HeldPatient> atEachLevel(HeldPatient patient, List<Integer> covariates) {
        List<HeldPatient> all = List.of(patient);
        for (int covariate : covariates) {
            int levels = coding.covariates().get(covariate).levels().size();
            all = levels == 0
                    ? all
                    : all.stream()
                            .flatMap(each -> IntStream.range(0, levels).mapToObj(level -> each.with(covariate, level)))
                            .toList();
        }
        return all;
    }

    /** The usual patient's values of the covariates that the transition uses. */
    Stream<String> covariates() {
        return IntStream.range(0, coding.covariates().size())
                .filter(transition::uses)
                .mapToObj(index -> {
                    Covariate covariate = coding.covariates().get(index);
                    boolean isCommon = covariate.isNumeric() || usual.profile().value(index) == covariate.reference();
                    return describe(index) + (isCommon ? "" : " on " + transition.transition());
                });
    }

    /** The usual patient's value of a covariate, such as "age 61.3" or "sex Female". */
    String describe(int index) {
        return describe(coding, usual, index);
    }

    static String describe(Coding coding, HeldPatient patient, int index) {
        Covariate covariate = coding.covariates().get(index);
        double value = patient.profile().value(index);
        return covariate.name() + " "
                + (covariate.isNumeric()
                        ? Words.brief(value)
                        : covariate.levels().get((int) value));
    }
}
