package org.critlat.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.critlat.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final String CUBE = "|x| <= 1\n|y| <= 1\n|z| <= 1\n";

    @TempDir
    Path folder;

    @Test
    void aCertificateIsGzippedByItsName() throws IOException {
        Run.of("solve", "cube", "--certificate", folder.resolve("c.json")).exits(0);
        Run.of("solve", "cube", "--certificate", folder.resolve("c.json.gz")).exits(0);
        assertTrue(Files.readString(folder.resolve("c.json")).contains("\"name\": \"cube\""));
        assertEquals(0x1f, Files.readAllBytes(folder.resolve("c.json.gz"))[0]);
        Run.of("verify", folder).exits(0).prints("2 of 2 certificates accepted");
    }

    @Test
    void severalCertificatesGoIntoAFolder() throws IOException {
        Path proofs = folder.resolve("new/proofs");
        Run.of("solve", "cube", "cube", "whitworth:7/2", "nothing", "--certificate", proofs)
                .exits(2);
        try (Stream<Path> files = Files.list(proofs)) {
            assertEquals(
                    List.of("cube-2.json.gz", "cube.json.gz", "whitworth-7-2.json.gz"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
        Run.of("solve", "cube", "cube", "--certificate", folder.resolve("one.json"))
                .refuses("needs a folder");
    }

    @Test
    void fileNamesAreSafeAndDistinct() {
        assertEquals(
                List.of("etc-x", "rf", "polytope", "polytope-2", "A", "a-2", "a-2-2", "W\u00fcrfel", "x".repeat(56)),
                OutputFiles.fileNames(
                        List.of("../../etc/x", "-rf *", "..", "", "A", "a", "a 2", "W\u00fcrfel", "x".repeat(500))));
    }

    @Test
    void anInputIsNeverOverwrittenUnderAnyOfItsNames() throws IOException {
        Path input = Files.writeString(folder.resolve("shape"), CUBE);
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        Run.of("solve", input, "--certificate", input).refuses("it is an input");
        Run.of("solve", input, "--html", link).refuses("it is an input");
        Run.of("solve", folder, "--html", folder.resolve("./shape")).refuses("it is an input");
        Run.of("check", "cube", input, "--certificate", input).refuses("it is an input");
        assertEquals(CUBE, Files.readString(input));
    }

    @Test
    void aForgottenFileNameDoesNotCostTheFirstPolytope() throws IOException {
        Path first = Files.writeString(folder.resolve("a.txt"), CUBE);
        Run.of("solve", "--certificate", first, "cube").refuses("name missing");
        assertEquals(CUBE, Files.readString(first));
        Path proof = folder.resolve("proof.txt");
        Run.of("solve", "--certificate", proof, "cube").exits(0);
        Run.of("solve", "--certificate", proof, "cube").exits(0);
    }

    @Test
    void aBadPathIsRefusedBeforeTheWork() throws IOException {
        Path file = folder.resolve("out");
        Run.of("solve", "cube", "--html", folder.resolve("no/page.html")).refuses("folder does not exist");
        Run.of("solve", "cube", "--html", folder).refuses("it is a folder");
        Run.of("solve", "cube", "--html", "-").refuses("needs a file name");
        Run.of("solve", "cube", "--html", file, "--certificate", file).refuses("another output");
        assertFalse(Files.exists(file));
        Run.of("paper", "--certificates", Files.createFile(file)).refuses("cannot make the folder");
    }

    @Test
    void aFailedInputLeavesOldFilesAlone() throws IOException {
        Path proof = Files.writeString(folder.resolve("proof.json"), "old");
        Path page = Files.writeString(folder.resolve("page.html"), "old");
        Run.of("solve", "nothing", "--certificate", proof, "--html", page).exits(2);
        assertEquals("oldold", Files.readString(proof) + Files.readString(page));
    }

    @Test
    void aFullDiskDoesNotCostTheResult() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Run.of("solve", "cube", "--certificate", "/dev/full")
                .exits(2)
                .prints("cube: optimal")
                .warns("cannot write /dev/full");
    }
}
