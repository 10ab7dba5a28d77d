package org.critlat.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.critlat.catalogue.Inputs;
import org.critlat.expression.InputException;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.lattice.Lattices;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.number.Field;
import org.junit.jupiter.api.function.Executable;

/** Shorthands for the tests of the readers. */
public final class Reading {
    private Reading() {}

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static List<Item> items(String text) {
        return Inputs.parse("file", bytes(text), false);
    }

    public static PolytopeInput read(byte[] content) {
        List<Item> found = Inputs.parse("file", content, false);
        assertEquals(1, found.size());
        return found.get(0).load();
    }

    public static PolytopeInput read(String text) {
        return read(bytes(text));
    }

    public static LatticeInput lattice(String text) {
        return Lattices.parse("file", bytes(text), Field.Q);
    }

    public static void assertRefused(String cause, Executable step) {
        String message = String.valueOf(assertThrows(InputException.class, step).getMessage());
        assertTrue(message.contains(cause), message);
    }

    public static void assertRefused(String cause, String text) {
        assertRefused(cause, () -> read(text));
    }

    /** Starts another JVM on the tests' class path. */
    public static Process java(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }
}
