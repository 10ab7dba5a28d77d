package org.critlat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.critlat.report.Printable;

/** The three standard streams. Each piece of output is written whole, and never across the progress bar. */
final class Streams {
    /** The reader of standard output has gone, as {@code head} does. It calls for no message. */
    static final class PipeClosed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final String ERASE_LINE = "\r\033[K";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final boolean terminal;
    private boolean statusShown;

    /** {@code terminal} says whether standard error is one. */
    Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    InputStream in() {
        return in;
    }

    boolean isTerminal() {
        return terminal;
    }

    synchronized void print(String text) {
        if (text.isEmpty()) return;
        clearStatus();
        try {
            write(out, text);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("Broken pipe")) throw new PipeClosed();
            throw Failure.cannot("write to standard output", e);
        }
    }

    /** One line on standard error. */
    void warn(String message) {
        printError("critlat: " + Printable.of(message) + "\n");
    }

    synchronized void printError(String text) {
        clearStatus();
        writeError(text);
    }

    /** Shows a line that the next output replaces. */
    synchronized void status(String line) {
        writeError(ERASE_LINE + WRAP_OFF + line + WRAP_ON);
        statusShown = true;
    }

    synchronized void clearStatus() {
        if (statusShown) writeError(ERASE_LINE);
        statusShown = false;
    }

    private void writeError(String text) {
        try {
            write(err, text);
        } catch (IOException e) {
            // There is nowhere left to say so, and the results do not depend on it.
        }
    }

    private static void write(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
        stream.flush();
    }
}
