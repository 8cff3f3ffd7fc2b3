package org.sojourn.nodes.expander;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** How the Expander's dialog is laid out. Columns that belong together share a line. */
interface Sections {
    @Section(title = "Patients")
    interface Patients {
        interface Shape {}

        @After(Shape.class)
        @HorizontalLayout
        interface Ids {}

        @After(Ids.class)
        @HorizontalLayout
        @Effect(predicate = Shown.ForStays.class, type = EffectType.SHOW)
        interface Moves {}

        @After(Moves.class)
        @HorizontalLayout
        @Effect(predicate = Shown.ForLogOrBeds.class, type = EffectType.SHOW)
        interface Sighting {}

        @After(Sighting.class)
        @HorizontalLayout
        @Effect(predicate = Shown.ForStaysOrBeds.class, type = EffectType.SHOW)
        interface Stay {}

        @After(Stay.class)
        @HorizontalLayout
        interface Clock {}

        @After(Clock.class)
        @HorizontalLayout
        interface End {}

        @After(End.class)
        interface Rest {}
    }

    @Section(title = "States")
    @After(Patients.class)
    @Effect(predicate = Shown.ForWide.class, type = EffectType.SHOW)
    interface States {}

    @Section(title = "Transitions")
    @After(States.class)
    @Effect(predicate = Shown.WithoutSchemePort.class, type = EffectType.SHOW)
    interface Transitions {}

    @Section(title = "Codes")
    @After(Transitions.class)
    interface Codes {}

    @Section(title = "Time")
    @After(Codes.class)
    @Advanced
    interface Time {}

    @Section(title = "Rules")
    @After(Time.class)
    @Advanced
    interface Rules {}
}
