package org.sojourn.engine.cox;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.fit.FitReader;
import org.sojourn.engine.cox.internal.fit.JointCovariance;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.cox.internal.model.Sharing;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.task.Execution;

/** Fits a model's terms anew without its cohort: one baseline for all, and one effect where each cohort had its own. */
final class Pooling {
    private final ModelContent source;
    private final TrainingData data;
    private final Execution execution;

    private Pooling(ModelContent source, Histories histories, Execution execution) {
        this.source = source;
        this.execution = execution;
        data = new TrainingData(
                histories.onScheme(source.scheme()),
                StrataCode.of(new Coding(source.covariates(), List.of()), Approach.M1, source.strata()),
                Sampling.INDEPENDENT,
                source.provenance().clock(),
                Factor::of);
    }

    static ModelContent refit(ModelContent source, Histories histories, Execution execution) {
        Pooling pooling = new Pooling(source, histories, execution.inTask());
        int count = source.transitions().size();
        int terms = IntStream.range(0, count)
                .map(transition -> pooling.terms(transition).size())
                .max()
                .orElse(0);
        pooling.data.prepare(Sorting.identity(count), terms, execution.part(0, 0.3));
        List<List<Integer>> groups = IntStream.range(0, count)
                .mapToObj(index -> source.transitions()
                        .get(index)
                        .sharing()
                        .map(Sharing::transitions)
                        .orElse(List.of(index)))
                .distinct()
                .toList();
        List<FitReader.Read> fitted =
                execution.part(0.3, 1).map(groups.size(), group -> pooling.fit(groups.get(group)));
        TransitionFit[] fits = new TransitionFit[count];
        for (int group = 0; group < groups.size(); group++) {
            for (int member = 0; member < groups.get(group).size(); member++) {
                fits[groups.get(group).get(member)] = fitted.get(group).fits().get(member);
            }
        }
        Provenance was = source.provenance();
        return new ModelContent(
                Provenance.of(histories, Approach.M1, was.ties(), was.clock(), false),
                source.scheme(),
                source.covariates(),
                List.of(),
                List.of(fits),
                source.strata(),
                Optional.empty(),
                groups.size() == count
                        ? Optional.empty()
                        : Optional.of(JointCovariance.of(
                                fitted.stream().map(FitReader.Read::errors).toList(),
                                pooling.data.strata().count(),
                                execution)),
                source.cautions(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private List<DesignTerm> terms(int transition) {
        return source.transitions().get(transition).coefficients().terms().stream()
                .filter(term -> term.kind() != Term.Kind.COHORT)
                .map(term -> term.cohort() < 0 ? term : inAllCohorts(term))
                .distinct()
                .toList();
    }

    private DesignTerm inAllCohorts(DesignTerm term) {
        CovariateCode cohort = source.cohort().get(0);
        String prefix = cohort.name() + "=" + cohort.levels().get(term.cohort()) + ":";
        return new DesignTerm(
                term.name().substring(prefix.length()),
                term.kind(),
                term.variable(),
                term.covariate(),
                -1,
                term.shape(),
                term.factor(),
                term.during(),
                term.transitions());
    }

    private FitReader.Read fit(List<Integer> group) {
        TransitionFit first = source.transitions().get(group.get(0));
        boolean oneBaseline = first.sharing().filter(Sharing::baseline).isPresent();
        List<DesignTerm> terms = group.stream()
                .flatMap(member -> terms(member).stream())
                .distinct()
                .toList();
        List<TransitionRows> rows = group.stream()
                .map(member -> data.rows(member, Terms.covariates(terms(member)), false))
                .toList();
        boolean firth = first.summary().penalised() && !terms.isEmpty();
        CoxFit fit = new CoxFit(
                TransitionRows.stack(rows, oneBaseline, terms),
                terms,
                source.provenance().ties(),
                firth,
                execution);
        return new FitReader(fit, terms, fit.covariance(), firth)
                .read(
                        rows.stream()
                                .map(own -> new FitReader.Member(
                                        own,
                                        terms(own.transition),
                                        terms(own.transition).isEmpty()))
                                .toList(),
                        oneBaseline,
                        null);
    }
}
