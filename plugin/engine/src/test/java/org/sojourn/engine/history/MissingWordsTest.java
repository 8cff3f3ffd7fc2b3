package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Table;

class MissingWordsTest {
    private static final Table PATIENTS = table(
            "id,from,to,entry,exit,region",
            "1,Well,Death,0,1,EU",
            "2,Well,Death,0,2,NA",
            "3,Well,Death,0,3,None",
            "4,Well,Death,0,4,EU",
            "5,Well,Death,0,5,NA",
            "6,Well,Death,0,6,None");
    private static final Expander EXPANDER = Expander.of(ILLNESS, STAYS);

    @Test
    void naIsMissingInTrainingAndInProfiles() {
        Expansion expansion = EXPANDER.expand(PATIENTS);
        assertThat(expansion.warnings()).anyMatch(warning -> warning.contains("\"NA\" in column \"region\" (2 rows)"));
        for (Histories histories : List.of(expansion.histories(), Histories.of(saved(expansion)))) {
            MultistateModel model = fit(histories);
            assertThat(model.coding().covariates().get(0).levels()).containsExactly("EU", "None");
            assertThat(model.profiles(PATIENTS).problem(1, model.transitions())).contains("region is missing");
        }
    }

    @Test
    void aModelThatHasTheLevelNaFindsItInProfilesAndInHeldOutData() {
        Expansion training =
                EXPANDER.expand(PATIENTS.with(MissingWords.of(List.of("none")).apply(PATIENTS.column("region"))));
        MultistateModel model = fit(Histories.of(saved(training)));
        assertThat(model.coding().covariates().get(0).levels()).containsExactly("EU", "NA");
        Table heldOut = Histories.of(saved(EXPANDER.expand(PATIENTS))).covariates();
        assertThat(rows(heldOut, "region")).startsWith("EU", "");
        assertThat(model.profiles(heldOut).problem(1, model.transitions())).isEmpty();
        assertThat(model.profiles(PATIENTS).problem(1, model.transitions())).isEmpty();
    }

    /** As KNIME passes it on. */
    private static Table saved(Expansion expansion) {
        return Table.of(
                expansion.expanded().columns().stream().map(Column::asWritten).toList());
    }

    private static MultistateModel fit(Histories histories) {
        return CoxLearner.defaults().withCovariates("region").fit(histories);
    }
}
