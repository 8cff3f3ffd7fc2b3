package org.sojourn.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void prefersAnExactMatchAndNeverGuessesBetweenTwo() {
        List<String> names = List.of("Age", "AGE", " Sex ");
        assertThat(Names.find("AGE", names)).isEqualTo(1);
        assertThat(Names.find("age", names)).isEqualTo(-1);
        assertThat(Names.find("sex", names)).isEqualTo(2);
    }

    @Test
    void suggestsOnlyNearNames() {
        List<String> names = List.of("cohort", "wave");
        assertThat(Names.hint("wvae", names, "They are")).isEqualTo("Did you mean \"wave\"? They are: cohort, wave.");
        assertThat(Names.nearest("site", names)).isEmpty();
    }

    @Test
    void shortensLongLists() {
        assertThat(Names.list(
                        IntStream.rangeClosed(1, 23).mapToObj(Integer::toString).toList()))
                .endsWith("19, 20 and 3 more");
        assertThat(Names.list(List.of())).isEqualTo("none");
    }

    @Test
    void writesNumbersAsPeopleDo() {
        assertThat(DoubleStream.of(3, -0.0, 1e-4, 12_345_678.5, 1e20).mapToObj(Names::number))
                .containsExactly("3", "0", "0.0001", "12345678.5", "1.0E20");
        assertThat(Names.count(1, "stay")).isEqualTo("1 stay");
        assertThat(Names.count(2_000, "stay")).isEqualTo("2,000 stays");
    }
}
