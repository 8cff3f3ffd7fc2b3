package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.RELAPSE;
import static org.sojourn.engine.cox.Cohorts.lines;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

class StoredModelTest {
    /** Has every kind of term. format-1.sojourn is this model as format 1 stored it, and must never be rewritten. */
    static final MultistateModel MODEL = CoxLearner.defaults()
            .with(Approach.M2)
            .withCovariates("x", "arm")
            .withCentring(true)
            .withRobustErrors(true)
            .withForm("x", Form.polynomial(2))
            .withEntryTimeForm(Form.spline(3))
            .withTransition(
                    RELAPSE, TransitionTerms.defaults().withEntryTime(true).withInteraction("arm"))
            .withTransition(Cohorts.DEATH, TransitionTerms.defaults().withBaselineOnly(true))
            .fit(Cohorts.cyclic());

    @Test
    void savingLosesNothing() throws IOException {
        MultistateModel read = read(bytes(MODEL));
        assertThat(bytes(read)).isEqualTo(bytes(MODEL));
        assertThat(lines(read.coefficients())).isEqualTo(lines(MODEL.coefficients()));
        assertThat(lines(read.baselines())).isEqualTo(lines(MODEL.baselines()));
        assertThat(read.description()).isEqualTo(MODEL.description());
        assertThat(ModelSpec.fromBytes(MODEL.spec().toBytes()).cohorts()).containsExactly("s0", "s1");
    }

    @Test
    void format1StillOpens() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("format-1.sojourn")) {
            MultistateModel stored = MultistateModel.read(file);
            assertThat(stored.spec()).isEqualTo(MODEL.spec());
            Profile patient =
                    MODEL.coding().typical().withValue(0, 1.2).withValue(1, 2).withCohort(1);
            TransitionModel then = stored.transition(RELAPSE);
            TransitionModel now = MODEL.transition(RELAPSE);
            assertThat(then.baseline(1).increment(5) * Math.exp(then.logRelativeRisk(patient, 9)))
                    .isCloseTo(now.baseline(1).increment(5) * Math.exp(now.logRelativeRisk(patient, 9)), within(1e-8));
            assertThat(then.covariance(0, 2)).isCloseTo(now.covariance(0, 2), within(1e-8));
        }
    }

    @Test
    void damagedForeignAndNewerFilesAreRefused() throws IOException {
        byte[] whole = bytes(MODEL);
        for (int length : new int[] {0, 5, 20, whole.length / 2, whole.length - 1}) {
            assertRefused(Arrays.copyOf(whole, length), "cut short or damaged");
        }
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        assertRefused(flipped, "cut short or damaged");
        byte[] newer = whole.clone();
        newer["SOJOURN MODEL\n".length() + 3] = 3;
        assertRefused(newer, "format 3");
        assertRefused("id,age\n1,70\n".getBytes(StandardCharsets.UTF_8), "not a Sojourn model");
    }

    @Test
    void profilesSayWhyTheyCannotBeUsed() {
        Profiles profiles = MODEL.profiles(Table.of(
                Column.ofTexts("site", "S1", "s1", "s9", "s0"),
                Column.ofNumbers("x", 2, Double.NaN, 0, 0),
                Column.ofTexts("arm", "c", "a", "a", "d")));
        assertThat(profiles.problem(0, MODEL.transitions())).isEmpty();
        assertThat(profiles.profile(0))
                .isEqualTo(
                        MODEL.coding().typical().withValue(0, 2).withValue(1, 2).withCohort(1));
        assertThat(profiles.problem(1, MODEL.transitions())).contains("x is missing");
        assertThat(profiles.problem(1, List.of(MODEL.transition(Cohorts.DEATH))))
                .isEmpty();
        assertThat(profiles.problem(2, MODEL.transitions()))
                .contains("site is \"s9\", which the model never saw (it knows s0, s1)");
        assertThat(profiles.problem(3, MODEL.transitions()).orElseThrow()).startsWith("arm is \"d\"");
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(SojournException.class)
                .hasMessageContaining(message);
    }

    private static MultistateModel read(byte[] bytes) throws IOException {
        return MultistateModel.read(new ByteArrayInputStream(bytes));
    }

    static byte[] bytes(MultistateModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }
}
