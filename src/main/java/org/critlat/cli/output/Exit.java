package org.critlat.cli.output;

/** The exit codes. Of several, the highest is returned. */
public final class Exit {
    public static final int DONE = 0;
    public static final int FALSE = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNDECIDED = 3;

    /** The shell's code for Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private Exit() {}
}
