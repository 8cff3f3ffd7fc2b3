package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.Blanks;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.cox.internal.model.Headcounts;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The covariates and cohorts of a published model: no rare level, no small cohort, and no one patient's extreme. */
final class PublishedCoding {
    private final ModelContent source;
    private final Blur blur;
    private final Changes changes;

    /** For each covariate and then the cohort: the original positions of the levels that stay. */
    private final List<int[]> kept = new ArrayList<>();

    private final List<CovariateCode> codes = new ArrayList<>();

    /** A thin stratum is given with the state that makes it so. */
    PublishedCoding(
            ModelContent source, Headcounts counts, Blur blur, Map<Integer, String> thinStrata, Changes changes) {
        this.source = source;
        this.blur = blur;
        this.changes = changes;
        for (CovariateCode code : source.covariates()) {
            int index = codes.size();
            if (code.levels().isEmpty()) {
                addNumeric(code, blur.range(counts.values().get(index)));
            } else {
                addCategorical(code, counts.levels().get(index), Map.of(), hasTerms(term -> term.covariate() == index));
            }
        }
        for (CovariateCode code : source.cohort()) {
            boolean againstReference = source.provenance().approach() == Approach.M1
                    && !code.open()
                    && hasTerms(term -> term.cohort() >= 0);
            addCategorical(code, counts.levels().get(codes.size()), thinStrata, againstReference);
        }
    }

    List<CovariateCode> covariates() {
        return codes.subList(0, source.covariates().size());
    }

    List<CovariateCode> cohort() {
        return codes.subList(source.covariates().size(), codes.size());
    }

    /** The original positions of the cohorts that stay. */
    int[] cohorts() {
        return source.cohort().isEmpty() ? new int[1] : kept.get(kept.size() - 1);
    }

    /** The same of the baselines. */
    int[] strata() {
        return source.provenance().approach() == Approach.M2 ? cohorts() : new int[1];
    }

    int[] levels(int covariate) {
        return kept.get(covariate);
    }

    Blur.Range range(int covariate) {
        return new Blur.Range(
                codes.get(covariate).minimum(), codes.get(covariate).maximum());
    }

    /** False for a term of a level or a cohort that is left out. */
    boolean keeps(DesignTerm term) {
        return (term.cohort() < 0 || Arrays.binarySearch(cohorts(), term.cohort()) >= 0)
                && !(term.covariate() >= 0
                        && term.shape() instanceof Shape.Indicator indicator
                        && Arrays.binarySearch(levels(term.covariate()), indicator.level()) < 0)
                && term.factor().map(this::keeps).orElse(true);
    }

    /** Whether the term is of the cohort that stands for all unseen ones, and so rests on nobody. */
    boolean isOfNewCohort(DesignTerm term) {
        return term.cohort() >= 0 && source.cohort().get(0).isNew(term.cohort());
    }

    /** False for a term of a number that all but a few people share. */
    boolean varies(DesignTerm term, Blur.Range entries) {
        boolean own = term.kind() == Term.Kind.ENTRY_TIME
                ? entries.varies()
                : term.shape() instanceof Shape.Indicator
                        || range(term.covariate()).varies();
        return own && term.factor().map(factor -> varies(factor, entries)).orElse(true);
    }

    /** The term with the published positions of its level and cohort. */
    DesignTerm renumbered(DesignTerm term) {
        int cohort = term.cohort() < 0 ? -1 : Arrays.binarySearch(cohorts(), term.cohort());
        Shape shape = term.shape() instanceof Shape.Indicator indicator
                ? new Shape.Indicator(
                        term.covariate() < 0
                                ? cohort
                                : Arrays.binarySearch(levels(term.covariate()), indicator.level()))
                : term.shape();
        return rebuilt(term, cohort, shape, this::renumbered);
    }

    /** The term with another cohort and shape, and with its factor treated alike. */
    static DesignTerm rebuilt(DesignTerm term, int cohort, Shape shape, UnaryOperator<DesignTerm> ofFactor) {
        return new DesignTerm(
                term.name(),
                term.kind(),
                term.variable(),
                term.covariate(),
                cohort,
                shape,
                term.factor().map(ofFactor),
                Optional.empty(),
                List.of());
    }

    Blanks renumbered(Blanks blanks) {
        return new Blanks(
                List.of(),
                blanks.gaps().stream().flatMap(gap -> renumbered(gap).stream()).toList(),
                0);
    }

    /** A level that never made a move, if it stays. One that only a few had in the state reads as if nobody had. */
    private Optional<Gap> renumbered(Gap gap) {
        int level = gap.variable() == Gap.EVERYONE
                ? 0
                : Arrays.binarySearch(gap.variable() == Gap.COHORT ? cohorts() : levels(gap.variable()), gap.level());
        boolean few = gap.stays() < blur.smallest();
        Gap.Cause cause = few && gap.cause() == Gap.Cause.NO_EVENTS ? Gap.Cause.ABSENT : gap.cause();
        return level < 0
                ? Optional.empty()
                : Optional.of(new Gap(gap.variable(), level, cause, few ? 0 : blur.count(gap.stays())));
    }

    private boolean hasTerms(Predicate<DesignTerm> test) {
        return source.transitions().stream()
                .flatMap(fit -> fit.coefficients().terms().stream())
                .anyMatch(test);
    }

    private void addNumeric(CovariateCode code, Blur.Range range) {
        double mean = range.near(code.mean());
        kept.add(new int[0]);
        double centre = code.centre() == 0 || !range.varies() ? 0 : mean;
        codes.add(new CovariateCode(code.name(), List.of(), 0, centre, mean, range.low(), range.high(), false));
        changes.add(
                "range and mean",
                code.name(),
                Double.isNaN(mean)
                        ? "Left out, since too few people have a value."
                        : "Given as " + Names.number(range.low()) + " to " + Names.number(range.high()) + ", with mean "
                                + Names.number(mean) + ".");
    }

    private void addCategorical(CovariateCode code, int[] people, Map<Integer, String> thin, boolean againstReference) {
        int[] levels = IntStream.range(0, people.length)
                .filter(level -> code.isNew(level) || (people[level] >= blur.smallest() && !thin.containsKey(level)))
                .toArray();
        int reference = Arrays.binarySearch(levels, code.reference());
        if (levels.length == (code.open() ? 1 : 0)) {
            throw new SojournException("This model cannot be published: no level of " + code.name() + " has "
                    + blur.smallest() + " people. Merge its levels, or fit a model without it.");
        }
        if (reference < 0 && againstReference) {
            throw new SojournException(
                    "This model cannot be published: the effects of " + code.name() + " are taken against \""
                            + code.levels().get(code.reference()) + "\", which has fewer than " + blur.smallest()
                            + " people. Choose a larger one under " + LearnerOptions.REFERENCES + " in the Learner.");
        }
        List<String> gone = new ArrayList<>();
        for (int level = 0; level < people.length; level++) {
            if (Arrays.binarySearch(levels, level) < 0) {
                gone.add(code.levels().get(level));
                String part = codes.size() < source.covariates().size() ? "rare level" : "small cohort";
                String why = people[level] < blur.smallest()
                        ? "it has fewer than "
                        : "no move out of " + thin.get(level) + " was made by ";
                changes.add(
                        part,
                        code.name() + "=" + code.levels().get(level),
                        "Left out, since " + why + blur.smallest() + " people.");
            }
        }
        if (!gone.isEmpty()) {
            changes.warn("The published model leaves out " + code.name() + " " + Words.list(gone)
                    + (code.open()
                            ? ", and predicts for those patients as for a new cohort."
                            : ", and cannot predict for those patients."));
        }
        kept.add(levels);
        List<String> names = Arrays.stream(levels).mapToObj(code.levels()::get).toList();
        codes.add(new CovariateCode(
                code.name(), names, Math.max(0, reference), 0, Double.NaN, Double.NaN, Double.NaN, code.open()));
    }
}
