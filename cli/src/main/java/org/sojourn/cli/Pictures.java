package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.sojourn.cli.study.Study;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;

/** Writes a run's figures and its report. */
final class Pictures {
    private final Study.Outputs outputs;
    private final Results results;

    Pictures(Study study, Results results) {
        this.outputs = study.outputs();
        this.results = results;
    }

    /** Loads the fonts while the data are read, which keeps only one thread busy. */
    void prepare() {
        if (areWanted() && results.execution().threads() > 1) {
            Thread thread = new Thread(Figures::prepare, "prepare-figures");
            thread.setDaemon(true);
            thread.start();
        }
    }

    void write() throws IOException {
        if (!areWanted()) {
            return;
        }
        List<Figure> figures = results.report().figures();
        List<byte[]> images = results.execution()
                .map(figures.size(), index -> figures.get(index).png());
        for (int index = 0; index < figures.size(); index++) {
            results.warn(figures.get(index).warnings());
            if (outputs.figures()) {
                Files.write(results.file("figures/" + figures.get(index).name() + ".png"), images.get(index));
            }
        }
        if (outputs.report()) {
            results.write("report.html", results.report().warnings(results.warnings()));
        }
    }

    private boolean areWanted() {
        return outputs.figures() || outputs.report();
    }
}
