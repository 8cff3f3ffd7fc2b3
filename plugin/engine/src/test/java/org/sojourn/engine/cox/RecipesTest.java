package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;

class RecipesTest {
    @Test
    void aStoredModelGivesBackEverySettingOfItsLearner() throws IOException {
        Example example = Examples.mgus2();
        CoxLearner learner = CoxLearner.defaults()
                .with(Approach.M2)
                .with(Ties.BRESLOW)
                .withCovariates("sex", "age")
                .withCentring(true)
                .withConfidence(0.9)
                .withReference("sex", "M")
                .withForm("age", Form.spline(2))
                .withEntryTimeForm(Form.polynomial(2))
                .with(LearnerOptions.PAIRS, List.of(new CovariatePair("sex", "age")))
                .withTransition(
                        Transition.parse("PCM -> Death"),
                        TransitionTerms.defaults()
                                .withCovariates(List.of("age"))
                                .withEntryTime(true)
                                .withoutInteraction());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        learner.fit(example.expander().expand(example.patients()).histories()).write(bytes);
        Options stored = MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray()))
                .learner()
                .orElseThrow()
                .options();
        for (Option<?> option : stored.declared()) {
            assertThat(stored.find(option))
                    .as(option.key())
                    .usingRecursiveComparison()
                    .isEqualTo(learner.options().find(option));
        }
        // A further compound option must be added to Recipes, and to the Learner above.
        assertThat(stored.declared())
                .filteredOn(option -> option.kind() == Option.Kind.COMPOUND)
                .hasSize(7);
    }
}
