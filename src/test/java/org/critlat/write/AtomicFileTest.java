package org.critlat.write;

import static org.critlat.format.Reading.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.critlat.format.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    @Test
    void aLinkAndThePermissionsSurvive(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFile.write(link, out -> {
            out.write(bytes("new"));
            out.close();
        });
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(List.of(file, link), list(folder));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        AtomicFile.Content failing = out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        };
        assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
        assertThrows(IOException.class, () -> AtomicFile.write(folder.resolve("new"), failing));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), list(folder));
    }

    @Test
    void aFullDeviceIsReportedAndNotReplaced() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full));
        assertThrows(IOException.class, () -> AtomicFile.write(full, out -> out.write(1)));
        assertFalse(Files.isRegularFile(full));
    }

    @Test
    void aFolderIsNoTarget(@TempDir Path folder) {
        assertThrows(IOException.class, () -> AtomicFile.write(folder, out -> out.write(1)));
        assertThrows(IOException.class, () -> AtomicFile.write(folder.resolve("absent/file"), out -> out.write(1)));
    }

    /** Starts to write the named file, says so, and waits for its input. */
    public static void main(String[] arguments) throws IOException {
        AtomicFile.write(Path.of(arguments[0]), out -> {
            out.write(new byte[100_000]);
            System.out.print('!');
            System.out.flush();
            out.write(System.in.read());
        });
    }

    @Test
    void aSignalLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Process process = Reading.java(AtomicFileTest.class.getName(), file.toString());
        try {
            int next = 0;
            while (next >= 0 && next != '!') next = process.getInputStream().read();
            assertEquals(2, list(folder).size());
            // The handle only sends the signal; Process.destroy would also close the input, and let the write finish.
            process.toHandle().destroy();
            assertTrue(process.waitFor(1, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), list(folder));
    }
}
