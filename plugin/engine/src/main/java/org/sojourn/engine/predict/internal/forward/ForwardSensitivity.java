package org.sojourn.engine.predict.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.task.Limits;

/** The adjoint of a {@link Chain}: going backwards, it carries what being in each cell adds to an estimand. */
final class ForwardSensitivity implements Course.Sensitivity {
    private static final int BYTES_PER_STEP = 48;
    private static final int BYTES_BETWEEN_CHECKS = 8 << 20;

    /** A step, with the probabilities of its origins' cells just before it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Made(int number, double[] before) {}

    /** The steps up to one time. */
    private static final class Tape extends Traveller {
        final double time;
        final List<Made> steps = new ArrayList<>();

        private long sinceCheck;

        Tape(Chain chain, double time) {
            super(chain.initial());
            this.time = time;
        }

        @Override
        void advance(Step step, int number) {
            int length = 0;
            for (int index = 0; index < step.originCount; index++) {
                length += step.origins[index].cells;
            }
            sinceCheck += Double.BYTES * length + BYTES_PER_STEP;
            if (sinceCheck > BYTES_BETWEEN_CHECKS) {
                Limits.requireMemory(2 * sinceCheck, "Computing intervals");
                sinceCheck = 0;
            }
            double[] before = new double[length];
            for (int index = step.originCount - 1; index >= 0; index--) {
                Origin origin = step.origins[index];
                length -= origin.cells;
                System.arraycopy(mass, origin.firstCell, before, length, origin.cells);
            }
            steps.add(new Made(number, before));
            step.apply(mass);
        }
    }

    private final Chain chain;
    private final Step step;
    private @Nullable Tape latest;

    ForwardSensitivity(Chain chain) {
        this.chain = chain;
        step = new Step(chain);
    }

    @Override
    public void addTo(Gradient gradient, Estimand estimand) {
        addTo(List.of(gradient), List.of(estimand));
    }

    /** One pass serves them all, so that each step is loaded once. */
    @Override
    public void addTo(List<Gradient> gradients, List<Estimand> estimands) {
        Tape tape = tape(estimands.get(0).time());
        Pass[] passes = new Pass[estimands.size()];
        Arrays.setAll(passes, index -> new Pass(gradients.get(index), estimands.get(index)));
        for (int index = tape.steps.size() - 1; index >= 0; index--) {
            Made made = tape.steps.get(index);
            step.load(made.number);
            for (Pass pass : passes) {
                pass.retreat(made.before);
            }
        }
        for (Pass pass : passes) {
            pass.finish();
        }
    }

    private Tape tape(double time) {
        Tape tape = latest;
        if (tape == null || tape.time != time) {
            tape = new Tape(chain, time);
            new Route(chain, time).take(tape, false);
            latest = tape;
        }
        return tape;
    }

    /** One estimand on its way back. */
    private final class Pass {
        private final Gradient gradient;
        private final Estimand estimand;
        private final double[] value = new double[chain.size()];
        private final double[] before = new double[chain.size()];
        /** By state, exit and cell: the derivative in the log risk. */
        private final double[][][] byRisk = new double[chain.states()][][];

        Pass(Gradient gradient, Estimand estimand) {
            this.gradient = gradient;
            this.estimand = estimand;
            Arrays.setAll(byRisk, state -> new double[chain.risks[state].length][chain.cells(state)]);
        }

        void retreat(double[] masses) {
            for (int index = 0; index < step.originCount; index++) {
                Origin origin = step.origins[index];
                for (int jump = 0; jump < origin.jumps; jump++) {
                    origin.flow[jump] = estimand.reward(origin.exits.state, origin.target(jump), origin.time(jump))
                            + origin.atTarget(value, jump);
                }
            }
            int position = 0;
            for (int index = 0; index < step.originCount; index++) {
                retreat(step.origins[index], masses, position);
                position += step.origins[index].cells;
            }
        }

        private void retreat(Origin origin, double[] masses, int position) {
            double[] forgone = origin.scratch;
            for (int cell = 0; cell < origin.cells; cell++) {
                double leaving = 0;
                for (int jump = 0; jump < origin.jumps; jump++) {
                    leaving += origin.chance[jump][cell] * origin.flow[jump];
                }
                double after = value[origin.firstCell + cell];
                // A higher hazard takes from those who stay and, so far as the exits compete, from all who leave.
                forgone[cell] = after + origin.competition[cell] * (leaving - (1 - origin.staying[cell]) * after);
                before[cell] = leaving + origin.staying[cell] * after;
            }
            for (int jump = 0; jump < origin.jumps; jump++) {
                double[] ofExit = byRisk[origin.exits.state][origin.exit[jump]];
                double sum = 0;
                for (int cell = 0; cell < origin.cells; cell++) {
                    double derivative = masses[position + cell]
                            * origin.chance[jump][cell]
                            * (origin.flow[jump]
                                    - forgone[cell]
                                    - (origin.hasOrder() ? forgoneByOrder(origin, jump, cell) : 0));
                    ofExit[cell] += derivative;
                    sum += derivative;
                }
                origin.addTo(gradient, jump, sum);
            }
            System.arraycopy(before, 0, value, origin.firstCell, origin.cells);
        }

        private double forgoneByOrder(Origin origin, int jump, int cell) {
            double sum = 0;
            for (int other = 0; other < origin.jumps; other++) {
                sum += origin.lead(jump, other)
                        * origin.chance[other][cell]
                        * (origin.flow[other] - value[origin.firstCell + cell]);
            }
            return sum * origin.staying[cell];
        }

        void finish() {
            Patient patient = chain.patient;
            for (int state = 0; state < byRisk.length; state++) {
                for (int exit = 0; exit < byRisk[state].length; exit++) {
                    for (int cell = 0; cell < chain.cells(state); cell++) {
                        gradient.addRisk(
                                patient.exits(state),
                                exit,
                                patient.start.profile(),
                                chain.entry(state, cell),
                                byRisk[state][exit][cell]);
                    }
                }
            }
        }
    }
}
