package org.critlat.run;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.critlat.kernel.work.Meter;

/** Reads a stream that can block, such as standard input or a pipe, so that a time limit still ends the work. */
public final class StoppableInput extends InputStream {
    private static final int CHUNK = 1 << 16;

    private final InputStream source;

    private StoppableInput(InputStream source) {
        this.source = source;
    }

    public static InputStream of(InputStream source) {
        return new BufferedInputStream(new StoppableInput(source), CHUNK);
    }

    /** Opens a file. With a named pipe, even that blocks until there is a writer. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isRegularFile(file)) return Files.newInputStream(file);
        return of(Runner.blocking(() -> Files.newInputStream(file)));
    }

    /** A read that is given up must not write to the caller's array later, so it has one of its own. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Meter.poll();
        byte[] chunk = new byte[Math.min(length, CHUNK)];
        int count = Runner.blocking(() -> source.read(chunk));
        if (count > 0) System.arraycopy(chunk, 0, bytes, offset, count);
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
