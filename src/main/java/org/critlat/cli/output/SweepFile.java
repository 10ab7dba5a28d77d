package org.critlat.cli.output;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Predicate;

/**
 * The file of a sweep. Lines are only ever added, whole and in order, so whenever a run is killed the file is the start
 * of what it would have become, and at most its last line is torn.
 */
public final class SweepFile implements AutoCloseable {
    private final Path file;
    private final boolean isRegular;
    private final FileChannel channel;

    /** Makes the file if need be, and keeps other runs out of it. */
    public SweepFile(Path file) {
        this.file = file;
        isRegular = !Files.exists(file) || (Files.isRegularFile(file) && !file.startsWith("/dev/stdout"));
        try {
            channel = isRegular
                    ? FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
                    : FileChannel.open(file, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw Failure.cannot("write " + file, e);
        }
        if (isRegular && isBusy()) {
            close();
            throw new Failure("cannot write " + file + ": another run is writing it");
        }
    }

    private boolean isBusy() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some file systems of clusters have no locks.
            return false;
        }
    }

    /** Whether the file begins with some text. */
    public boolean startsWith(String text) {
        ByteBuffer wanted = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        ByteBuffer found = ByteBuffer.allocate(wanted.remaining());
        try {
            return isRegular && channel.read(found, 0) >= 0 && found.flip().equals(wanted);
        } catch (IOException e) {
            throw Failure.cannot("resume " + file, e);
        }
    }

    /**
     * Reads the lines that are there, drops a torn one, and returns how many are whole. A file with any other content
     * is refused, and left as it is.
     *
     * @param starts how each line of the finished file begins
     * @param belongs is asked about each whole line in turn
     */
    public int resume(List<String> starts, Predicate<String> belongs) {
        if (!isRegular) return 0;
        try {
            InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
            long kept = 0;
            int count = 0;
            for (; kept < channel.size(); count++) {
                if (count == starts.size()) throw foreign(count);
                byte[] start = starts.get(count).getBytes(StandardCharsets.UTF_8);
                ByteArrayOutputStream line = new ByteArrayOutputStream();
                int next;
                // After a power cut, a file may end in zeros where its last lines should be.
                while ((next = in.read()) > 0 && next != '\n') {
                    if (line.size() < start.length && (byte) next != start[line.size()]) throw foreign(count);
                    line.write(next);
                }
                if (next != '\n') {
                    while (next == 0 && count > 0) next = in.read();
                    if (next >= 0) throw foreign(count);
                    break;
                }
                if (line.size() < start.length || !belongs.test(line.toString(StandardCharsets.UTF_8))) {
                    throw foreign(count);
                }
                kept += line.size() + 1;
            }
            channel.truncate(kept).position(kept);
            return count;
        } catch (IOException e) {
            throw Failure.cannot("resume " + file, e);
        }
    }

    private Failure foreign(int line) {
        return new Failure(
                file + ", line " + (line + 1) + ": this is not part of the same sweep, so the file is left as it"
                        + " is; to resume, give the same family, ranges, shard, format and options");
    }

    public void append(String lines) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(lines.getBytes(StandardCharsets.UTF_8));
            while (bytes.hasRemaining()) channel.write(bytes);
        } catch (IOException e) {
            throw Failure.cannot("write " + file, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw Failure.cannot("write " + file, e);
        }
    }
}
