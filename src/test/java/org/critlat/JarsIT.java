package org.critlat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.verify.Inners;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars as users get them. Maven runs this after packaging. */
class JarsIT {
    private static final Path CHECKER = Path.of("target/critlat-checker.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private Program check(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Program.run(
                folder,
                Stream.concat(
                                Stream.of(java, "-XX:TieredStopAtLevel=1", "-jar", CHECKER.toString()),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static List<String> files(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(e -> !e.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @Test
    void theCheckerSaysInOneLineWhatEachCertificateProves() throws IOException, InterruptedException {
        Path proofs = Files.createDirectory(folder.resolve("proofs"));
        Files.copy(Path.of("certificates/tetrahedron.json.gz"), proofs.resolve("a.json.gz"));
        Files.write(proofs.resolve("b\n.json"), Forgery.write(Inners.superball(), false));
        Program run = check("proofs");
        assertEquals(0, run.exitCode(), run.output());
        List<String> lines = run.output().lines().toList();
        assertEquals(2, lines.size());
        assertTrue(lines.get(0).contains("optimal: density between 0.36734693877551020408 and 0.36734693877551020409"));
        assertTrue(lines.get(0).endsWith("; critical lattices: 4"), lines.get(0));
        assertTrue(lines.get(1).matches(".*b\\?.json: bounded: density between 0.970+ and 1.0+ .* p = 20 and q = 20"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forged.json true.json    | 1 | forged.json: rejected (polytope.volume
            missing forged.json      | 2 | missing: cannot be read
            empty                    | 2 | empty: cannot be read
            --work 1e-9 true.json    | 1 | past the limit on work
            --work                   | 2 | needs a positive number
            --unknown true.json      | 2 | Usage
            """)
    void itsExitCodesAreThoseOfVerify(String arguments, int code, String says)
            throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("empty"));
        Files.write(folder.resolve("true.json"), Forgery.of("octahedron").bytes());
        Files.write(
                folder.resolve("forged.json"),
                Forgery.of("octahedron").set("/polytope/volume", "'2'").bytes());
        Program run = check(arguments.split(" "));
        assertEquals(code, run.exitCode(), run.output());
        assertTrue(run.output().contains(says), run.output());
    }

    @Test
    void theCheckerHoldsLittleButTheKernel() throws IOException {
        assertTrue(Files.size(CHECKER) < 1_500_000);
        String allowed =
                "(org/critlat/(kernel|checker)|com/fasterxml/jackson/core|META-INF/licenses/jackson-core-jar)/.*";
        assertEquals(
                List.of("META-INF/MANIFEST.MF"),
                files(CHECKER).stream().filter(f -> !f.matches(allowed)).toList());
    }

    @Test
    void noLibrarysLicenceReadsAsCritlatsOwn() throws IOException {
        List<String> files = files(Path.of("target/critlat.jar"));
        assertTrue(files.contains("META-INF/licenses/jas-jar/COPYING"));
        List<String> loose = files.stream()
                .filter(f -> f.matches("(?i).*(licen[cs]e|copying|notice).*") && !f.endsWith(".class"))
                .filter(f -> !f.startsWith("META-INF/licenses/"))
                .toList();
        assertEquals(List.of("META-INF/NOTICE"), loose);
    }

    /** The build makes a folder for every bundled library, even one that ships no licence. */
    @Test
    void theNoticeNamesEveryBundledLibrary() throws IOException {
        List<String> words = List.of(Files.readString(Path.of("NOTICE")).split("[\\s:,]+"));
        List<String> libraries =
                List.of(Path.of("target/licenses/META-INF/licenses").toFile().list());
        assertTrue(libraries.contains("picocli-jar"));
        assertEquals(
                List.of(),
                libraries.stream()
                        .filter(name -> !words.contains(name.replaceFirst("-jar$", "")))
                        .toList());
    }
}
