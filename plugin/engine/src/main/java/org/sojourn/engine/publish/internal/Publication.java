package org.sojourn.engine.publish.internal;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.Headcounts;
import org.sojourn.engine.cox.internal.model.Imputed;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.publish.PublisherOptions;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Assembles a published model. Every record is built anew with each component named, and none is copied whole: whatever
 * is added to the stored model fails to compile here until someone has decided what may be told of it.
 */
public final class Publication {
    private final MultistateModel model;
    private final ModelContent source;
    private final Headcounts counts;
    private final Blur blur;
    private final Changes changes;
    private final PublishedCoding coding;

    private final List<String> nominal = new ArrayList<>();
    private final List<String> simplified = new ArrayList<>();

    public Publication(MultistateModel model, ModelContent source, Blur blur, Changes changes) {
        this.model = model;
        this.source = source;
        this.blur = blur;
        this.changes = changes;
        refuseKinds();
        counts = source.headcounts()
                .orElseThrow(
                        () -> new SojournException(
                                model.isPublished()
                                        ? "This model is already published. Publish the Learner's own model instead."
                                        : "This model does not record how many people stand behind its parts. Fit it again, and publish that one."));
        coding = new PublishedCoding(source, counts, blur, thinStrata(), changes);
    }

    public ModelContent build(Execution execution) {
        List<Draft> drafts = new ArrayList<>();
        for (int index = 0; index < source.transitions().size(); index++) {
            execution.progress((double) index / source.transitions().size());
            drafts.add(draft(index));
        }
        List<List<Regrouping>> grouped = IntStream.range(0, drafts.size())
                .mapToObj(index -> Arrays.stream(coding.strata())
                        .mapToObj(stratum -> new Regrouping(
                                drafts.get(index),
                                stratum,
                                opening(index),
                                people(index, stratum),
                                atRisk(index, stratum),
                                blur))
                        .toList())
                .toList();
        List<TransitionFit> fits = IntStream.range(0, drafts.size())
                .mapToObj(index -> fit(index, drafts.get(index), grouped))
                .toList();
        changes.add(
                "counts",
                "",
                "Numbers of patients, stays and moves are rounded to multiples of " + blur.few()
                        + ". Likelihoods are left out.");
        changes.add(
                "provenance",
                "",
                "The dates of the data are given as years. The settings and the warnings of the fit are left out.");
        if (model.hasRobustBaselines()) {
            changes.add(
                    "intervals",
                    "",
                    "Coefficients keep their robust errors. Baselines, and different transitions, count as independent.");
        }
        return new ModelContent(
                provenance(),
                source.scheme(),
                coding.covariates(),
                coding.cohort(),
                fits,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                cautions(),
                Optional.empty(),
                Optional.empty(),
                source.imputed().map(imputed -> new Imputed(imputed.covariates(), imputed.times())));
    }

    private void refuseKinds() {
        refuse(model.weights().isPresent(), LearnerOptions.WEIGHTS + ", where one patient can outweigh a whole group");
        refuse(
                !source.strata().isEmpty(),
                LearnerOptions.STRATA + ", which divide the patients into groups that the Publisher cannot leave out");
        refuse(
                model.transitions().stream()
                        .anyMatch(transition -> transition.periods().size() > 1),
                LearnerOptions.PERIODS + ", whose cut points would divide the groups of moves");
        refuse(
                source.transitions().stream().anyMatch(fit -> fit.sharing().isPresent()),
                LearnerOptions.SHARED + ", whose intervals need a joint covariance that is not coarsened");
        refuse(source.scheme().hasRecurrentEvents(), "recurrent events, whose intervals need each patient's own count");
    }

    private static void refuse(boolean present, String kind) {
        if (present) {
            throw new SojournException(
                    "This model cannot be published: it has " + kind + ". Publish a model without them.");
        }
    }

    /** The strata with a state that was left, but by no move that a whole group made; each with that state. */
    private Map<Integer, String> thinStrata() {
        Map<Integer, String> thin = new TreeMap<>();
        for (int state = 0; state < source.scheme().states().size(); state++) {
            int[] exits = source.scheme().exits(state);
            for (int index = 0; index < model.strata(); index++) {
                int stratum = index;
                int most = Arrays.stream(exits)
                        .map(exit -> movers(exit, stratum))
                        .max()
                        .orElse(0);
                int atRisk = Arrays.stream(exits)
                        .map(exit -> counts.transitions().get(exit).atRisk()[stratum])
                        .max()
                        .orElse(0);
                boolean isLeft = Arrays.stream(exits)
                        .anyMatch(exit -> steps(exit, stratum).times().length > 0);
                if ((isLeft && most < blur.smallest()) || (atRisk > 0 && atRisk < blur.smallest())) {
                    thin.putIfAbsent(stratum, source.scheme().states().get(state));
                }
            }
        }
        if (thin.size() == model.strata()) {
            throw new SojournException("This model cannot be published: no move out of " + thin.get(0) + " was made by "
                    + blur.smallest() + " people" + (model.strata() > 1 ? " of one cohort. Use M1, merge" : ". Merge")
                    + " the state with another, or lower " + PublisherOptions.SMALLEST_GROUP + ".");
        }
        return thin;
    }

    private Draft draft(int index) {
        TransitionFit fit = source.transitions().get(index);
        Blur.Range entries = blur.range(counts.entries().get(source.scheme().from(index)));
        Headcounts.OfTransition own = counts.transitions().get(index);
        boolean rare = IntStream.range(0, model.strata())
                        .map(stratum -> movers(index, stratum))
                        .sum()
                < blur.smallest();
        List<DesignTerm> terms = fit.coefficients().terms();
        BitSet hidden = new BitSet();
        List<String> names = new ArrayList<>();
        for (int position = 0; position < terms.size(); position++) {
            DesignTerm term = terms.get(position);
            boolean estimated = model.transitions().get(index).isEstimated(position);
            // The slope of a few movers tells their values. The ratio of a whole level tells only that they are few.
            boolean tellsValues =
                    term.factor().isPresent() || (term.kind() == Term.Kind.COVARIATE && term.cohort() >= 0);
            int behind = tellsValues ? own.termMovers()[position] : own.termAtRisk()[position];
            if (rare
                    || !estimated
                    || (coding.keeps(term)
                            && !coding.isOfNewCohort(term)
                            && (behind < blur.smallest() || !coding.varies(term, entries)))) {
                hidden.set(position);
                if (estimated && coding.keeps(term)) {
                    names.add(term.name());
                }
            }
        }
        if (!names.isEmpty()) {
            changes.add(
                    "terms",
                    name(index),
                    "Left out, since they rest on fewer than " + blur.smallest() + " people: "
                            + String.join(", ", names) + ".");
            simplified.add(name(index));
        }
        Draft draft = new Draft(fit.coefficients(), fit.baselines())
                .without(hidden, rare ? Double.NaN : fit.cohortVariance());
        Reshaping reshaping = new Reshaping(model, coding, draft, entries);
        if (reshaping.movesKnots()) {
            changes.add("knots", name(index), "Rounded, with the coefficients fitted to the same curve.");
        }
        return reshaping.draft();
    }

    private TransitionFit fit(int index, Draft draft, List<List<Regrouping>> grouped) {
        int state = source.scheme().from(index);
        List<BaselineSteps> baselines = new ArrayList<>();
        List<String> rare = new ArrayList<>();
        for (Regrouping own : grouped.get(index)) {
            int place = baselines.size();
            baselines.add(own.baseline(Arrays.stream(source.scheme().exits(state))
                    .mapToObj(exit -> grouped.get(exit).get(place))
                    .toList()));

            if (own.isRare()) {
                String cohort = model.coding().cohorts().get(coding.strata()[place]);
                rare.add(name(index)
                        + (model.strata() == 1
                                ? ""
                                : " in " + Words.cohort(source.cohort().get(0).name(), cohort)));
            }
        }
        int groups = grouped.get(index).stream().mapToInt(Regrouping::groups).sum();
        if (groups > 0) {
            changes.add(
                    "event times and risk sets",
                    name(index),
                    "Made anew from " + Names.count(groups, "group") + " of at least " + blur.smallest() + " people.");
        }
        rare.forEach(move -> changes.add(
                "rare move",
                move,
                "Fewer than " + blur.smallest() + " people made it. It is published as " + blur.few()
                        + " moves at typical times."));
        nominal.addAll(rare);
        Coefficients was = draft.coefficients();
        TransitionFit original = source.transitions().get(index);
        FitSummary summary = original.summary();
        Blur.Range entries = blur.range(counts.entries().get(state));
        return new TransitionFit(
                new Coefficients(
                        was.terms().stream().map(coding::renumbered).toList(),
                        was.estimates(),
                        was.anchors(),
                        was.modelCovariance(),
                        was.covariance(),
                        was.flags()),
                new FitSummary(
                        blur.count(summary.stays()),
                        0,
                        Arrays.stream(coding.cohorts())
                                .mapToObj(cohort ->
                                        blur.count(summary.eventsByCohort().get(cohort)))
                                .toList(),
                        entries.low(),
                        entries.high(),
                        Double.NaN,
                        Double.NaN,
                        0,
                        summary.converged(),
                        summary.penalised(),
                        was.terms().isEmpty()),
                baselines,
                Optional.empty(),
                original.blanks().map(coding::renumbered),
                was.terms().isEmpty() ? Double.NaN : original.cohortVariance());
    }

    /** Made of the scheme's names and of cohorts that are published anyway. */
    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (!nominal.isEmpty()) {
            cautions.add("Fewer than " + blur.smallest() + " people made the move " + Words.list(nominal)
                    + ". The published model takes it to be " + blur.few()
                    + ", so a small probability that rests on it is only a rough guide.");
        }
        if (!simplified.isEmpty()) {
            cautions.add("The published model leaves out terms of " + Words.list(simplified)
                    + " that rest on fewer than " + blur.smallest() + " people.");
        }
        cautions.forEach(changes::warn);
        if (!source.cautions().isEmpty()) {
            cautions.add(
                    Cautions.of(
                            "The original model came with warnings about its data or its fit, which are not published. Ask its owner."));
        }
        return cautions;
    }

    private Provenance provenance() {
        Provenance was = source.provenance();
        return new Provenance(
                was.version(),
                was.approach(),
                was.ties(),
                was.clock(),
                was.robust(),
                blur.count(was.patients()),
                was.timeUnit(),
                was.fittedOn(),
                was.dates().stream()
                        .map(date -> Year.from(LocalDate.parse(date)).toString())
                        .toList(),
                blur.smallest());
    }

    /** The time until which a transition's state is empty, if a whole group enters it then; or else 0. */
    private double opening(int transition) {
        double first = model.transitions().get(transition).earliestEntry();
        double[] lowest = counts.entries().get(source.scheme().from(transition)).lowest();
        boolean shared = Arrays.stream(lowest).filter(entry -> entry == first).count() >= blur.smallest();
        return shared && model.clock() == Clock.FORWARD ? first : 0;
    }

    /** By step, those who made the move for the first time: no two are the same person. */
    private int[] people(int transition, int stratum) {
        int[] events = steps(transition, stratum).events();
        List<int[]> repeats = counts.transitions().get(transition).repeats();
        return repeats.isEmpty()
                ? events
                : IntStream.range(0, events.length)
                        .map(step -> Math.max(0, events[step] - repeats.get(stratum)[step]))
                        .toArray();
    }

    /** At the time of each move out of a transition's state. Missing values can make the exits' counts differ, and its own prevail. */
    private NavigableMap<Double, Integer> atRisk(int transition, int stratum) {
        NavigableMap<Double, Integer> atRisk = new TreeMap<>();

        IntStream.concat(
                        Arrays.stream(source.scheme().exits(source.scheme().from(transition))),
                        IntStream.of(transition))
                .mapToObj(exit -> steps(exit, stratum))
                .forEach(steps -> IntStream.range(0, steps.times().length)
                        .forEach(step -> atRisk.put(steps.times()[step], steps.atRisk()[step])));
        return atRisk;
    }

    private int movers(int transition, int stratum) {
        return Arrays.stream(people(transition, stratum)).sum();
    }

    private BaselineSteps steps(int transition, int stratum) {
        return source.transitions().get(transition).baselines().get(stratum);
    }

    private String name(int transition) {
        return source.scheme().transitions().get(transition).toString();
    }
}
