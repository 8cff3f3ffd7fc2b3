package org.sojourn.engine.predict;

import org.sojourn.engine.cox.Profile;

/** A patient who is in a state, numbered as in the scheme, at {@code time}, and has been since {@code entryTime}. */
public record Start(Profile profile, int state, double time, double entryTime) {}
