package org.critlat.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.critlat.algebra.Tower;
import org.critlat.cli.Main;
import org.critlat.cli.Run;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaCommandTest {
    private static final String BOXES = "|x|, |y|, |z| <= s\n";

    /** Pyramids with their tops cut off. They have no centre, and no body at all has the height 0. */
    private static final String FRUSTUM = "1,1,0\n1,-1,0\n-1,1,0\n-1,-1,0\nt,t,t\nt,-t,t\n-t,t,t\n-t,-t,t\n";

    @Test
    void aFamilyOfVerticesGetsARelationThatItsCertificatesBearOut(@TempDir Path folder) throws IOException {
        JsonNode piece = Run.fed(FRUSTUM, "formula", "-", "--vary", "t=0:sqrt(1/2)", "--json", "--certificate", folder)
                .exits(0)
                .object();
        assertEquals("sampled", piece.get("status").asText());
        assertEquals(
                "0 sqrt(2)/2",
                piece.at("/from/exact").asText() + " " + piece.at("/to/exact").asText());
        assertTrue(piece.get("note").asText().contains("rests on the floating-point search"));
        List<JsonNode> proofs = Run.of("verify", folder, "--json").exits(0).objects();
        assertEquals(3, proofs.size());
        for (int k = 0; k < 3; k++) {
            Scope scope = new Scope(new Tower());
            scope.define("t", piece.get("provedAt").get(k).asText());
            scope.define("d", proofs.get(k).at("/density/exact").asText());
            assertEquals("optimal", proofs.get(k).get("status").asText());
            assertEquals(proofs.get(k).get("contacts"), piece.get("contacts"));
            assertEquals(Real.ZERO, scope.value(piece.get("relation").asText()));
            assertEquals(scope.value("d"), scope.value(piece.get("formula").asText()));
        }
    }

    @Test
    void aTimeLimitLeavesNoClaim() throws IOException {
        JsonNode piece = Run.of("formula", "whitworth:s", "--vary", "s=1:2", "--json", "--time-limit", "1e-9")
                .exits(3)
                .warns("1 < s < 2: the time limit")
                .object();
        assertEquals("incomplete", piece.get("status").asText());
        assertFalse(piece.has("relation"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void eachPieceIsProvedAsOftenAsIsAsked(int proofs) throws IOException {
        JsonNode piece = Run.fed(BOXES, "formula", "-", "--vary", "s=1:2", "--proofs", proofs, "--json")
                .exits(0)
                .object();
        assertEquals(proofs, piece.get("provedAt").size());
        assertEquals(proofs == 0, piece.get("note").asText().startsWith("Nothing is proved"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "latex"})
    void withoutProofsEveryFormatSaysSo(String format) {
        Run run = Run.fed(BOXES, "formula", "-", "--vary", "s=1:2", "--proofs", 0, "--format", format)
                .exits(0)
                .prints("Nothing is proved");
        assertFalse(run.out().matches("(?is).*proved (at|optimal).*"), run.out());
    }

    /** The reader goes at the first line, as head does. No certificate has been written by then, and none is after. */
    @Test
    void theFirstPieceIsPrintedAloneAndAClosedPipeEndsTheRunQuietly(@TempDir Path folder) {
        List<String> writes = new ArrayList<>();
        OutputStream pipe = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                writes.add(toString(UTF_8));
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.run(
                new String[] {"formula", "whitworth:s", "--vary", "s=2:4", "--certificate", folder.toString()},
                InputStream.nullInputStream(),
                pipe,
                err);
        assertEquals(1, writes.size());
        assertTrue(writes.get(0).matches("(?s).*density\n1 +2 +3 +14 +9\\*[^\n]*\n"), writes.get(0));
        assertEquals("", err.toString(UTF_8));
        assertEquals(0, folder.toFile().list().length);
    }

    /** The corners are cut only within 1/5000 of s = 1/4, where no probe and no check falls, but a proof does. */
    @Test
    void piecesThatAProofOverrulesAreReplaced() {
        String dip = "|x|, |y|, |z| <= 1\n|x + y| <= 2 - max(0, 1/5000 - |s - 1/4|)\n";
        String[] parts = Run.fed(dip, "formula", "-", "--vary", "s=0:1")
                .exits(0)
                .out()
                .split("Later work has overruled the pieces above");
        assertTrue(parts[0].matches("(?s).*\n1 +0 +1 +26 +1\n.*"), parts[0]);
        assertTrue(parts[1].matches("(?s).*\n2 +1249/5000 +1251/5000 +20 +1\n.*"), parts[1]);
    }

    @Test
    void roundedDecimalsAreRefused() {
        Run.fed("0 0 0\n1.234567 0 0\n0 1.234567 0\n0 0 s\n", "formula", "-", "--vary", "s=1:2")
                .refuses("rounded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            whitworth:s --vary s=1:2:3;                  FROM:TO,
            whitworth:s --vary s=2:1;                    above its start
            whitworth:s --vary s=1;                      one parameter
            423:a,c --vary a=1:2 --vary c=2:3;           one parameter
            whitworth:d --vary d=1:2;                    stands for the density
            whitworth:s --vary s=-2:-1;                  empty
            superball:s --vary s=1:2;                    a curved body
            prism:n --vary n=3:5;                        whole number
            whitworth:s --vary s=1:2 --proofs -1;        from 0 to 1000
            whitworth:s --vary s=1:2 --proofs 0 --certificate x; proves nothing
            whitworth:s --vary s=1:2 --format gp;        not gp
            """)
    void badUsageIsRefused(String arguments, String cause) {
        Run.of((Object[]) ("formula " + arguments).split(" +")).refuses(cause);
    }
}
