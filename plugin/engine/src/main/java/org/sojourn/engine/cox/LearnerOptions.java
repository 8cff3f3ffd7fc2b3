package org.sojourn.engine.cox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;

/** A {@link CoxLearner}'s settings. Only a fresh copy is ever changed. */
final class LearnerOptions {
    static final double DEFAULT_CONFIDENCE = 0.95;

    Approach approach = Approach.M1;
    Ties ties = Ties.EFRON;
    Clock clock = Clock.FORWARD;
    Building building = Building.MANUAL;
    Firth firth = Firth.NEVER;
    BuildingRules rules = BuildingRules.defaults();
    Form entryTimeForm = Form.linear();

    @Nullable
    String cohort;

    boolean ignoresCohort;
    boolean centred;
    boolean robust;
    boolean redundancyAllowed;
    boolean likelihoodRatioTests = true;
    double confidence = DEFAULT_CONFIDENCE;
    List<String> covariates = List.of();
    List<String> categorical = List.of();

    @Nullable
    Table markovResults;

    final Map<String, String> references = new LinkedHashMap<>();
    final Map<String, Form> forms = new LinkedHashMap<>();
    final Map<Transition, TransitionTerms> fixed = new LinkedHashMap<>();

    boolean lacksMarkovResults() {
        return building == Building.AUTO && rules.entryTimeRule() == EntryTimeRule.MARKOV_TEST && markovResults == null;
    }

    LearnerOptions copy() {
        LearnerOptions copy = new LearnerOptions();
        copy.approach = approach;
        copy.ties = ties;
        copy.clock = clock;
        copy.building = building;
        copy.firth = firth;
        copy.rules = rules;
        copy.entryTimeForm = entryTimeForm;
        copy.cohort = cohort;
        copy.ignoresCohort = ignoresCohort;
        copy.centred = centred;
        copy.robust = robust;
        copy.redundancyAllowed = redundancyAllowed;
        copy.likelihoodRatioTests = likelihoodRatioTests;
        copy.confidence = confidence;
        copy.covariates = covariates;
        copy.categorical = categorical;
        copy.markovResults = markovResults;
        copy.references.putAll(references);
        copy.forms.putAll(forms);
        copy.fixed.putAll(fixed);
        return copy;
    }
}
