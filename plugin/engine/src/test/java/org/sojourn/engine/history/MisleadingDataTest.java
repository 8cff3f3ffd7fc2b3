package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

/** Data that give valid histories, but not the ones that the user means. */
class MisleadingDataTest {
    private static final String UNFOLLOWED = "Many moves into Home (9 of 10) have no follow-up";

    @Test
    void warnsWhenOnlyTheDeadAreFollowedAfterDischarge() {
        Table log = tenPatients("id,state,time", "#,Ward,0;#,Home,4", "1,Death,9");
        assertThat(Expander.inferringScheme(LOG).expand(log).warnings()).anyMatch(text -> text.startsWith(UNFOLLOWED));
        Table stays = tenPatients("id,from,to,entry,exit", "#,Ward,Home,0,4", "1,Home,Death,4,9");
        assertThat(Expander.inferringScheme(STAYS).expand(stays).warnings())
                .singleElement()
                .asString()
                .startsWith(UNFOLLOWED);
    }

    @Test
    void acceptsAStateThatIsAbsorbingOrFollowed() {
        Table log = tenPatients("id,state,time,end", "#,Ward,0,30;#,Home,4,30", "1,Death,9,30");
        assertThat(Expander.inferringScheme(LOG.withEndOfFollowUp("end"))
                        .expand(log)
                        .warnings())
                .isEmpty();
        assertThat(Expander.of(Fixtures.WARD, LOG).expand(log).warnings())
                .noneMatch(text -> text.contains("follow-up"));
    }

    @Test
    void warnsWhenTheOrderOfTheSchemeDecidesWhichStateIsDeath() {
        Table log = tenPatients("id,state,time", "#,Ward,0;#,Home,4", "1,Tod,4;2,Tod,4;3,Tod,5");
        Expander expander = Expander.of(Scheme.parse("Ward -> Tod", "Ward -> Home"), LOG);
        assertThat(expander.expand(log).warnings())
                .anyMatch(text -> text.contains("Home over Tod (2 times)") && text.contains("\"Death state\""));
        Expansion told = expander.withDeathState("Tod").expand(log);
        assertThat(paths(told)).contains("1: 0 Ward 4 Tod");
        assertThat(told.warnings()).noneMatch(text -> text.contains("Death state"));
    }

    /** Semicolons part the rows, and # stands for the id. */
    private static Table tenPatients(String header, String rowsOfEach, String moreRows) {
        Stream<String> patients = IntStream.rangeClosed(1, 10).mapToObj(id -> rowsOfEach.replace("#", "" + id));
        return table(Stream.concat(Stream.of(header, moreRows), patients)
                .flatMap(rows -> Stream.of(rows.split(";")))
                .toArray(String[]::new));
    }
}
