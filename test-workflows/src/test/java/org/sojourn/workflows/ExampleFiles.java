package org.sojourn.workflows;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Table;

/** The embedded examples as CSV files, for the command line and for comparison. */
final class ExampleFiles {
    private ExampleFiles() {}

    static void write(Path folder) throws IOException {
        Example mgus2 = Examples.mgus2();
        write(mgus2.patients(), folder.resolve("mgus2.csv"));
        write(mgus2.profiles(), folder.resolve("profiles.csv"));
        write(mgus2.currentPatients(), folder.resolve("current.csv"));
        write(Examples.hospital().patients(), folder.resolve("hospital.csv"));
        write(Examples.beds(HospitalSimulator.defaults().withPatients(1_000)).patients(), folder.resolve("beds.csv"));
    }

    private static void write(Table table, Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord(table.spec().names());
            IntStream.range(0, table.rowCount())
                    .forEach(row -> csv.writeRecord(table.columns().stream()
                            .map(column -> column.text(row))
                            .toList()));
        }
    }
}
