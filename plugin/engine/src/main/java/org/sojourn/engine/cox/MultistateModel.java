package org.sojourn.engine.cox;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.store.ModelFormat;
import org.sojourn.engine.cox.internal.text.ModelTables;
import org.sojourn.engine.cox.internal.text.ModelText;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;

/** A fitted Cox model for each transition of a scheme. It holds no patient rows. */
public final class MultistateModel {
    private final ModelContent content;
    private final Coding coding;
    private final List<TransitionModel> transitions;
    private final List<String> warnings;

    MultistateModel(ModelContent content) {
        this.content = content;
        coding = new Coding(content.covariates(), content.cohort());
        transitions = IntStream.range(0, content.transitions().size())
                .mapToObj(index -> new TransitionModel(
                        content.scheme().transitions().get(index),
                        content.transitions().get(index)))
                .toList();
        warnings = List.copyOf(ModelText.warnings(coding, transitions));
    }

    /** Reads, to the stream's end, a model of this or an earlier version. A damaged or newer one is refused. */
    public static MultistateModel read(InputStream in) throws IOException {
        return new MultistateModel(ModelFormat.read(in.readAllBytes()));
    }

    /** Writes the model without loss, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        ModelFormat.write(content, out);
    }

    public ModelSpec spec() {
        return new ModelSpec(new SpecContent(
                Optional.of(scheme()),
                approach(),
                clock(),
                coding.cohort().map(Covariate::name),
                coding.cohort().map(Covariate::levels).orElse(List.of()),
                coding.covariates().stream()
                        .map(covariate -> covariate.isNumeric()
                                ? ColumnSpec.number(covariate.name())
                                : ColumnSpec.text(covariate.name()))
                        .toList()));
    }

    public Scheme scheme() {
        return content.scheme();
    }

    public Coding coding() {
        return coding;
    }

    /** In the scheme's order. */
    public List<TransitionModel> transitions() {
        return transitions;
    }

    public TransitionModel transition(Transition transition) {
        return transitions.get(scheme().requireTransition(transition));
    }

    /** Reads the cohort and covariates of a table's rows, or refuses a table that lacks a column. */
    public Profiles profiles(Table table) {
        return new Profiles(coding, table);
    }

    public Approach approach() {
        return content.provenance().approach();
    }

    public Ties ties() {
        return content.provenance().ties();
    }

    public Clock clock() {
        return content.provenance().clock();
    }

    /** Whether the covariances are robust, clustered on the patient. */
    public boolean isRobust() {
        return content.provenance().robust();
    }

    /** The number of training patients. */
    public int patients() {
        return content.provenance().patients();
    }

    /** As in the training histories. */
    public String timeUnit() {
        return content.provenance().timeUnit();
    }

    /** The version of Sojourn that fitted the model. */
    public String version() {
        return content.provenance().version();
    }

    /** The coefficient table, with 95% intervals. */
    public Table coefficients() {
        return tables().coefficients(LearnerOptions.CONFIDENCE.byDefault());
    }

    public static TableSpec baselinesSpec() {
        return ModelTables.BASELINES;
    }

    /** The Breslow baselines where every term is 0, one row per transition, stratum and event time. */
    public Table baselines() {
        return tables().baselines();
    }

    /** One sentence per kind of {@link Flag} in the model. Steps that use the model repeat them. */
    public List<String> warnings() {
        return warnings;
    }

    /** One line, such as "M2 model, 7 states, 14 transitions, 3 cohorts, 3,000 patients". */
    public String summary() {
        return ModelText.summary(this);
    }

    /** Several lines of plain text: the settings, the coding and each transition's terms. */
    public String description() {
        return ModelText.description(this);
    }

    ModelTables tables() {
        return new ModelTables(this, content.transitions());
    }
}
