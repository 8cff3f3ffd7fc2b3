package org.sojourn.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions.DateOrder;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

class CsvTableReaderTest {
    private static final String CLEAN = "id,site,age\n007,Bad Tölz,61.5\n8,Oslo,\n";
    private static final ColumnRequest ID = ColumnRequest.of("id", Kind.ID, "the id");
    private static final ColumnRequest SITE = ColumnRequest.of("site", Kind.COVARIATE, "a covariate");
    private static final ColumnRequest AGE = ColumnRequest.of("age", Kind.COVARIATE, "a covariate");
    private static final ColumnRequest DAY = ColumnRequest.of("day", Kind.TIME, "a time");
    private static final ColumnRequest END = ColumnRequest.of("end", Kind.TIME, "a time");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private CsvOptions options = CsvOptions.DETECT;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufeff" + CLEAN,
                "id;site;age\r\n007;Bad Tölz;61,5\r\n8;Oslo;NA\r\n",
                "id\tsite\tage\r007\tBad Tölz\t61.5\r8\tOslo\t-",
                "Export of 5\" disks, ward 3, by id\n\nID, Site ,AGE\n\n 007\u00a0,Bad To\u0308lz , 61.5\n,,\n8,Oslo,\n\n",
                "sep=;\nid;site;age;\n007;Bad Tölz;6.15e1;\n8;Oslo;#N/A\n",
                "\"id\", \"site\", \"age\"\n\"007\", \"Bad Tölz\", \"61,5\"\n\"8\" , \"Oslo\", \"\"\n",
                ",\"wrapped\nnote\",id,site,age\n0,\"two\nlines\",007,Bad Tölz,+61.5\n1,\"a, b\",8,Oslo,null\n"
            })
    void readsFilesAsPeopleSaveThem(String text) throws IOException {
        assertIsClean(read(text, ID, SITE, AGE));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,0", "UTF-16LE,0", "UTF-16BE,0", "x-UTF-16LE-BOM,0", "X-UTF-32LE-BOM,0", "windows-1252,1"})
    void detectsTheEncodingAndSaysWhenItGuessed(String encoding, int warningCount) throws IOException {
        assertIsClean(read(CLEAN.getBytes(encoding), ID, SITE, AGE));
        assertThat(warnings).hasSize(warningCount).allMatch(warning -> warning.contains("csv.encoding"));
    }

    @Test
    void keepsIdsAsWrittenEvenIfTheOddOneComesLate() throws IOException {
        assertThat(texts(read("id\n123456789012345678\n123456789012345679\n", ID), "id"))
                .containsExactly("123456789012345678", "123456789012345679");
        assertThat(texts(read("id\n" + "7\n".repeat(500) + "007\n7.0\n", ID), "id"))
                .endsWith("7", "007", "7.0");
    }

    @Test
    void refusesAStrayWordAmongNumbers() throws IOException {
        String text = "id,age\n" + "1,50\n".repeat(500) + "2,unknown\n";
        assertThatThrownBy(() -> read(text, ID, AGE))
                .hasMessageContainingAll("line 502", "\"age\"", "\"unknown\"", "csv.missing", "csv.types");
        options = new CsvOptions(null, null, null, null, List.of("unknown"), Map.of());
        assertThat(read(text, ID, AGE).column("age").isMissing(500)).isTrue();
        options = new CsvOptions(null, null, null, null, null, Map.of("age", CsvOptions.CellType.TEXT));
        assertThat(read(text, ID, AGE).column("age").dictionary()).containsExactly("50", "unknown");
    }

    @Test
    void warnsWhenAColumnWithSomeNumbersBecomesCategories() throws IOException {
        assertThat(read("age\n<1\n>90\n50\n", AGE).column("age").type()).isEqualTo(ColumnType.TEXT);
        assertThat(warnings).singleElement().asString().contains("line 4", "categories");
    }

    @Test
    void refusesNumbersWithUnitsButTakesAFewDosesAsCategories() throws IOException {
        String ages = IntStream.range(50, 70).mapToObj(age -> age + " years\n").collect(Collectors.joining());
        assertThatThrownBy(() -> read("age\n" + ages, AGE)).hasMessageContaining("\"50 years\", which is not a number");
        assertThat(texts(read("site\n10 mg\n20 mg\n", SITE), "site")).containsExactly("10 mg", "20 mg");
    }

    @Test
    void asksWhetherLabelsThatAreOneNumberAreOne() throws IOException {
        ColumnRequest ward = ColumnRequest.of("ward", Kind.LABEL, "the cohort");
        String text = "id,ward\n1,1.1\n2,1.2\n3,1.10\n";
        assertThatThrownBy(() -> read(text, ID, ward)).hasMessageContainingAll("line 4", "\"1.1\"", "{ward: text}");
        assertThat(texts(read("id,ward\n1,1\n2,1.0\n3,1.5\n", ID, ward), "ward"))
                .containsExactly("1", "1", "1.5");
        options = new CsvOptions(null, null, null, null, null, Map.of("ward", CsvOptions.CellType.TEXT));
        assertThat(texts(read(text, ID, ward), "ward")).containsExactly("1.1", "1.2", "1.10");
    }

    @Test
    void refusesUtf8WithAStrayByte() {
        byte[] bytes = "site\nTölz\nMálaga\nOsl?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xf6;
        assertThatThrownBy(() -> read(bytes, SITE)).hasMessageContainingAll("line 4", "not UTF-8");
    }

    @Test
    void takesACodeAsMissingIfTold() throws IOException {
        options = new CsvOptions(null, null, null, null, List.of("999"), Map.of());
        assertThat(texts(read("age\n999\n50\n", AGE), "age")).containsExactly("", "50");
    }

    @Test
    void tellsNaFromRealValues() throws IOException {
        String text = "site\nNA\nNone\n-\n";
        assertThat(texts(read(text, SITE), "site")).containsExactly("", "None", "-");
        assertThat(read(text, SITE).column("site").asWritten().text(0)).isEqualTo("NA");
        assertThat(texts(read(text, ColumnRequest.label("site", "a state", List.of("NA"))), "site"))
                .startsWith("NA");
        options = new CsvOptions(null, null, null, null, List.of(), Map.of());
        assertThat(texts(read(text, SITE), "site")).startsWith("NA");
    }

    @Test
    void findsKnownLevelsInOtherSpellings() throws IOException {
        ColumnRequest known = ColumnRequest.label("site", "the cohort", List.of("1", "02", "Oslo"));
        assertThat(texts(read("site\n1.0\n02\nOSLO\nRome\n", known), "site"))
                .containsExactly("1", "02", "Oslo", "Rome");
    }

    @Test
    void asksWhatAnAmbiguousNumberMeans() throws IOException {
        String text = "id;age\n1;1.234\n2;7\n";
        assertThatThrownBy(() -> read(text, ID, AGE)).hasMessageContainingAll("line 2", "csv.decimal", "1234");
        assertThat(texts(read(text + "3;0,5\n", ID, AGE), "age")).containsExactly("1234", "7", "0.5");
        assertThat(texts(read(text + "3;0.5\n", ID, AGE), "age")).containsExactly("1.234", "7", "0.5");
        assertThat(texts(read("age,codes\n1.234,\"1,2\"\n", AGE), "age")).containsExactly("1.234");
        assertThatThrownBy(() -> read("id;age\n1;0.5\n2;0,5\n", ID, AGE)).hasMessageContaining("decimal mark");
        options = new CsvOptions(null, null, Decimal.POINT, null, null, Map.of());
        assertThat(texts(read(text, ID, AGE), "age")).containsExactly("1.234", "7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-03-25 | 2020-03-25
            2020/3/25 | 2020-03-25
            20200325 1430 | 2020-03-25T14:30
            25/03/2020 | 2020-03-25
            3/25/2020 | 2020-03-25
            04.03.2020 | 2020-03-04
            25-Mar-20 | 2020-03-25
            25MAR2020 | 2020-03-25
            March 25, 2020 | 2020-03-25
            2020-03-25 00:00:00 | 2020-03-25
            2020-03-25T14:30:05.250 | 2020-03-25T14:30:05.250
            3/25/2020 12:30 AM | 2020-03-25T00:30
            2020-03-25T00:30:00+01:00 | 2020-03-24T23:30
            """)
    void readsDates(String spelled, String iso) throws IOException {
        assertThat(texts(read("id;day\n1;" + spelled + "\n2;NA\n", ID, DAY), "day"))
                .containsExactly(iso, "");
    }

    @Test
    void settlesTheDateOrderFromTheWholeFileOrAsks() throws IOException {
        String text = "day,end\n03/04/2020,\n";
        assertThatThrownBy(() -> read(text, DAY, END))
                .hasMessageContainingAll("line 2", "csv.dateOrder", "dmy for 2020-04-03", "mdy for 2020-03-04");
        assertThat(texts(read(text + ",25/04/2020\n", DAY, END), "day")).startsWith("2020-04-03");
        assertThatThrownBy(() -> read(text + "04/25/2020,25/04/2020\n", DAY, END))
                .hasMessageContaining("another order");
        assertThatThrownBy(() -> read("day\n2021-02-29\n", DAY)).hasMessageContaining("not a day");
        options = new CsvOptions(null, null, null, DateOrder.MDY, null, Map.of());
        assertThat(texts(read(text, DAY, END), "day")).containsExactly("2020-03-04");
    }

    @Test
    void warnsOfPlainDatesAmongTimesOfDay() throws IOException {
        read("day\n2020-03-25 14:30\n2020-03-26 00:00\nNA\n", DAY);
        assertThat(warnings).isEmpty();
        read("day\n2020-03-25 14:30\nNA\n2020-03-25\n2020-03-25\n", DAY);
        assertThat(warnings).singleElement().asString().contains("line 4", "2 rows", "00:00");
    }

    @Test
    void readsDecimalCommasInAColumnThatIsOnlyCarried() throws IOException {
        ColumnRequest weight = ColumnRequest.of("weight", Kind.OTHER, "carried");
        for (String[] cells : new String[][] {{"70,5", "70.5"}, {"1.100,5", "1100.5"}, {"1,234", "1,234"}}) {
            Path file = Files.writeString(folder.resolve("data.csv"), "id;weight\n1;80\n2;" + cells[0] + "\n");
            Table table = CsvTableReader.open(file, options, List.of(ID), warnings::add)
                    .read(List.of(ID, weight));
            assertThat(texts(table, "weight")).containsExactly("80", cells[1]);
        }
    }

    @Test
    void passesAFewStrayTimesOnAmongStandardOnes() throws IOException {
        assertThat(texts(read("id;day\n" + "1;1,5\n".repeat(20) + "2;soon\n3;NA", ID, DAY), "day"))
                .endsWith("1.5", "soon", "");
        assertThat(texts(read("day\n" + "25/03/2020\n".repeat(20) + "soon\n", DAY), "day"))
                .endsWith("2020-03-25", "soon");
        assertThatThrownBy(() -> read("day\n1\nsoon\n", DAY)).hasMessageContainingAll("line 3", "csv.missing");
    }

    @Test
    void namesWhatIsWrongWithAFile() {
        assertThatThrownBy(() -> read("", ID)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("id,age\n\n", ID)).hasMessageContaining("no rows");
        assertThatThrownBy(() -> read("id,aeg\n1,2\n", ID, AGE)).hasMessageContaining("Did you mean \"aeg\"?");
        assertThatThrownBy(() -> read("id,age,age\n1,2,3\n", ID, AGE)).hasMessageContaining("two columns");
        assertThatThrownBy(() -> read("id,age\n1,2\n2,61,5\n", ID)).hasMessageContainingAll("line 3", "3 cells");
        assertThatThrownBy(() -> read("id,age\n1,2\n2", ID)).hasMessageContainingAll("line 3", "1 cell");
        assertThatThrownBy(() -> read("id,site\n1,\"Oslo\n2,Rome\n", ID)).hasMessageContainingAll("line 2", "quote");
        assertThatThrownBy(() -> read("PK\3\4", ID)).hasMessageContaining("workbook");
    }

    private static void assertIsClean(Table table) {
        assertThat(texts(table, "id")).containsExactly("007", "8");
        assertThat(texts(table, "site")).containsExactly("Bad Tölz", "Oslo");
        assertThat(table.column("age").numbers(new int[] {0, 1})).containsExactly(61.5, Double.NaN);
    }

    private static List<String> texts(Table table, String name) {
        Column column = table.column(name);
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    private Table read(String text, ColumnRequest... requests) throws IOException {
        return read(text.getBytes(UTF_8), requests);
    }

    private Table read(byte[] bytes, ColumnRequest... requests) throws IOException {
        Path file = Files.write(folder.resolve("data.csv"), bytes);
        return CsvTableReader.open(file, options, List.of(requests), warnings::add)
                .read(List.of(requests));
    }
}
