package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.sojourn.engine.census.internal.Arrivals.Source;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.census.internal.ModelHazards.Risk;
import org.sojourn.engine.census.internal.Outlook.Newcomer;
import org.sojourn.engine.internal.RandomDraws;
import org.sojourn.engine.internal.Seeds;

/**
 * Draws whole futures of the hospital, on one thread. Each draws its own hazards and levels of arrivals first, which is how
 * their errors reach the intervals. Random numbers start from names, so a scenario for one stream changes no other patient.
 */
final class FutureSampler {
    /** Ends a path that would go round a cycle without end. */
    private static final int MOST_MOVES = 10_000;

    private static final double LARGEST_PART = 500;

    final Flows flows;

    private final Outlook outlook;
    private final BedRecords records;
    private final HourlyGrid[][] grids;
    private final List<List<Newcomer>> cases;
    private final Counts counts;
    private final double end;
    private final long[] groupKeys;
    private final StateExits[] exits;
    /** By group, state and exit, what this draw multiplies the hazard by. */
    private final double[][][] errors;

    private final double[] relative;
    private final double[] rates;
    private final double[] before;
    private final double[] normal = new double[1];
    private SplittableRandom random = new SplittableRandom(0);
    private int draw;
    private int group;
    private int stream;
    private int exitTaken;

    FutureSampler(Outlook outlook, HourlyGrid[][] grids, List<List<Newcomer>> cases, Counts counts) {
        this.outlook = outlook;
        this.grids = grids;
        this.cases = cases;
        this.counts = counts;
        records = outlook.learnt.records;
        flows = new Flows(records, outlook.days);
        end = outlook.now + outlook.days;
        exits = outlook.learnt.exits;
        groupKeys = records.groups.names.stream()
                .mapToLong(name -> Seeds.split(0, name))
                .toArray();
        errors = new double[groupKeys.length][exits.length][exits.length + 1];
        relative = new double[exits.length + 1];
        rates = new double[relative.length];
        before = new double[relative.length];
    }

    void draw(int number) {
        draw = number;
        flows.draws++;
        long seed = Seeds.split(Seeds.split(outlook.learnt.seed, Double.doubleToLongBits(outlook.now)), draw);
        drawErrors(seed);
        random = new SplittableRandom(seed);
        for (Stay stay : outlook.current) {
            group = stay.group();
            stream = stay.stream();
            note(0, Flows.OUTSIDE, stay.state(), true);
            follow(outlook.learnt.hazards.of(stay), stay.state(), stay.origin(), stay.since(), outlook.now, true);
        }
        for (int index = 0; index < cases.size(); index++) {
            Source source = outlook.arrivals.sources.get(index);
            group = source.group;
            stream = source.stream;
            long streamSeed = Seeds.split(seed, records.streams.names.get(stream));
            random = new SplittableRandom(Seeds.split(streamSeed, groupKeys[group]));
            admit(source, cases.get(index), streamSeed);
        }
    }

    private void drawErrors(long seed) {
        for (int state : records.bedStates) {
            for (int exit = 0; exit < exits[state].targets.length; exit++) {
                long own = Seeds.split(seed, exits[state].keys[exit]);
                CalendarFactors factors = exits[state].calendar[exit];
                double shared = error(new SplittableRandom(own), factors.sharedVariance());
                for (int each = 0; each < errors.length; each++) {
                    errors[each][state][exit] = shared
                            * error(new SplittableRandom(Seeds.split(own, groupKeys[each])), factors.ownVariance(each));
                }
            }
        }
    }

    /** A log-normal number with mean 1, whose logarithm has this variance. */
    private double error(SplittableRandom source, double variance) {
        RandomDraws.normal(source, normal);
        return Math.exp(Math.sqrt(variance) * normal[0] - variance / 2);
    }

    private void admit(Source source, List<Newcomer> usual, long streamSeed) {
        double[] levels = new double[outlook.dayCount];
        Arrays.fill(levels, source.share);
        if (source.common != null) {
            source.common.multiplyByDraw(new SplittableRandom(streamSeed), levels);
        }
        if (source.own != null) {
            source.own.multiplyByDraw(random.split(), levels);
        }
        for (int day = 0; day < levels.length; day++) {
            Outlook.Plan plan = outlook.plan(source, day);
            int date = outlook.firstDay + day;
            for (List<Newcomer> ways : plan.booked) {
                admit(ways, (int) (plan.factor + random.nextDouble()), date);
            }
            if (plan.booked.isEmpty()) {
                double mean = Double.isNaN(plan.expected)
                        ? levels[day] * source.weights[outlook.learnt.kinds.of(date)]
                        : plan.expected;
                admit(usual, count(plan.factor * mean, source.dispersion), date);
            }
        }
    }

    /** A count with this mean, and this ratio of variance to mean. */
    private int count(double mean, double dispersion) {
        if (mean == 0) {
            return 0;
        }
        double rate = dispersion > 1 ? mean * error(random, Math.log1p((dispersion - 1) / mean)) : mean;
        int count = 0;
        // In parts, since the product of very many uniform numbers would vanish.
        for (double left = rate; left > 0; left -= LARGEST_PART) {
            double limit = Math.exp(-Math.min(left, LARGEST_PART));
            for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
                count++;
            }
        }
        // Drawing a count towards its mean and rounding at random keeps the mean.
        return dispersion < 1 ? (int) (mean + Math.sqrt(dispersion) * (count - mean) + random.nextDouble()) : count;
    }

    private void admit(List<Newcomer> ways, int count, int day) {
        for (int each = 0; each < count; each++) {
            Newcomer patient = ways.get((int) (random.nextDouble() * ways.size()));
            double time = day + patient.timeOfDay();
            int ahead = BedRecords.dayReaching(time, outlook.now);
            if (ahead > 0 && ahead <= outlook.days) {
                note(ahead, Flows.OUTSIDE, patient.state(), false);
                follow(patient.risk(), patient.state(), time - patient.entered(), time, time, false);
            }
        }
    }

    private void follow(Risk risk, int first, double origin, double entered, double start, boolean wasIn) {
        int state = first;
        double since = entered;
        double time = start;
        for (int move = 0; move < MOST_MOVES && state >= 0 && exits[state].targets.length > 0; move++) {
            time = leave(risk, state, since - origin, since, time);
            if (!(time < end)) {
                return;
            }
            int target = Math.max(Flows.OUTSIDE, exits[state].targets[exitTaken]);
            note(Math.max(1, BedRecords.dayReaching(time, outlook.now)), state, target, wasIn);
            state = target;
            since = time;
        }
    }

    private void note(int day, int from, int to, boolean wasIn) {
        flows.move(group, day, from, to, wasIn);
        if (from >= 0) {
            counts.change(group, from, day, draw, -1);
        }
        if (to >= 0) {
            counts.change(group, to, day, draw, 1);
        }
    }

    /** When the stay ends, by inverting its cumulative hazard; infinite if not within the forecast. Sets {@link #exitTaken}. */
    private double leave(Risk risk, int state, double entered, double since, double start) {
        StateExits ways = exits[state];
        HourlyGrid grid = grids[group][state];
        int count = ways.targets.length;
        double from = grid.position(start);
        for (int exit = 0; exit < count; exit++) {
            relative[exit] = ways.relativeRisk(exit, risk, entered) * errors[group][state][exit];
            before[exit] = grid.upTo(from, exit);
        }
        int cells = ways.kind(group, stream, entered) * StaySpans.COUNT;
        double last = grid.position(end);
        double left = -Math.log(1 - random.nextDouble());
        int modelSpan = 0;
        for (int span = StaySpans.of(start - since); from < last; span++) {
            double to = Math.min(last, grid.position(since + StaySpans.end(span)));
            modelSpan = ways.modelSpan(span, entered, modelSpan);
            double passed = 0;
            double reached = 0;
            for (int exit = 0; exit < count; exit++) {
                rates[exit] = relative[exit] * ways.baseline(exit, risk, modelSpan) * ways.bySpan[exit][cells + span];
                passed += rates[exit] * before[exit];
                before[exit] = grid.upTo(to, exit);
                reached += rates[exit] * before[exit];
            }
            if (reached - passed > left) {
                return Math.max(start, grid.time(locate(grid, count, from, to, passed + left)));
            }
            left -= reached - passed;
            from = to;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The position between two others at which the integral of the {@link #rates} reaches a value. */
    private double locate(HourlyGrid grid, int count, double from, double to, double value) {
        int low = (int) from;
        int high = (int) to + 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (grid.total(middle, rates) <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double below = grid.total(low, rates);
        double within = grid.total(high, rates) - below;
        double share = random.nextDouble() * within;
        for (int exit = 0; exit < count && share >= 0; exit++) {
            double own = rates[exit] * grid.during(low, exit);
            exitTaken = own > 0 ? exit : exitTaken;
            share -= own;
        }
        return low + (value - below) / within;
    }
}
