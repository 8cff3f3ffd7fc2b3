package org.sojourn.engine.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.store.ModelFormat;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** What is known of a model before it is fitted: enough for later steps to check their settings and offer choices. */
public final class ModelSpec {
    private final SpecContent content;

    ModelSpec(SpecContent content) {
        this.content = content;
    }

    /** Reads what {@link #toBytes} wrote, in this or an earlier version. */
    public static ModelSpec fromBytes(byte[] bytes) {
        return new ModelSpec(ModelFormat.readSpec(bytes));
    }

    public byte[] toBytes() {
        return ModelFormat.specBytes(content);
    }

    /** Empty before fitting, if the expanded table does not describe its scheme. */
    public Optional<Scheme> scheme() {
        return content.scheme();
    }

    public Approach approach() {
        return content.approach();
    }

    public Clock clock() {
        return content.clock();
    }

    /** The cohort column. */
    public Optional<String> cohort() {
        return content.cohort();
    }

    /** The cohorts' names; before fitting, only those given to {@link #withCohorts}. */
    public List<String> cohorts() {
        return content.cohorts();
    }

    /** This spec with the cohorts that the data are expected to have. */
    public ModelSpec withCohorts(List<String> names) {
        return new ModelSpec(new SpecContent(
                scheme(), approach(), clock(), cohort(), List.copyOf(names), covariates(), content.samplingColumns()));
    }

    /** Of type NUMBER if numeric, TEXT if categorical. */
    public List<ColumnSpec> covariates() {
        return content.covariates();
    }

    /** The covariates' and the cohort's columns. */
    public List<String> inputColumns() {
        List<String> names = new ArrayList<>();
        covariates().forEach(covariate -> names.add(covariate.name()));
        cohort().ifPresent(names::add);
        return names;
    }

    /** What fitting the model again needs: the {@link #inputColumns}, the case weights and the cluster. */
    public List<String> trainingColumns() {
        return Stream.concat(inputColumns().stream(), content.samplingColumns().stream())
                .distinct()
                .toList();
    }

    /** Checks that a table of profiles or stays has the {@link #inputColumns}, and numbers where they are needed. */
    public void checkInput(TableSpec table) {
        cohort().ifPresent(name -> table.require(name, "the model's cohort"));
        for (ColumnSpec covariate : covariates()) {
            ColumnSpec column = table.require(covariate.name(), "a covariate of the model");
            if (covariate.type() == ColumnType.NUMBER) {
                requireNumeric(column);
            }
        }
    }

    static void requireNumeric(ColumnSpec column) {
        if (!column.type().isNumeric()) {
            throw new SojournException("Column \"" + column.name()
                    + "\" does not hold numbers, but it did when the model was fitted. Convert it to numbers.");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelSpec spec && content.equals(spec.content);
    }

    @Override
    public int hashCode() {
        return content.hashCode();
    }
}
