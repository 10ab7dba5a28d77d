package org.critlat.kernel.certificate;

import static org.critlat.kernel.verify.Forgery.assertRejects;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that ask for much memory, stack or arithmetic. */
class LimitsTest {
    private static final int SMALL_BUDGET = 2 << 20;

    private static String list(int count, String item) {
        return Collections.nCopies(count, item).toString();
    }

    /** The field of a root of x^degree - n that lies between 1 and 2. */
    private static String field(String name, String over, int degree, String n) {
        return "{'generator':'%s','over':'%s','polynomial':['-%s'%s,'1'],'interval':['1','2']}"
                .formatted(name, over, n, ",'0'".repeat(degree - 1));
    }

    private static Forgery cubeOverALargeField() {
        return Forgery.of("cube").set("/fields/-", field("a", "Q", 64, "2")).set("/density/exact", "'a'");
    }

    private static void assertUnreadable(Forgery forgery, String place, String reason) {
        assertRejects(() -> Forgery.read(forgery.bytes()), place, reason);
    }

    /** After a flush, the same text packs to the same bytes, so gigabytes take no time to make. */
    @Test
    void aGzipOfGigabytesIsCutOffEarly() throws IOException {
        byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bomb, true)) {
            gzip.write(spaces);
            gzip.flush();
            int start = bomb.size();
            gzip.write(spaces);
            gzip.flush();
            byte[] megabyte = Arrays.copyOfRange(bomb.toByteArray(), start, bomb.size());
            for (int i = 0; i < 4096; i++) bomb.write(megabyte);
        }
        InputStream in = new ByteArrayInputStream(bomb.toByteArray());
        assertRejects(() -> Submission.read(in, 1, Job.unlimited()).statement(), "file:", "200 times its size");
        assertTrue(in.available() > 0.9 * bomb.size());
    }

    @Test
    void anEndlessStreamIsCutOff() {
        InputStream endless = new InputStream() {
            private long left = 600L << 20;

            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                left -= length;
                return left < 0 ? -1 : length;
            }
        };
        assertRejects(() -> Unpacked.of(endless).transferTo(OutputStream.nullOutputStream()), "file:", "512 MB");
    }

    @Test
    void aRunOfEmptyGzipMembersDoesNotOverflowTheStack() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        new GZIPOutputStream(member).close();
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        for (int i = 0; i < 50_000; i++) member.writeTo(run);
        assertRejects(() -> Forgery.read(run.toByteArray()), "file:", "more after the gzip data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":", "{\"cut\":[0,0,1],\"parts\":["})
    void deepNestingIsRejected(String opening) {
        byte[] bytes = opening.repeat(100_000).getBytes(StandardCharsets.US_ASCII);
        assertRejects(() -> Forgery.read(bytes), "line 1", "nested deeper than the limit of 600");
    }

    @Test
    void longIntegersAreRejected() {
        String digits = "7".repeat(NumberReader.MOST_DIGITS + 1);
        for (String number : new String[] {digits, "1/" + digits}) {
            assertUnreadable(
                    Forgery.of("cube").set("/polytope/volume", "'" + number + "'"), "polytope.volume", "digits");
        }
        byte[] bare = ("[" + digits + "]").getBytes(StandardCharsets.US_ASCII);
        assertRejects(() -> Forgery.read(bare), "file:", "exceeds the maximum");
    }

    @Test
    void longSumsAndProductsAreRejected() {
        for (String number : new String[] {"1 + ".repeat(10_000) + "1", "1" + "*1".repeat(10_000)}) {
            assertUnreadable(
                    Forgery.of("cube").set("/polytope/volume", "'" + number + "'"), "polytope.volume", "is not");
        }
    }

    @Test
    void degreesAndFieldsAreLimited() {
        assertUnreadable(
                Forgery.of("cube").set("/fields/-", field("a", "Q", 65, "2")), "fields[0]", "limit on degrees");
        assertUnreadable(
                cubeOverALargeField().set("/fields/-", field("b", "a", 9, "3")), "fields[1]", "limit on degrees");
        assertUnreadable(
                Forgery.of("cube").set("/fields", list(1001, field("a", "Q", 2, "2"))), "fields:", "1000 fields");
        assertUnreadable(
                Forgery.of("cube").set("/density/polynomial", list(514, "'1'")), "density.polynomial", "degree 512");
    }

    static Stream<Named<Forgery>> greedyFiles() {
        String keys = IntStream.range(0, 30)
                .mapToObj(i -> "'" + "k".repeat(40_000) + i + "':0")
                .collect(Collectors.joining(",", "{", "}"));
        String ratio = "2" + "0".repeat(99) + "1/1" + "0".repeat(100);
        return Stream.of(
                Named.of("objects", Forgery.of("cube").set("/name", list(100_000, "{}"))),
                Named.of("text", Forgery.of("cube").set("/name", "'" + "x".repeat(SMALL_BUDGET) + "'")),
                Named.of("keys", Forgery.of("cube").set("/name", keys)),
                Named.of("integers", Forgery.of("cube").set("/name", list(500_000, "0"))),
                Named.of("boxed integers", Forgery.of("cube").set("/derivation/selection", list(150_000, "0"))),
                Named.of("contacts", Forgery.of("cube").set("/lattice/contacts", list(10_000, "[0,0,0]"))),
                Named.of("powers", Forgery.of("cube").set("/fields/-", field("a", "Q", 64, ratio))),
                Named.of("coordinates", cubeOverALargeField().set("/derivation/parameters", list(6000, "'a'"))),
                Named.of("inverse", cubeOverALargeField().set("/polytope/volume", "'" + "7".repeat(999) + "*a'")),
                Named.of("normals", Forgery.of("cube").set("/polytope/vertices/0/0", "'" + "7".repeat(9999) + "'")),
                Named.of("differences", Forgery.of("cube").set("/difference/pairs", list(10_000, "[0,0]"))),
                Named.of("edges", Forgery.of("cube").set("/polytope/facets/0", list(50_000, "0"))));
    }

    @ParameterizedTest
    @MethodSource("greedyFiles")
    void memoryIsCountedBeforeItIsSpent(Forgery file) {
        InputStream in = new ByteArrayInputStream(file.bytes());
        assertRejects(
                () -> Submission.read(in, new Budget(SMALL_BUDGET), 1, Job.unlimited())
                        .statement(),
                "",
                "past the limit on memory");
    }

    @Test
    void aModestFileFitsTheSameBudget() throws IOException {
        InputStream in = new ByteArrayInputStream(cubeOverALargeField().bytes());
        Statement read = Submission.read(in, new Budget(SMALL_BUDGET), 1, Job.unlimited())
                .statement();
        assertEquals(64, read.density().value().field().size());
    }
}
