package org.sojourn.views.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.Execution;

class ReportFileTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierReportIsReplacedAndNothingElse() throws IOException {
        Path file = folder.resolve("new/report.html");
        ReportFile.write(file, page("Monday"));
        ReportFile.write(file, page("Tuesday"));
        assertThat(file).hasBinaryContent(page("Tuesday"));
        assertThat(file.getParent().toFile().list()).containsExactly("report.html");

        Path patients = Files.writeString(folder.resolve("patients.csv"), "id");
        for (Path other : List.of(patients, folder)) {
            assertThatThrownBy(() -> ReportFile.write(other, page(""))).hasMessageContaining("is no Sojourn report");
        }
        assertThatThrownBy(() -> ReportFile.write(patients.resolve("report.html"), page("")))
                .hasMessageContaining("could not be written");
        assertThat(patients).hasContent("id");
    }

    @Test
    void aUrlIsNotTakenForAFolder() {
        assertThatThrownBy(() -> ReportFile.parse("knime://knime.workflow/report.html"))
                .hasMessageContaining("URL");
        assertThat(ReportFile.parse(" C:/reports/beds.html")).hasFileName("beds.html");
    }

    private static byte[] page(String title) throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        new Report(title, "1").write(page, Execution.defaults());
        return page.toByteArray();
    }
}
