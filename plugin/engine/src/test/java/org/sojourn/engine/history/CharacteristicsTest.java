package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

class CharacteristicsTest {
    private static final Table TABLE = Characteristics.of(Expander.of(ILLNESS, STAYS)
            .withCohort("wave")
            .expand(table(
                    "id,from,to,entry,exit,wave,age,sex",
                    "1,Well,Ill,0,2,1,10,F",
                    "1,Ill,,2,3,1,99,F",
                    "2,Well,,0,2,1,20,M",
                    "3,Well,,0,2,1,60,",
                    "4,Well,,0,2,2,,M"))
            .histories());

    @Test
    void describesEachPatientOnceByCohort() {
        assertThat(TABLE.spec()).isEqualTo(Characteristics.spec());
        assertThat(rows(TABLE.where("cohort", "1"), "covariate", "level", "summary"))
                .containsExactly(
                        "patients,,3 (75.0%)",
                        "age,,20 (15 to 40)",
                        "age,(missing),0 (0.0%)",
                        "sex,F,1 (50.0%)",
                        "sex,M,1 (50.0%)",
                        "sex,(missing),1 (33.3%)");
        assertThat(rows(TABLE.where("cohort", "2").where("covariate", "age"), "summary"))
                .containsExactly("", "1 (100.0%)");
    }

    @Test
    void givesMeanAndSampleStandardDeviation() {
        Table age = TABLE.where("cohort", "all").where("covariate", "age");
        assertThat(age.column("mean").number(0)).isEqualTo(30);
        assertThat(age.column("sd").number(0)).isCloseTo(Math.sqrt(700), within(1e-12));
    }
}
