package org.sojourn.engine.cox;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.internal.model.Imputed;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Recipe;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.cox.internal.store.ModelFormat;
import org.sojourn.engine.cox.internal.text.ModelTables;
import org.sojourn.engine.cox.internal.text.ModelText;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;

/** A fitted Cox model for each transition of a scheme. Unless it {@linkplain #isPublished is published} it is patient data: single patients' values can be worked out from it. */
public final class MultistateModel {
    private final ModelContent content;
    private final Coding coding;
    private final StrataCode strata;
    private final List<TransitionModel> transitions;
    private final List<String> warnings;

    MultistateModel(ModelContent content) {
        this.content = content;
        coding = new Coding(content.covariates(), content.cohort());
        strata = StrataCode.of(coding, approach(), content.strata());
        transitions = IntStream.range(0, content.transitions().size())
                .mapToObj(index -> new TransitionModel(content, index, strata))
                .toList();
        warnings = Cautions.first(
                Stream.concat(content.cautions().stream(), ModelText.warnings(coding, transitions, sampling()).stream())
                        .toList());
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
                        .toList(),
                sampling().columns()));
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

    /** Whether the covariances are robust, clustered on the {@link #cluster} or else on the patient. */
    public boolean isRobust() {
        return content.provenance().robust();
    }

    /** The number of imputations that the fit is pooled over; 0 if no value was imputed. */
    public int imputations() {
        return content.imputed().map(Imputed::times).orElse(0);
    }

    /** The covariates whose missing values were imputed in training. A profile still needs its own. */
    public List<String> imputedCovariates() {
        return content.imputed().map(Imputed::covariates).orElse(List.of());
    }

    /** The column of case weights. */
    public Optional<String> weights() {
        return Optional.of(sampling().weights()).filter(name -> !name.isEmpty());
    }

    /** The column that robust errors are clustered on, if it is not the patient. */
    public Optional<String> cluster() {
        return Optional.of(sampling().cluster()).filter(name -> !name.isEmpty());
    }

    /** Whether the baselines and the tests are robust too, as they are with case weights, a cluster column or recurrent events. */
    public boolean hasRobustBaselines() {
        return sampling().sandwich();
    }

    /** Whether the errors of different transitions are correlated, so that only a {@link #deltaMethod} gives right intervals. */
    public boolean hasJointErrors() {
        return content.jointErrors().isPresent();
    }

    /** A new one, with all derivatives 0. */
    public DeltaMethod deltaMethod() {
        return new DeltaMethod(content);
    }

    /** The number of baselines that each transition has: one per cohort under M2, and per combination of the further strata. */
    public int strata() {
        return strata.count();
    }

    /** Which of the {@link #strata} a patient is in, or -1 if a value that decides it is missing. */
    public int stratum(Profile profile) {
        return strata.of(profile.cohort(), profile::value);
    }

    /** The positions of the further strata among the coding's covariates. */
    public List<Integer> strataCovariates() {
        return content.strata();
    }

    private Sampling sampling() {
        return content.sampling().orElse(Sampling.INDEPENDENT);
    }

    /** A Learner with the settings that gave this model, but no Markov results. Empty for a model of release 0.1.0. */
    public Optional<CoxLearner> learner() {
        return content.recipe().map(Recipes::learner);
    }

    /** Whether its Learner was given the results of a Markov test. */
    public boolean restsOnMarkovTest() {
        return content.recipe().filter(Recipe::hadMarkovResults).isPresent();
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

    /** The day in UTC; empty for a model of release 0.1.0. */
    public Optional<LocalDate> fittedOn() {
        return Optional.of(content.provenance().fittedOn())
                .filter(day -> !day.isEmpty())
                .map(LocalDate::parse);
    }

    /** A sentence on when the model was fitted, by which version, and from how many patients over which dates. */
    public String provenance() {
        return ModelText.provenance(content.provenance());
    }

    /** Whether the Publisher made it. Its counts are then rounded, and its event times are made up. */
    public boolean isPublished() {
        return smallestGroup() > 0;
    }

    /** The fewest people that a number of a published model rests on; 0 for any other model. */
    public int smallestGroup() {
        return content.provenance().smallestGroup();
    }

    /** The same terms fitted to these patients as one cohort, without case weights and with model-based errors. */
    public MultistateModel withoutCohort(Histories histories, Execution execution) {
        return new MultistateModel(Pooling.refit(content, histories, execution));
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

    /** The {@link Cautions} of the training data and of the fit, and then its other {@link Flag}s. Steps that use the model repeat them. */
    public List<String> warnings() {
        return warnings;
    }

    /** One line, such as "M2 model, 7 states, 14 transitions, 3 cohorts, 3,000 patients". */
    public String summary() {
        return ModelText.summary(this);
    }

    /** Several lines of plain text: the settings, the coding and each transition's terms. */
    public String description() {
        return ModelText.description(this, content.recipe());
    }

    ModelTables tables() {
        return new ModelTables(this, content.transitions(), strata);
    }
}
