package org.critlat.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.critlat.report.Printable;
import org.critlat.run.StoppableInput;

/** The three standard streams. Each piece of output is written whole, and never across the progress bar. */
public final class Streams {
    /** The reader of standard output has gone, as {@code head} does. It calls for no message. */
    public static final class PipeClosed extends RuntimeException {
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
    public Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = StoppableInput.of(in);
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public InputStream in() {
        return in;
    }

    public boolean isTerminal() {
        return terminal;
    }

    public synchronized void print(String text) {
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
    public void warn(String message) {
        printError("critlat: " + Printable.of(message) + "\n");
    }

    public synchronized void printError(String text) {
        clearStatus();
        writeError(text);
    }

    /** Shows a line that the next output replaces. */
    public synchronized void status(String line) {
        writeError(ERASE_LINE + WRAP_OFF + line + WRAP_ON);
        statusShown = true;
    }

    public synchronized void clearStatus() {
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
