package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.task.SojournException;

/**
 * Gives a transition's terms round centres and knots, and the coefficients that draw the same curves with them. The old
 * terms are regressed on the new over made-up patients within the published ranges. That is exact for centres.
 */
final class Reshaping {
    private static final int PATIENTS = 1000;
    private static final int PATIENTS_PER_TERM = 10;

    /** A knot is rounded to a step of at most this share of the way to its nearest neighbour. */
    private static final double KNOT_STEP = 0.3;

    /** A term with less than this share of its variance left by the others follows from them. */
    private static final double ALIASED = 1e-10;

    private static final int ENTRY_TIME = -1;

    private final PublishedCoding coding;
    private final Draft source;
    private final Blur.Range entries;
    private final List<DesignTerm> before;
    private final List<DesignTerm> after = new ArrayList<>();

    /** By new term, its position among the old. */
    private final List<Integer> origins = new ArrayList<>();

    /** By variable, each knot with its published value. */
    private final Map<Integer, Map<Double, Double>> knots = new HashMap<>();

    private final List<Start> patients = new ArrayList<>();
    private final int[] strata;

    /** Terms over the made-up patients: by stratum their means, and by term what is left of each value. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Columns(List<DesignTerm> terms, double[][] means, double[][] centred) {}

    Reshaping(MultistateModel model, PublishedCoding coding, Draft source, Blur.Range entries) {
        this.coding = coding;
        this.source = source;
        this.entries = entries;
        before = source.coefficients().terms();
        before.stream().map(Term::covariate).distinct().forEach(this::roundKnots);
        for (int term = 0; term < before.size(); term++) {
            DesignTerm rounded = rounded(before.get(term));
            if (coding.keeps(rounded)
                    && isSound(rounded)
                    && after.stream().noneMatch(other -> isSamePiece(other, rounded))) {
                after.add(rounded);
                origins.add(term);
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        while (patients.size() < PATIENTS + PATIENTS_PER_TERM * (before.size() + coding.cohorts().length)) {
            patients.add(patient(
                    model.coding().typical().withCohort(coding.cohorts()[patients.size() % coding.cohorts().length]),
                    random));
        }
        strata = patients.stream()
                .mapToInt(patient -> model.stratum(patient.profile()))
                .toArray();
    }

    boolean movesKnots() {
        return !knots.isEmpty();
    }

    Draft draft() {
        Coefficients was = source.coefficients();
        Columns old = columns(before);
        Columns fresh = columns(after);
        double[][] oldOnFresh = regress(old, fresh);
        double[][] freshOnOld = regress(fresh, old);
        double[][] map = IntStream.range(0, after.size())
                .mapToObj(term -> Arrays.stream(oldOnFresh)
                        .mapToDouble(slopes -> slopes[term])
                        .toArray())
                .toArray(double[][]::new);
        double[] estimates = Draft.times(map, was.estimates());
        double[] anchors = fresh.means[coding.strata()[0]];
        List<BaselineSteps> baselines = new ArrayList<>();
        for (BaselineSteps steps : source.baselines()) {
            double[] oldMeans = old.means[baselines.size()];
            double[] freshMeans = fresh.means[baselines.size()];
            // The mean made-up patient of the stratum keeps their hazard.
            double shift = CrossProducts.dot(was.estimates(), less(oldMeans, was.anchors()))
                    - CrossProducts.dot(estimates, less(freshMeans, anchors));
            double[][] termMeans = new double[after.size()][steps.times().length];
            for (int term = 0; term < termMeans.length; term++) {
                Arrays.fill(termMeans[term], freshMeans[term] - CrossProducts.dot(freshOnOld[term], oldMeans));
                for (int other = 0; other < before.size(); other++) {
                    Vectors.addScaled(
                            termMeans[term], steps.termMeans()[other], freshOnOld[term][other], steps.times().length);
                }
            }
            baselines.add(Draft.changed(steps, step -> shift, termMeans));
        }
        return new Draft(
                new Coefficients(
                        List.copyOf(after),
                        estimates,
                        anchors,
                        Draft.around(map, was.modelCovariance()),
                        Draft.around(map, was.covariance()),
                        origins.stream().map(was.flags()::get).toList()),
                baselines);
    }

    private void roundKnots(int variable) {
        double[] all = CurveGrid.distinct(before.stream()
                .filter(term -> term.covariate() == variable && term.shape() instanceof Shape.SplinePiece)
                .flatMapToDouble(term -> Arrays.stream(term.shape().parameters()))
                .toArray());
        Blur.Range range = range(variable);
        for (int knot = 0; knot < all.length; knot++) {
            double value = range.clamp(all[knot]);
            double gap = knot == 0 || knot == all.length - 1
                    ? 0
                    : Math.min(value - range.clamp(all[knot - 1]), range.clamp(all[knot + 1]) - value);
            double nearestEnd = value - range.low() < range.high() - value ? range.low() : range.high();
            knots.computeIfAbsent(variable, unused -> new HashMap<>())
                    .put(all[knot], gap > 0 ? Blur.round(value, KNOT_STEP * gap) : nearestEnd);
        }
    }

    private DesignTerm rounded(DesignTerm term) {
        Shape shape = term.shape();
        double centre = term.covariate() < 0
                ? 0
                : coding.covariates().get(term.covariate()).centre();
        if (shape instanceof Shape.Power power) {
            shape = new Shape.Power(centre, power.degree());
        } else if (shape instanceof Shape.Logarithm) {
            shape = new Shape.Logarithm(centre == 0 ? 1 : centre);
        } else if (shape instanceof Shape.SplinePiece) {
            Map<Double, Double> published = Objects.requireNonNull(knots.get(term.covariate()));
            DoubleStream own = Arrays.stream(shape.parameters());
            shape = Shape.of(
                    shape.type(),
                    own.map(knot -> Objects.requireNonNull(published.get(knot))).toArray());
        } else if (!(shape instanceof Shape.Indicator)) {
            throw new SojournException("This model cannot be published: the Publisher does not know what the term "
                    + term.name() + " tells of its patients.");
        }
        return PublishedCoding.rebuilt(term, term.cohort(), shape, this::rounded);
    }

    /** Knots that lay outside the published range have merged at its ends. */
    private static boolean isSound(DesignTerm term) {
        return !(term.shape() instanceof Shape.SplinePiece piece)
                || (piece.knot() < piece.lastInnerKnot() && piece.lastInnerKnot() < piece.lastKnot());
    }

    private static boolean isSamePiece(DesignTerm one, DesignTerm other) {
        return one.shape() instanceof Shape.SplinePiece
                && one.shape().equals(other.shape())
                && one.covariate() == other.covariate()
                && one.cohort() == other.cohort();
    }

    private Start patient(Profile typical, SplittableRandom random) {
        Profile profile = typical;
        for (int covariate = 0; covariate < coding.covariates().size(); covariate++) {
            int[] levels = coding.levels(covariate);
            profile = profile.withValue(
                    covariate, levels.length > 0 ? levels[random.nextInt(levels.length)] : number(covariate, random));
        }
        return new Start(profile, 0, 0, number(ENTRY_TIME, random));
    }

    /** Knots are quantiles, so as many patients lie between each two. */
    private double number(int variable, SplittableRandom random) {
        Blur.Range range = range(variable);
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(range.low(), range.high()),
                        knots.getOrDefault(variable, Map.of()).values().stream().mapToDouble(Double::doubleValue))
                .sorted()
                .distinct()
                .toArray();
        return Distributions.quantile(marks, random.nextDouble());
    }

    private Blur.Range range(int variable) {
        return variable == ENTRY_TIME ? entries : coding.range(variable);
    }

    private Columns columns(List<DesignTerm> terms) {
        double[][] means = new double[source.baselines().size()][terms.size()];
        double[][] centred = new double[terms.size()][];
        int[] sizes = new int[means.length];
        Arrays.stream(strata).forEach(stratum -> sizes[stratum]++);
        for (int index = 0; index < centred.length; index++) {
            int term = index;
            double[] values = patients.stream()
                    .mapToDouble(patient -> terms.get(term).value(patient.profile(), patient.entryTime()))
                    .toArray();
            for (int patient = 0; patient < values.length; patient++) {
                means[strata[patient]][term] += values[patient] / sizes[strata[patient]];
            }
            Arrays.setAll(values, patient -> values[patient] - means[strata[patient]][term]);
            centred[term] = values;
        }
        return new Columns(terms, means, centred);
    }

    /** For each term of the first, its slopes on those of the second. One that both have is simply itself. */
    private static double[][] regress(Columns explained, Columns by) {
        double[][] products = Arrays.stream(by.centred)
                .map(column -> Draft.times(by.centred, column))
                .toArray(double[][]::new);
        Cholesky normal = new Cholesky(products, term -> ALIASED * products[term][term]);
        double[][] slopes = new double[explained.terms.size()][by.terms.size()];
        for (int term = 0; term < slopes.length; term++) {
            int same = by.terms.indexOf(explained.terms.get(term));
            if (same >= 0) {
                slopes[term][same] = 1;
            } else {
                slopes[term] = normal.solve(Draft.times(by.centred, explained.centred[term]));
            }
        }
        return slopes;
    }

    private static double[] less(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(index -> first[index] - second[index])
                .toArray();
    }
}
