package org.critlat.format;

import static org.critlat.format.Reading.assertRefused;
import static org.critlat.format.Reading.bytes;
import static org.critlat.format.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.catalogue.Inputs;
import org.critlat.format.lattice.Lattices;
import org.critlat.format.text.Text;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static void assertEntryRefused(String cause, String entry) {
        assertRefused(cause, "0, 0, 0\n1, 0, 0\n0, 1, 0\n0, 0, " + entry);
    }

    @Test
    void hugeNumbersAreRefusedBeforeTheyAreMade() {
        assertEntryRefused("line 4: past the limit of 10,000 for an exponent", "9^9^9");
        assertEntryRefused("for an exponent", "1e999999999");
        assertEntryRefused("for an exponent", "1e-99999999999999999999");
        assertEntryRefused("digits in a number", "(9^9999)^9999");
        assertEntryRefused("digits in a number", "1".repeat(1_000_000));
        assertRefused(
                "digits in a number",
                "a0 = 3\n"
                        + IntStream.range(0, 99)
                                .mapToObj(k -> "a" + (k + 1) + " = a" + k + "*a" + k + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void manyLargeNumbersAreRefusedToo() {
        assertRefused("steps of arithmetic", "1e9999 1e-9999 3e9998\n".repeat(100));
    }

    @Test
    void fieldsAreBounded() {
        assertEntryRefused("the limit is 64", "sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13) + sqrt(17)");
        assertEntryRefused("for the degree", "root(t^9999 - 2, 1)");
        assertEntryRefused("for the degree", "2^(1/9999)");
        assertEntryRefused("largest or smallest root", "root(t^3 - 10^9999*t - 1, 0)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "√", "|", "sqrt(", "2^"})
    void nestingIsBounded(String opener) {
        assertEntryRefused("levels of nesting", opener.repeat(20_000) + "2");
    }

    @Test
    void jsonIsBounded() {
        assertRefused("levels of nesting", "[".repeat(20_000));
        assertRefused("levels of nesting", "{\"a\":".repeat(20_000));
        assertRefused("values in a JSON file", "[" + "0,".repeat(2_000_000) + "0]");
        assertRefused("polytopes in a collection", "{\"vertices\": []}".repeat(100_001));
    }

    @Test
    void printedListsAreBounded() {
        assertRefused("levels of nesting", "array(".repeat(20_000));
        assertRefused("printed list", "(" + ("(" + "0,".repeat(100_000) + "), ").repeat(21) + ")");
        assertRefused("vertices or inequalities", "±1±tau, ±1±tau, ±1±tau\n".repeat(10_000));
        assertRefused("at most 6 times", "1" + "±tau".repeat(40) + ", 0, 0");
        assertRefused("do not fill the matrix", "matrix(c(1, 2, 3), nrow = 2000000000)");
    }

    @Test
    void countsAreNotTrusted() {
        assertRefused("but 1 line follows", "OFF\n2000000000 2000000000 0\n0 0 0");
        assertRefused("but 1 follow", "begin\n2000000000 4 integer\n1 0 0 0\nend");
        assertRefused("but 1 follow", "3\n2000000000\n0 0 0");
        assertRefused("past the limit", "amb_space 3\nvertices 2000000000\n0 0 0 1");
        assertRefused("past the limit", "amb_space 3\n" + "vertices transpose 200000 sparse ;;;;\n".repeat(2000));
        byte[] stl = Sample.binaryStl(2);
        ByteBuffer.wrap(stl).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 2_000_000_000);
        assertRefused("2000000000 triangles", () -> read(stl));
    }

    @Test
    void absoluteValuesCannotMultiplyWithoutEnd() {
        assertRefused("vertices or inequalities", "|x| + ".repeat(40) + "y <= 1");
    }

    @Test
    void anEndlessStreamIsCutOff() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '1';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertRefused(
                "bytes in a file",
                Inputs.sources("-", endless, false).get(0).items().get().get(0)::load);
        assertRefused("lines in a file", "\n".repeat(3_000_001));
    }

    static Stream<Named<byte[]>> largeFiles() {
        byte[] ply = bytes("ply\nformat binary_little_endian 1.0\nelement vertex 0\nproperty float x\n"
                + "property float y\nproperty float z\nelement other 4000000\nproperty char c\nend_header\n");
        ByteBuffer stl = ByteBuffer.allocate(84 + 50 * 100_000).order(ByteOrder.LITTLE_ENDIAN);
        return Stream.of(
                Named.of("comments", bytes("# a remark\n".repeat(400_000))),
                Named.of("one line", bytes("a".repeat(4_000_000))),
                Named.of("JSON", bytes("{\"other\": [" + "0, ".repeat(1_000_000) + "0]}")),
                Named.of("binary PLY", Arrays.copyOf(ply, ply.length + 4_000_000)),
                Named.of("binary STL", stl.putInt(80, 100_000).array()));
    }

    /** None of these files calls for much arithmetic, so the reader itself must charge. */
    @ParameterizedTest
    @MethodSource("largeFiles")
    void readingCanBeStopped(byte[] content) {
        assertThrows(Meter.Exhausted.class, () -> Meter.run(1e6, Job.unlimited(), () -> read(content)));
    }

    /** The limit lets the text be decoded, which takes one pass. */
    @Test
    void readingCanBeStoppedAfterDecoding() {
        byte[] content = bytes("# a remark\n".repeat(400_000));
        double limit = 12.0 * content.length;
        Meter.run(limit, Job.unlimited(), () -> Text.decode(content));
        assertThrows(Meter.Exhausted.class, () -> Meter.run(limit, Job.unlimited(), () -> read(content)));
        assertThrows(
                Meter.Exhausted.class,
                () -> Meter.run(limit, Job.unlimited(), () -> Lattices.parse("file", content, Field.Q)));
    }

    @Test
    void aMeshOfTenThousandVerticesIsOrdinary() {
        StringBuilder obj = new StringBuilder();
        int n = 100;
        for (int k = 0; k < n * n; k++) {
            int ring = k / n;
            double polar = Math.PI * (ring + 0.5) / n;
            double turn = 2 * Math.PI * (k % n) / n;
            obj.append(String.format(
                    Locale.ROOT,
                    "v %.6f %.6f %.6f%n",
                    Math.sin(polar) * Math.cos(turn),
                    Math.sin(polar) * Math.sin(turn),
                    Math.cos(polar)));
            int next = ring * n + (k + 1) % n;
            if (ring > 0)
                obj.append(String.format(Locale.ROOT, "f %d %d %d %d%n", k + 1, next + 1, next + 1 - n, k + 1 - n));
        }
        assertEquals(n * n, read(obj.toString()).polytope().vertices().size());
    }
}
