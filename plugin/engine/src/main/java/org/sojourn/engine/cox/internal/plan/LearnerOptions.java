package org.sojourn.engine.cox.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;

/** A {@link CoxLearner}'s settings. Only a fresh copy is ever changed. */
public final class LearnerOptions {
    public static final double DEFAULT_CONFIDENCE = 0.95;

    public Approach approach = Approach.M1;
    public Ties ties = Ties.EFRON;
    public Clock clock = Clock.FORWARD;
    public Building building = Building.MANUAL;
    public Firth firth = Firth.NEVER;
    public BuildingRules rules = BuildingRules.defaults();
    public Form entryTimeForm = Form.linear();

    public @Nullable String cohort;

    public boolean ignoresCohort;
    public boolean centred;
    public boolean robust;
    public boolean redundancyAllowed;
    public boolean likelihoodRatioTests = true;
    public double confidence = DEFAULT_CONFIDENCE;
    public List<String> covariates = List.of();
    public List<String> categorical = List.of();

    public @Nullable Table markovResults;

    public final Map<String, String> references = new LinkedHashMap<>();
    public final Map<String, Form> forms = new LinkedHashMap<>();
    public final Map<Transition, FixedTerms> fixed = new LinkedHashMap<>();

    public boolean lacksMarkovResults() {
        return building == Building.AUTO && rules.entryTimeRule() == EntryTimeRule.MARKOV_TEST && markovResults == null;
    }

    public LearnerOptions copy() {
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
