package org.sojourn.cli.csv;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is detected.
 *
 * @param missing the words for a missing value, besides the empty cell
 * @param types the columns whose type is not to be detected
 */
public record CsvOptions(
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable List<String> missing,
        Map<String, CellType> types) {
    public static final CsvOptions DETECT = new CsvOptions(null, null, null, null, null, Map.of());

    List<String> missingNumbers() {
        return missing == null
                ? List.of()
                : missing.stream().filter(NumberText::isNumber).toList();
    }

    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public enum CellType {
        NUMBER,
        TEXT,
        DATE
    }
}
