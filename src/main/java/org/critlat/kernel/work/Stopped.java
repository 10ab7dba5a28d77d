package org.critlat.kernel.work;

/** Unwinds a computation whose {@link Job} has run out of time or was cancelled. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean cancelled;

    Stopped(boolean cancelled) {
        super(cancelled ? "cancelled" : "the time limit was reached", null, false, false);
        this.cancelled = cancelled;
    }

    /** True if the caller cancelled, and false if the time ran out. */
    public boolean cancelled() {
        return cancelled;
    }
}
