package org.sojourn.cli.study;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.cli.csv.CsvOptions;

/** The {@code csv} section. */
final class CsvSettings {
    private CsvSettings() {}

    /** The options under the section's key {@code csv}, or else the inherited ones. */
    static CsvOptions read(Section parent, CsvOptions inherited) {
        return parent.find("csv").map(CsvSettings::read).orElse(inherited);
    }

    private static CsvOptions read(Setting setting) {
        Section csv = setting.section("encoding", "delimiter", "decimal", "dateOrder", "missing", "types");
        Map<String, CsvOptions.CellType> types = new LinkedHashMap<>();
        for (Setting.Entry entry : csv.find("types").map(Setting::entries).orElse(List.of())) {
            types.put(entry.name().text(), entry.value().choice(CsvOptions.CellType.class));
        }
        return new CsvOptions(
                csv.find("encoding").map(CsvSettings::encoding).orElse(null),
                csv.find("delimiter").map(CsvSettings::delimiter).orElse(null),
                csv.find("decimal").map(CsvSettings::decimal).orElse(null),
                csv.find("dateOrder")
                        .map(order -> order.choice(CsvOptions.DateOrder.class))
                        .orElse(null),
                csv.find("missing").map(Setting::texts).orElse(null),
                types);
    }

    private static Charset encoding(Setting setting) {
        try {
            return Charset.forName(setting.text());
        } catch (IllegalArgumentException e) {
            throw setting.error("\"" + setting.text() + "\" is not a known encoding. Common ones are UTF-8,"
                    + " windows-1252, windows-1250 and ISO-8859-15.");
        }
    }

    private static char delimiter(Setting setting) {
        String text = setting.text();
        if (text.length() == 1 && !Character.isLetterOrDigit(text.charAt(0)) && !text.equals("\"")) {
            return text.charAt(0);
        }
        return setting.choice(Map.of("comma", ',', "semicolon", ';', "tab", '\t', "pipe", '|', "space", ' '));
    }

    static CsvOptions.Decimal decimal(Setting setting) {
        if (setting.is(".") || setting.is(",")) {
            return setting.is(".") ? CsvOptions.Decimal.POINT : CsvOptions.Decimal.COMMA;
        }
        return setting.choice(CsvOptions.Decimal.class);
    }
}
