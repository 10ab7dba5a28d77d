package org.critlat.kernel.work;

/** Unwinds a computation whose {@link Job} is to end. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean timedOut;

    /** Either the time has run out, or the user or the calling program has asked for the stop. */
    public Stopped(boolean timedOut) {
        super(timedOut ? "the time limit was reached" : "the run was interrupted", null, false, false);
        this.timedOut = timedOut;
    }

    public boolean timedOut() {
        return timedOut;
    }
}
