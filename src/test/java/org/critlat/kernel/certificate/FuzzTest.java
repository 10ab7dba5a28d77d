package org.critlat.kernel.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;

/** Damaged bytes give a rejection of one printable line, or the same result as before, and nothing else. */
class FuzzTest {
    private static final byte[] SYNTAX = "{}[]\",:-+*/^() 0123456789aeE.\\\0\n".getBytes(StandardCharsets.US_ASCII);

    /** Replaces a stretch, mostly near the start where the format is most varied, by noise or by another stretch. */
    private static byte[] damaged(byte[] bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, random.nextInt(1, 4000)));
        int end = random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, at + random.nextInt(4));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        switch (random.nextInt(4)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> out.write(bytes, random.nextInt(bytes.length - 40), random.nextInt(40));
            default -> out.write(SYNTAX[random.nextInt(SYNTAX.length)]);
        }
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Property(tries = 1500)
    void damagedBytesAreRejectedOrHarmless(@ForAll Random random) throws IOException {
        Statement original = Forgery.genuine(random.nextInt(4) == 0 ? "dodecahedron" : "cube");
        byte[] plain = Forgery.write(original, false);
        byte[] file =
                switch (random.nextInt(4)) {
                    case 0 -> damaged(gzip(plain), random);
                    case 1 -> gzip(damaged(plain, random));
                    default -> damaged(plain, random);
                };
        try {
            Verified verified = Checker.check(Forgery.read(file), Job.unlimited());
            assertEquals(
                    original.density().value().doubleValue(), verified.density().doubleValue(), 1e-15);
        } catch (Rejection e) {
            assertTrue(String.valueOf(e.getMessage()).matches("[ -~]+: [ -~]+"), e.getMessage());
        }
    }
}
