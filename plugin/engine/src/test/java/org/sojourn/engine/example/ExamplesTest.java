package org.sojourn.engine.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Table;

class ExamplesTest {
    @Test
    void theHospitalExpandsWithoutProblemsAndIsLabelledAsSimulated() {
        Example hospital = Examples.named("Hospital");
        Expansion expansion = hospital.expander().expand(hospital.patients());
        assertThat(expansion.warnings()).isEmpty();
        assertThat(expansion.histories().patientCount()).isEqualTo(3_000);
        assertThat(expansion.counts().where("events", "0").rowCount()).isZero();
        assertThat(hospital.title()).contains("Simulated");
        assertThat(hospital.credit()).contains("no real patients");
    }

    /** R gives table(mgus2$pstat, mgus2$death) as 409, 860, 12 and 103. Of hgb, creat and mspike, 13, 30 and 11 are NA. */
    @Test
    void mgus2KeepsEveryDeathThroughItsNineTies() {
        Example mgus2 = Examples.mgus2();
        Expansion expansion = mgus2.expander().expand(mgus2.patients());
        assertThat(expansion.histories().patientCount()).isEqualTo(1_384);
        assertThat(expansion.problems().rowCount()).isEqualTo(9 + 13 + 30 + 11);
        assertThat(expansion.problems().where("kind", "same_time").rowCount()).isEqualTo(9);
        Table moves = expansion.expanded().where("status", "1");
        assertThat(Stream.of("1", "2", "3")
                        .map(number -> moves.where("transition", number).rowCount()))
                .containsExactly(115, 860, 103);
    }

    @Test
    void profilesAndCurrentPatientsAreInStatesThatCanBeLeft() {
        for (String name : Examples.names()) {
            Example example = Examples.named(name);
            Scheme scheme = example.expander().scheme().orElseThrow();
            for (Table table : List.of(example.profiles(), example.currentPatients())) {
                assertThat(table.rowCount()).isGreaterThan(5);
                assertThat(table.spec().names())
                        .containsAll(example.covariates())
                        .containsAll(example.expander().cohort().stream().toList())
                        .contains("id");
                for (int row = 0; row < table.rowCount(); row++) {
                    assertThat(scheme.isAbsorbing(
                                    scheme.state(table.column("state").text(row))))
                            .isFalse();
                    assertThat(table.column("entry_time").number(row))
                            .isBetween(0.0, table.column("time").number(row));
                }
            }
        }
    }

    @Test
    void suggestsAMistypedName() {
        assertThatThrownBy(() -> Examples.named("mgus")).hasMessageContaining("Did you mean \"mgus2\"?");
    }
}
