package org.sojourn.nodes.step;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.port.SectionPort;

/** Joins a node's configure and execute to KNIME, turning the engine's errors into KNIME's. */
public final class Steps {
    private Steps() {}

    public static <P extends Parameters> Function<RequireModelParameters, DefaultModel> model(
            Class<P> type, BiConsumer<P, Setup> configure, BiConsumer<P, Run> execute) {
        return model -> model.parametersClass(type)
                .configure((input, output) -> {
                    P parameters = type.cast(input.getParameters());
                    try {
                        configure.accept(
                                parameters,
                                new Setup(
                                        input.getInPortSpecs(), output, Ports.beforeSection(input.getOutPortTypes())));
                    } catch (SojournException e) {
                        throw new InvalidSettingsException(messageOf(e), e);
                    }
                    if (Ports.endInSection(input.getOutPortTypes())) {
                        output.setOutSpec(input.getOutPortTypes().length - 1, new SectionPort.Spec());
                    }
                    parameters.guessWarnings().forEach(output::setWarningMessage);
                })
                .execute((input, output) -> {
                    Run run = new Run(input.getInPortObjects(), input.getExecutionContext(), output::setOutData)
                            .withOutputs(Ports.beforeSection(input.getOutPortTypes()));
                    perform(run, output::setWarningMessage, () -> {
                        execute.accept(type.cast(input.getParameters()), run);
                        if (Ports.endInSection(input.getOutPortTypes())) {
                            run.giveSection();
                        }
                    });
                });
    }

    /** Does the work of a run, and then shows its warnings. */
    public static void perform(Run run, Consumer<String> warning, Runnable work)
            throws CanceledExecutionException, KNIMEException {
        try {
            work.run();
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (SojournException e) {
            throw withoutTrace(e);
        }
        run.showWarnings(warning);
    }

    /** KNIME logs a failure's stack trace, which for bad input would only bury the message. */
    private static KNIMEException withoutTrace(SojournException e) {
        KNIMEException failure = new KNIMEException(messageOf(e));
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }

    private static String messageOf(SojournException e) {
        return Objects.requireNonNull(e.getMessage());
    }
}
