package org.critlat.kernel.work;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

/** For the tests that long work can be stopped. */
public final class Metered {
    private Metered() {}

    /** The task must be stopped while it works, and not only found to have been too long. */
    public static void assertStopsMidway(Runnable task) {
        assertThrows(
                Meter.Exhausted.class,
                () -> Meter.run(1, Job.unlimited(), () -> {
                    task.run();
                    return fail("the task ran to its end");
                }));
    }
}
