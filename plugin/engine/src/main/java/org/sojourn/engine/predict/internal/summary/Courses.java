package org.sojourn.engine.predict.internal.summary;

import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.forward.ForwardCourse;
import org.sojourn.engine.predict.internal.reset.ResetCourse;

/** Picks the solver for the model's clock. */
public final class Courses {
    private Courses() {}

    public static Course of(Patient patient) {
        return patient.model.resetsClock ? new ResetCourse(patient) : new ForwardCourse(patient);
    }
}
