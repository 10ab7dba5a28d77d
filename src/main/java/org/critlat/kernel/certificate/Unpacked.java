package org.critlat.kernel.certificate;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;

/** A certificate's bytes, unpacked if they are gzip, and cut off with a rejection when there are too many. */
final class Unpacked extends InputStream {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_BYTES = 512 * MEGABYTE;
    private static final long FREE_BYTES = 8 * MEGABYTE;
    private static final int MOST_RATIO = 200;

    private final InputStream source;
    private final LongSupplier allowance;
    private long count;

    private Unpacked(InputStream source, LongSupplier allowance) {
        this.source = source;
        this.allowance = allowance;
    }

    static Unpacked of(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(2);
        boolean gzip = buffered.read() == 0x1f && buffered.read() == 0x8b;
        buffered.reset();
        Unpacked raw = new Unpacked(buffered, () -> MOST_BYTES);
        return gzip ? new Unpacked(new Member(raw), () -> FREE_BYTES + MOST_RATIO * raw.count) : raw;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        count += Math.max(read, 0);
        if (count > MOST_BYTES) throw new Rejection("file", "it is past the limit of " + MOST_BYTES / MEGABYTE + " MB");
        if (count > allowance.getAsLong()) {
            throw new Rejection("file", "it unpacks to more than the limit of " + MOST_RATIO + " times its size");
        }
        return read;
    }

    /** Never 0, so that gzip always reads on past the end of a member, and the count shows what was there. */
    @Override
    public int available() {
        return 1;
    }

    /** One gzip member and nothing after it. The JDK ignores trailing bytes, and recurses once for each empty member. */
    private static final class Member extends GZIPInputStream {
        private static final int TRAILER = 8;
        private static final String MORE = "left over: there is more after the gzip data";

        private final Unpacked raw;
        private final long header;
        private boolean reading;

        Member(Unpacked raw) throws IOException {
            super(raw, 8192);
            this.raw = raw;
            header = raw.count;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            unless(!reading, "file", MORE);
            reading = true;
            int read = super.read(buffer, offset, length);
            reading = false;
            if (read < 0) unless(raw.count == header + inf.getBytesRead() + TRAILER, "file", MORE);
            return read;
        }
    }
}
