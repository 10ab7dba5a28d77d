package org.critlat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.critlat.run.Runner;

/** A clock that a test controls. It moves by a step whenever it is read, and otherwise only when it is told to. */
public final class TestClock implements LongSupplier {
    private final AtomicLong nanos = new AtomicLong();
    private final long step;

    public TestClock(Duration step) {
        this.step = step.toNanos();
    }

    public void advance(Duration time) {
        nanos.addAndGet(time.toNanos());
    }

    @Override
    public long getAsLong() {
        return nanos.addAndGet(step);
    }

    /** A runner on this clock, with the overtime that the command has. */
    public Runner runner() {
        return new Runner(this, Runner.ESSENTIAL_TIME, () -> false);
    }
}
