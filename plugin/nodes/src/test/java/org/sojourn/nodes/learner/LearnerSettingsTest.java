package org.sojourn.nodes.learner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sojourn.engine.building.BuildingResult;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.nodes.dialog.Values;

class LearnerSettingsTest {
    private static final Histories HOSPITAL = HospitalSimulator.expander()
            .expand(HospitalSimulator.defaults().simulate())
            .histories();

    private final LearnerParameters settings = new LearnerParameters();

    LearnerSettingsTest() {
        settings.covariates = new String[] {"sex", "age", "safi"};
        settings.building = LearnerParameters.ModelBuilding.AUTO;
    }

    @Test
    void aNewAutomaticLearnerAddsEntryTimeItself() {
        BuildingResult built = ModelBuilding.of(settings.toEngine()).build(HOSPITAL);
        assertThat(built.model().transition(Transition.parse("SP -> IMV")).usesEntryTime())
                .isTrue();
        assertThat(built.warnings()).noneMatch(warning -> warning.contains("Run the Markov test"));
    }

    @Test
    void aSavedOneLeavesItOutAndWarns() {
        settings.runMarkovTest = new LearnerParameters.OffInSavedNodes().getDefault();
        BuildingResult built = ModelBuilding.of(settings.toEngine()).build(HOSPITAL);
        assertThat(built.model().transitions()).noneMatch(TransitionModel::usesEntryTime);
        assertThat(built.warnings()).anyMatch(warning -> warning.contains("Run the Markov test"));
    }

    @Test
    void priorityReordersTheCovariates() {
        LearnerParameters.Priority first = new LearnerParameters.Priority();
        first.covariate = "safi";
        settings.priority = new LearnerParameters.Priority[] {first};
        assertThat(settings.options().get(LearnerOptions.COVARIATES)).containsExactly("safi", "sex", "age");
        first.covariate = "bmi";
        assertThatThrownBy(settings::options).hasMessageContaining("\"bmi\" has priority");
    }

    @Test
    void aCurveOfEntryTimeIsItsForm() {
        LearnerParameters.Curve curve = new LearnerParameters.Curve();
        curve.variable = "entry_time";
        settings.curves = new LearnerParameters.Curve[] {curve};
        assertThat(settings.options().get(LearnerOptions.ENTRY_TIME_FORM))
                .hasToString(Form.spline(3).toString());
        assertThat(settings.options().get(LearnerOptions.FORMS)).isEmpty();
        settings.curves = new LearnerParameters.Curve[] {curve, curve};
        assertThatThrownBy(settings::options).hasMessageContaining("\"Curved effects\" lists entry_time twice");
    }

    @Test
    void noCohortDiffersFromTheExpandersCohort() {
        assertThat(settings.toEngine().fit(HOSPITAL).spec().cohort()).contains("wave");
        settings.cohortColumn = Values.NONE;
        assertThat(settings.toEngine().fit(HOSPITAL).spec().cohort()).isEmpty();
    }
}
