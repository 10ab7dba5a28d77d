package org.critlat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What release 1.0.0 offered. Its files here were written from that release, and are never written again. */
class ReleasedInterfaceTest {
    private static final Path RELEASE = Path.of("src/test/resources/org/critlat/release-1.0.0");

    @TempDir
    static Path folder;

    /** Each signature with its class. Another test holds api.txt to the code. */
    private static List<String> signatures(Path file) throws IOException {
        List<String> signatures = new ArrayList<>();
        String type = "";
        for (String line : Files.readAllLines(file)) {
            if (!line.startsWith(" ")) type = line;
            signatures.add(type + line);
        }
        return signatures;
    }

    @Test
    void everySignatureRemains() throws IOException {
        List<String> gone = signatures(RELEASE.resolve("api.txt"));
        assertTrue(gone.size() > 90);
        gone.removeAll(signatures(RELEASE.resolveSibling("api.txt")));
        assertEquals(List.of(), gone);
    }

    static List<String> commands() throws IOException {
        Files.writeString(folder.resolve("rounded.txt"), Run.ROUNDED_TETRAHEDRON);
        Files.writeString(folder.resolve("unit.txt"), "1 0 0\n0 1 0\n0 0 1\n");
        Files.writeString(folder.resolve("tight.txt"), "2 0 0\n0 2 0\n0 0 2\n");
        Files.writeString(folder.resolve("loose.txt"), "3 0 0\n0 3 0\n0 0 3\n");
        Files.writeString(folder.resolve("forged.json"), "{}");
        Files.copy(Path.of("certificates/cube.json.gz"), folder.resolve("proof.json"));
        return Files.readAllLines(RELEASE.resolve("commands.txt"));
    }

    /** A line has the arguments, with @ before a file's name; the exit code; and each JSON key with its type. */
    @ParameterizedTest
    @MethodSource("commands")
    void everyFlagExitCodeAndKeyRemains(String line) throws IOException {
        String[] parts = line.split(" \\| ?", -1);
        Object[] arguments = Stream.of(parts[0].split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray();
        Run run = Run.of(arguments).exits(Integer.parseInt(parts[1]));
        if (parts[2].isEmpty()) return;
        List<JsonNode> rows = run.objects();
        for (String key : parts[2].split(" ")) {
            String[] typed = key.split(":");
            String pointer = "/" + typed[0].replace('.', '/');
            assertTrue(
                    rows.stream()
                            .anyMatch(
                                    row -> row.at(pointer).getNodeType().name().equalsIgnoreCase(typed[1])),
                    key);
        }
    }
}
