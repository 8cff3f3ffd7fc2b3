package org.sojourn.nodes.expander;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.sojourn.nodes.dialog.Upstream;

/** When the Expander's settings are shown. */
final class Shown {
    private Shown() {}

    interface LayoutValue extends ParameterReference<TableLayout> {}

    static final class AllColumns implements BooleanReference {}

    static final class Infers implements BooleanReference {}

    static final class ForWide implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutValue.class).isOneOf(TableLayout.WIDE);
        }
    }

    static final class ForStays implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutValue.class).isOneOf(TableLayout.STAYS);
        }
    }

    static final class ForLog implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutValue.class).isOneOf(TableLayout.LOG);
        }
    }

    static final class ForStaysOrBeds implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutValue.class).isOneOf(TableLayout.STAYS, TableLayout.BEDS);
        }
    }

    static final class ForLogOrBeds implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LayoutValue.class).isOneOf(TableLayout.LOG, TableLayout.BEDS);
        }
    }

    static final class WithoutSchemePort implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> !new Upstream(input).isConnected(ExpanderNodeFactory.SCHEME));
        }
    }
}
