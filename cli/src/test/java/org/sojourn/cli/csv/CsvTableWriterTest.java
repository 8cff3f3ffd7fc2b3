package org.sojourn.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

class CsvTableWriterTest {
    @TempDir
    Path folder;

    @Test
    void numbersReadBackExactly() throws IOException {
        Random random = new Random(1);
        double[] values = new double[70_000];
        for (int i = 1; i < values.length; i++) {
            values[i] = switch (random.nextInt(4)) {
                case 0 -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
                case 1 -> random.nextInt() / Math.pow(10, random.nextInt(9));
                case 2 -> random.nextInt(100) / 1e6;
                default -> values[i - 1];
            };
        }
        Path file = write(Column.ofNumbers("x", values));
        assertThat(Files.readAllLines(file).stream()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(values);
        assertThat(read(file, Kind.NUMBER)
                        .numbers(IntStream.range(0, values.length).toArray()))
                .isEqualTo(values);
    }

    @Test
    void longNumbersHaveTheLibrarysDigits() throws IOException {
        Random random = new Random(3);
        double[] values = IntStream.range(0, 200_000)
                .mapToDouble(index -> switch (index % 4) {
                    case 0 -> Math.scalb(1.0 + random.nextInt(1 << 20), -random.nextInt(55));
                    case 1 ->
                        Double.parseDouble(random.nextLong(1L << random.nextInt(1, 56)) + "E-" + random.nextInt(7, 22));
                    case 2 -> Math.pow(10, random.nextInt(-11, 9)) * (1 + random.nextInt(-3, 4) * 0x1p-52);
                    default -> -Math.pow(10, random.nextDouble(-11, 9));
                })
                .filter(value -> Math.rint(value * 1e6) / 1e6 != value && Math.abs(value) < 1e9)
                .toArray();
        assertThat(Files.readAllLines(write(Column.ofNumbers("x", values))).stream()
                        .skip(1))
                .isEqualTo(DoubleStream.of(values)
                        .mapToObj(value -> NumberOutput.toString(value, true))
                        .toList());
    }

    @Test
    void writesShortNumbersPlainly() throws IOException {
        assertThat(write(Column.ofNumbers("x", 3, -0.05, 457.14, Double.NaN, 1e-20, Double.POSITIVE_INFINITY)))
                .hasContent("x\n3\n-0.05\n457.14\n\n1.0E-20\nInf\n");
    }

    @Test
    void textStaysTextAndReadsBack() throws IOException {
        String[] texts = {"=1+1", "@home", "-2+3", "'=a", "a;=b", "say \"no\"", "-1", "-", "wave=2:safi", "SP -> IMV"};
        Path file = write(Column.ofTexts("x", texts));
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "x",
                        "'=1+1",
                        "'@home",
                        "'-2+3",
                        "''=a",
                        "\"a;=b\"",
                        "\"say \"\"no\"\"\"",
                        "-1",
                        "-",
                        "wave=2:safi",
                        "SP -> IMV");
        assertThat(read(file, Kind.ID).dictionary()).containsExactly(texts);
    }

    @Test
    void decimalCommasComeWithSemicolonsAndReadBack() throws IOException {
        Path file = folder.resolve("table.csv");
        double[] values = {1.234, -0.05, 1.5e-20};
        CsvTableWriter.write(
                file,
                Table.of(Column.ofNumbers("x", values), Column.ofTexts("y", "a;b", "Süd", "=1")),
                CsvOptions.Decimal.COMMA,
                Execution.defaults());
        assertThat(Files.readAllLines(file)).containsExactly("\ufeffx;y", "1,234;\"a;b\"", "-0,05;Süd", "1,5E-20;'=1");
        assertThat(read(file, Kind.NUMBER).numbers(new int[] {0, 1, 2})).isEqualTo(values);
    }

    @Test
    void cellsThatRepeatTheRowAboveAreWrittenLikeAnyOther() throws IOException {
        Random random = new Random(2);
        int[] rows = random.ints(9_000, 0, 50).sorted().toArray();
        Column few = Column.ofNumbers("a", 1.5, Double.NaN, -0.0, 20);
        Table table = Table.of(
                Column.ofWholes("id", ColumnType.LONG, random.longs(50).toArray())
                        .select(rows),
                few.select(random.ints(rows.length, 0, 4).toArray()),
                few.withName("b")
                        .select(random.ints(rows.length, 0, 4).toArray())
                        .without(row -> row % 7 == 0),
                Column.ofCodes("c", random.ints(rows.length, -1, 2).toArray(), List.of("x", "long")),
                Column.ofWholes(
                                "d",
                                ColumnType.DATE_TIME,
                                random.longs(50, -1L << 40, 1L << 40).toArray())
                        .select(rows));
        Path file = folder.resolve("table.csv");
        CsvTableWriter.write(file, table, Execution.defaults());
        assertThat(Files.readAllLines(file).stream().skip(1))
                .isEqualTo(IntStream.range(0, rows.length)
                        .mapToObj(row -> table.columns().stream()
                                .map(column -> column.text(row))
                                .collect(Collectors.joining(",")))
                        .toList());
    }

    private Path write(Column column) throws IOException {
        Path file = folder.resolve("table.csv");
        CsvTableWriter.write(file, Table.of(column), Execution.defaults());
        return file;
    }

    private static Column read(Path file, Kind kind) throws IOException {
        return CsvTableReader.open(file, CsvOptions.DETECT, List.of(), warning -> {})
                .read(List.of(ColumnRequest.of("x", kind, "the test")))
                .column("x");
    }
}
