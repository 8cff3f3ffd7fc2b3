package org.sojourn.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** The quick ways to read a cell agree with the JDK, and leave what they cannot read to the thorough ones. */
class QuickReadingTest {
    private static final String MANY = "2024-06-25 08:00\n".repeat(300);

    @TempDir
    Path folder;

    @Test
    void longDecimalsAreRoundedCorrectly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            double near = trial % 10 == 0
                    ? Math.scalb(1 + (random.nextInt(9) - 4) * 0x1p-53, random.nextInt(70) - 10)
                    : random.nextDouble() * Math.pow(10, random.nextInt(22) - 4);
            // Half way between two doubles is where rounding is hardest.
            BigDecimal exact = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2 * random.nextInt(2)));
            String digits = exact.round(new MathContext(15 + random.nextInt(6))).toPlainString();
            String text = (random.nextBoolean() ? "-" : "") + digits + (digits.contains(".") ? "" : ".");
            assertThat(NumberText.parsePlain(text.toCharArray(), 0, text.length(), CsvOptions.Decimal.POINT))
                    .as(text)
                    .isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void timesOfAllCenturiesAreRead() throws IOException {
        Random random = new Random(2);
        List<LocalDateTime> times = random.longs(2_000, -100_000_000, 100_000_000)
                .mapToObj(
                        minute -> LocalDateTime.ofEpochSecond(60 * minute + random.nextInt(2) * 59, 0, ZoneOffset.UTC))
                .toList();
        String lines = times.stream()
                .map(time -> time.toString().replace('T', random.nextBoolean() ? 'T' : ' '))
                .collect(Collectors.joining("\n"));
        Column read = read("a\n" + lines + "\nNA\n-\n").column("a");
        assertThat(IntStream.range(0, times.size()).mapToObj(row -> LocalDateTime.parse(read.text(row))))
                .isEqualTo(times);
        assertThat(read.missingCount()).isEqualTo(2);
    }

    @Test
    void timesThatAreAllAtMidnightAreDates() throws IOException {
        Column read = read("a\n1969-12-31 00:00\nNA\n2024-02-29T00:00:00\n").column("a");
        assertThat(IntStream.range(0, 3).mapToObj(read::text)).containsExactly("1969-12-31", "", "2024-02-29");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-06-25 24:00", "2024-06-25 08:60", "2024-06-25 08:00:60", "2024-06-2x 08:00"})
    void anImpossibleTimeFarDownIsKeptForTheExpanderToList(String odd) throws IOException {
        assertThat(read("a\n" + MANY + odd).column("a").text(300)).isEqualTo(odd);
    }

    @Test
    void otherSpellingsFarDownAreReadOrRefused() throws IOException {
        assertThat(read("a\n" + MANY + "26.6.2024 9:30").column("a").text(300)).isEqualTo("2024-06-26T09:30");
        assertThatThrownBy(() -> read("a\n" + MANY + "2023-02-29 08:00"))
                .hasMessageContainingAll("line 302", "not a day of the calendar");
    }

    @Test
    void aZoneInOneColumnOnlyIsRefusedWhicheverComesFirst() {
        assertThatThrownBy(() -> read("a,b\n2024-06-25 08:00Z,2024-06-25 09:00\n"))
                .hasMessageContainingAll("line 2", "\"b\" has \"2024-06-25 09:00\"", "time zone");
        assertThatThrownBy(() -> read("a,b\n2024-06-25 08:00,2024-06-25 09:00Z\n"))
                .hasMessageContainingAll("\"b\"", "time zone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAndAccentsAreFoundAtAnyOffset(String end) throws IOException {
        Path file = folder.resolve("lines.txt");
        String lines = IntStream.range(0, 20_000)
                .mapToObj(line -> "x".repeat(line % 23) + end)
                .collect(Collectors.joining());
        for (int offset = 0; offset < 8; offset++) {
            TextFile text = TextFile.of(Files.writeString(file, "x".repeat(offset) + lines + "\u00f6"), null);
            assertThat(text.lines()).isEqualTo(20_001);
            assertThat(text.charset().name()).isEqualTo("UTF-8");
        }
    }

    private Table read(String text) throws IOException {
        List<ColumnRequest> columns = List.of(
                ColumnRequest.of("a", Kind.TIME, "a time"),
                ColumnRequest.of("b", Kind.TIME, "a time").optional());
        return CsvTableReader.open(
                        Files.writeString(folder.resolve("times.csv"), text), CsvOptions.DETECT, columns, warning -> {})
                .read(columns);
    }
}
