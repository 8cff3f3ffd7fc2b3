package org.sojourn.engine.effect;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.table.Names;

/** One transition of one named model, as the settings ask to read it. */
final class Reading {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);

    final EffectOptions options;
    final MultistateModel model;
    final TransitionModel transition;
    final Coding coding;
    /** In the reference cohort, with reference levels, the chosen or mean values, and the chosen or earliest entry. */
    final Subject usual;

    private final String name;

    Reading(EffectOptions options, String name, MultistateModel model, TransitionModel transition) {
        this.options = options;
        this.name = name;
        this.model = model;
        this.transition = transition;
        coding = model.coding();
        Profile profile = coding.typical();
        for (int index = 0; index < coding.covariates().size(); index++) {
            Covariate covariate = coding.covariates().get(index);
            if (covariate.isNumeric()) {
                profile = profile.withValue(index, options.value(covariate.name(), covariate.mean()));
            }
        }
        usual = new Subject(profile, options.value(Term.ENTRY_TIME, transition.earliestEntry()));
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
                .filter(cohort -> cohort != coding.referenceCohort())
                .toArray();
    }

    String referenceCohort() {
        return coding.cohorts().get(coding.referenceCohort());
    }

    /** The usual patient's value of a covariate, such as "age 61.3" or "sex Female". */
    String describe(int index) {
        Covariate covariate = coding.covariates().get(index);
        double value = usual.profile().value(index);
        return covariate.name() + " "
                + (covariate.isNumeric() ? rounded(value) : covariate.levels().get((int) value));
    }

    static String rounded(double value) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return Names.number(value);
        }
        return Names.number(BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue());
    }
}
