package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Writes each cohort's hazard over the reference cohort's: across a covariate under M1, over time under M2. */
final class CohortCurves {
    static final TableSpec SPEC = TableSpec.of(
            text("model"),
            text("from"),
            text("to"),
            text("cohort"),
            text("reference"),
            text("covariate"),
            text("level"),
            number("value"),
            number("time"),
            number("hazard_ratio"),
            number("lower"),
            number("upper"),
            text("flag"));

    private static final int INTERVALS = 50;

    private final Reading reading;
    private final Baselines baselines;
    private final TableBuilder rows;

    /** A patient of the reference cohort, named by the covariate that interacts with the cohort. */
    private record Point(
            HeldPatient subject,
            @Nullable String covariate,
            @Nullable String level,
            double value) {}

    CohortCurves(Reading reading, Baselines baselines, TableBuilder rows) {
        this.reading = reading;
        this.baselines = baselines;
        this.rows = rows;
    }

    void write() {
        TransitionModel transition = reading.transition;
        for (int cohort : reading.otherCohorts()) {
            for (Point point : points()) {
                HeldPatient subject = point.subject.inCohort(cohort);
                if (transition.isStratified()) {
                    for (int i = 0; i < baselines.times.length; i++) {
                        LogEstimate ratio = baselines.hazard(subject, i).over(baselines.hazard(point.subject, i));
                        write(cohort, point, baselines.times[i], ratio, transition.flags());
                    }
                } else if (point.covariate != null) {
                    LogEstimate ratio = LogEstimate.ratio(transition, subject, point.subject);
                    write(cohort, point, Double.NaN, ratio, ratio.flags());
                }
            }
        }
    }

    private List<Point> points() {
        int index = reading.interacting();
        if (index < 0) {
            return List.of(new Point(reading.usual, null, null, Double.NaN));
        }
        Covariate covariate = reading.coding.covariates().get(index);
        String name = covariate.name();
        List<String> levels = covariate.levels();
        if (!covariate.isNumeric()) {
            return IntStream.range(0, levels.size())
                    .mapToObj(level -> new Point(reading.usual.with(index, level), name, levels.get(level), Double.NaN))
                    .toList();
        }
        double[] values = reading.transition.isStratified()
                ? new double[] {reading.usual.profile().value(index)}
                : CurveGrid.of(covariate.minimum(), covariate.maximum(), INTERVALS);
        return Arrays.stream(values)
                .mapToObj(value -> new Point(reading.usual.with(index, value), name, null, value))
                .toList();
    }

    private void write(int cohort, Point point, double time, LogEstimate ratio, Set<Flag> flags) {
        LogEstimate.Interval interval = ratio.interval(reading.options.get(EffectOptions.CONFIDENCE));
        rows.add(reading.row(
                reading.coding.cohorts().get(cohort),
                reading.referenceCohort(),
                point.covariate,
                point.level,
                point.value,
                time,
                ratio.value(),
                interval.lower(),
                interval.upper(),
                ModelLabels.flags(flags)));
    }
}
