package org.knime.node.parameters.updates;

public interface EffectPredicate {
    EffectPredicate or(EffectPredicate other);

    EffectPredicate negate();
}
