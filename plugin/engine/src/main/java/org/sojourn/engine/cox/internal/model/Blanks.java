package org.sojourn.engine.cox.internal.model;

import java.util.List;

/**
 * What one transition's data leave open: the content of its {@link Evidence}.
 *
 * @param eventsLeftOut those of the stays that lack a value
 */
public record Blanks(List<Alias> aliases, List<Gap> gaps, int eventsLeftOut) {}
