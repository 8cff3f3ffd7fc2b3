package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;

/** The columns that a fitted model reads, to be typed as they were in training whatever few values a file has. */
public final class ModelColumns {
    private ModelColumns() {}

    public static List<ColumnRequest> of(MultistateModel model) {
        return Stream.concat(
                        model.coding().cohort().map(cohort -> request(cohort, "the model's cohort")).stream(),
                        model.coding().covariates().stream().map(each -> request(each, "a covariate of the model")))
                .toList();
    }

    /** What the steps that fit a saved model's terms again need besides. The others do without. */
    public static List<ColumnRequest> ofSampling(MultistateModel model) {
        List<ColumnRequest> requests = new ArrayList<>();
        model.weights()
                .ifPresent(name -> requests.add(
                        ColumnRequest.of(name, Kind.NUMBER, "the case weights").optional()));
        model.cluster()
                .filter(name -> !name.equals("id"))
                .ifPresent(name -> requests.add(
                        ColumnRequest.of(name, Kind.ID, "the cluster").optional()));
        return requests;
    }

    private static ColumnRequest request(Covariate covariate, String purpose) {
        return covariate.isNumeric()
                ? ColumnRequest.of(covariate.name(), Kind.NUMBER, purpose)
                : ColumnRequest.label(covariate.name(), purpose, covariate.levels());
    }
}
