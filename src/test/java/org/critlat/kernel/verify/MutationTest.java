package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import org.critlat.engine.Aim;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.shape.Polyhedron;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random changes. Any other exception than a rejection fails these tests too. */
class MutationTest {
    private static final long SEED = Long.getLong("critlat.seed", 9909172);
    private static final int ROUNDS = Integer.getInteger("critlat.mutants", 100);
    private static final List<String> NUMBERS = List.of("0", "1", "-1", "2", "7", "2147483647", "-2147483648");
    private static final List<String> TEXTS = List.of("0", "1", "-1", "1/2", "a", "large", "optimal", "bounded");

    /** Goes down from a pointer at random, so that the short sections are hit as well as the long. */
    private static String somewhere(Forgery f, String start, Random random) {
        String pointer = start;
        do {
            List<String> steps = Forgery.children(f.at(pointer));
            if (steps.isEmpty()) break;
            pointer += "/" + pick(steps, random);
        } while (random.nextInt(12) > 0);
        return pointer;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Forgery mutant(Forgery original, String start, Random random) {
        Forgery f = original.copy();
        String pointer = somewhere(f, start, random);
        JsonNode value = f.at(pointer);
        int choice = random.nextInt(6);
        if (choice == 0) return f.remove(pointer);
        if (choice == 1 || value.isContainerNode()) {
            return f.set(pointer, f.at(somewhere(f, pointer.substring(0, pointer.lastIndexOf('/')), random)));
        }
        if (value.isTextual()) {
            String text =
                    choice == 2 ? pick(TEXTS, random) : value.asText().replaceFirst("[0-9]", "" + random.nextInt(10));
            return f.set(pointer, "'" + text + "'");
        }
        return f.set(
                pointer,
                choice == 2
                        ? pick(NUMBERS, random)
                        : "" + (choice == 3 ? -value.asInt() : value.asInt() + 2 * choice - 9));
    }

    private static String start(List<String> cells, Random random) {
        return pick(List.of("", "/proof", pick(cells, random)), random);
    }

    @ParameterizedTest
    @CsvSource({"dodecahedron, EXACT", "octahedron, EXACT", "octahedron, BOUNDED"})
    void aMutantIsRejectedOrStillTrue(String solid, Aim mode) {
        Statement best = Forgery.genuine(solid);
        double optimum = best.density().value().doubleValue();
        Forgery original = Forgery.of(Forgery.genuine(solid, mode));
        List<String> cells = original.all(node -> node.has("faces"));
        Random random = new Random(SEED);
        int rejected = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Forgery mutant = mutant(original, start(cells, random), random);
            try {
                Verified verified = mutant.verify();
                assertEquals(
                        ((Polyhedron) best.shape().solid()).vertices().toString(),
                        ((Polyhedron) verified.solid()).vertices().toString());
                assertTrue(verified.density().doubleValue() <= optimum + 1e-15);
                assertTrue(verified.upper().doubleValue() >= optimum - 1e-15);
            } catch (Rejection e) {
                assertFalse(String.valueOf(e.getMessage()).contains("null"), e.getMessage());
                rejected++;
            }
        }
        assertTrue(rejected > ROUNDS / 2);
    }

    /** The claim is false and only the tight cells say so, so they take most of the changes. */
    @Test
    void noMutantProvesAFalseClaim() {
        Forgery original = Forgery.of(Rivals.enlarged(Forgery.genuine("dodecahedron"), 40));
        List<String> faces = original.all(
                node -> node.has("faces") || node.at("/proof/witness").isArray());
        Random random = new Random(SEED);
        for (int round = 0; round < ROUNDS; round++) {
            Forgery mutant =
                    mutant(original, pick(List.of("/proof", pick(faces, random), pick(faces, random)), random), random);
            assertThrows(Rejection.class, mutant::verify);
        }
    }
}
