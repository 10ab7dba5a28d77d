package org.critlat.cli;

/** The exit codes. Of several, the highest is returned. */
final class Exit {
    static final int DONE = 0;
    static final int FALSE = 1;
    static final int BAD_INPUT = 2;
    static final int UNDECIDED = 3;

    private Exit() {}
}
