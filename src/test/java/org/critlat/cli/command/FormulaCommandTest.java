package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.critlat.algebra.Tower;
import org.critlat.cli.Run;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCommandTest {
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
            whitworth:s --vary s=1:2 --format gp;        not gp
            """)
    void badUsageIsRefused(String arguments, String cause) {
        Run.of((Object[]) ("formula " + arguments).split(" +")).refuses(cause);
    }
}
