package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.critlat.Program;
import org.critlat.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    /** Empty, flat, and then two bodies. */
    private static final String SHORT = "sweep truncated-cubes:s --vary s=-1:2:4 --numeric";

    @TempDir
    Path folder;

    @Test
    void rowsAreThoseOfSolveAndBadValuesStopNothing() throws IOException {
        List<JsonNode> rows = run("sweep whitworth:1-s --vary s=1:1/2:2 --json --certificate", folder)
                .exits(2)
                .warns("flat")
                .objects();
        assertEquals("error", rows.get(0).get("status").asText());
        assertEquals("{\"s\":\"1\"}", rows.get(0).get("parameters").toString());
        ObjectNode row = (ObjectNode) rows.get(1);
        assertEquals("1/2", row.at("/parameters/s").asText());
        assertEquals(
                Run.of("solve", "whitworth:1-(1/2)", "--json").object(),
                row.remove(List.of("parameters", "decimals", "sweep")));
        Run.of("verify", folder.resolve("2-whitworth-1-1-2.json.gz")).exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            423:a,c --vary a=1:2:2 --vary c=2:3:2;               0.91836735 1.00000000 0.94736842 1.00000000
            superball:s --vary s=1;                              0.94736842
            523:a,c --vary c=3 --vary a=sqrt(5)/phi:1:2;         0.80178728 0.90450850
            """)
    void cornersHaveTheKnownDensities(String family, String densities) throws IOException {
        List<JsonNode> rows = run("sweep --numeric --json " + family).exits(0).objects();
        String[] expected = densities.split(" ");
        assertEquals(expected.length, rows.size());
        for (int k = 0; k < expected.length; k++) {
            assertEquals(
                    Double.parseDouble(expected[k]),
                    rows.get(k).at("/density/decimal").asDouble(),
                    1e-8);
        }
    }

    @Test
    void aFileOrStandardInputIsAFamilyAndNegativeValuesStayNumbers() {
        Run.fed("0 0 0\n1 0 0\n0 1 0\n0 0 h\n", "sweep", "-", "--vary", "h=-0.5:0:2", "--numeric", "--format", "csv")
                .exits(2)
                .prints("name,parameters.h,decimals.h,status,")
                .prints(":h=-1/2,-1/2,-0.5,numeric,0.3673469388,")
                .prints(":h=0,0,0,error,");
    }

    /** Lines are only added, so a run that is killed leaves a start of the finished file. */
    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void anyStartOfTheFileIsCompleted(String format) throws IOException {
        String command = SHORT + " --format " + format;
        String whole = run(command).exits(2).out();
        Path file = folder.resolve("rows.txt");
        int first = whole.indexOf('\n');
        int last = whole.lastIndexOf('\n', whole.length() - 2);
        for (int cut :
                new int[] {0, 1, first, first + 1, first + 4, last + 1, last + 2, whole.length() - 1, whole.length()}) {
            Files.writeString(file, whole.substring(0, cut) + (cut == last + 2 ? "\0\0\0" : ""));
            assertEquals(
                    "", run(command + " --threads 1 --output", file).exits(2).out());
            assertEquals(whole, Files.readString(file), "cut at " + cut);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void onlyTheRestIsDoneAndEarlierShortfallsCount(String format) throws IOException {
        Path file = folder.resolve("rows");
        String command = "sweep truncated-cubes:s --vary s=1:2:2 --numeric --format " + format;
        run(command + " --time-limit 1e-9 --output", file).exits(3);
        String hurried = Files.readString(file);
        run(command + " --output", file).exits(3).warns("already holds 2 of the 2 rows");
        assertEquals(hurried, Files.readString(file));
        Files.delete(file);
        run(command + " --output", file).exits(0);
        run(command + " --output", file, "--html", folder.resolve("page.html")).exits(0);
        assertTrue(Files.readString(folder.resolve("page.html")).contains("2 points"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void anotherSweepsFileIsRefusedAndKept(String format) throws IOException {
        Path family = Files.writeString(folder.resolve("family.txt"), "|x| + |y| + |z| <= s\n");
        Path file = folder.resolve("rows");
        String command = "sweep " + family + " --output " + file + " --format " + format + " --vary s=-2:-1:";
        run(command + "2").exits(2);
        byte[] kept = Files.readAllBytes(file);
        String otherFormat = command.replace("--format " + format, format.equals("csv") ? "--json" : "--format csv");
        for (String other : List.of(
                command + "3",
                command + "2 --numeric",
                command + "2 --digits 5",
                command + "2 --shard 2/2",
                command + "2 --shard 1/2",
                otherFormat + "2")) {
            run(other).refuses("not part of the same sweep");
        }
        Files.writeString(family, "|x| + |y| + 2|z| <= s\n");
        run(command + "2").refuses("not part of the same sweep");
        assertArrayEquals(kept, Files.readAllBytes(file));
        for (String notes : List.of("notes", "notes\n", "\n", "\0")) {
            Files.writeString(file, notes);
            run(command + "2").refuses("line 1");
            assertEquals(notes, Files.readString(file));
        }
        run("sweep --vary s=1:2:2", family, "--output", family).refuses("it is an input");
    }

    /** These files were cut from those of release 1.1.0, and are never written again. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "txt"})
    void aFileThatRelease110BeganIsCompleted(String extension) throws IOException {
        Path file = Files.copy(
                Path.of("src/test/resources/org/critlat/release-1.1.0/half-done." + extension),
                folder.resolve("rows." + extension));
        String begun = Files.readString(file);
        run("sweep truncated-cubes:s --vary s=0:2:5 --output", file).exits(2).warns("already holds 3 of the 5 rows");
        String whole = Files.readString(file);
        assertTrue(whole.startsWith(begun) && whole.contains("45/49"), whole);
        if (extension.equals("csv")) assertTrue(whole.endsWith(",45/49,,,14,s249f6ac621fb,\n"), whole);
        run("sweep truncated-cubes:s --vary s=0:2:5 --output", file).warns("already holds 5 of the 5 rows");
    }

    @Test
    void csvHasTheLatticeAndItsCellAsJsonDoes() throws IOException {
        String command = "sweep whitworth:s --vary s=sqrt(2) --format ";
        JsonNode row = run(command + "json").object();
        List<String[]> lines = run(command + "csv")
                .out()
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        assertEquals(28, lines.get(0).length);
        for (int k = List.of(lines.get(0)).indexOf("message") + 1; k < 28; k++) {
            assertEquals(row.at("/" + lines.get(0)[k].replace('.', '/')).textValue(), lines.get(1)[k], lines.get(0)[k]);
        }
    }

    @Test
    void twoRunsCannotShareAFile() throws IOException {
        Path file = folder.resolve("rows.csv");
        try (FileChannel other = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            other.lock();
            run(SHORT + " --output", file).refuses("another run");
        }
        run(SHORT + " --output", file).exits(2);
        assertTrue(Files.readString(file).startsWith("name,"));
    }

    /** Runs the manual's recipe, on a smaller grid. */
    @Test
    void shardsUnderGnuParallelMakeUpTheWholeSweep() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("docs/families.md"));
        int start = manual.indexOf("\nparallel ");
        String recipe = manual.substring(start, manual.indexOf("```", start)).replace(":101", ":3");
        Run.writeLauncher(folder, "-Xmx256m");
        Program.run(folder, "parallel", "--version");
        Program shards = Program.run(folder, "env", "PARALLEL_HOME=" + folder, "bash", "-ec", recipe);
        assertEquals(0, shards.exitCode(), shards.output());
        assertEquals(
                run("sweep 423:a,c --vary a=1:2:3 --vary c=2:3:3 --numeric --json")
                        .out()
                        .lines()
                        .sorted()
                        .toList(),
                Files.readAllLines(folder.resolve("all.jsonl")).stream()
                        .sorted()
                        .toList());
        assertEquals(5, Files.readAllLines(folder.resolve("part-1.jsonl")).size());
    }

    @Test
    void aShardPastTheLastPointIsEmpty() {
        assertEquals("", run(SHORT + " --json --shard 5/7").exits(0).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            whitworth:s --vary s=1:2;                             FROM:TO:COUNT
            whitworth:s --vary s=1:2:0;                           positive
            whitworth:s --vary s=1:2:1;                           both ends
            whitworth:s --vary s=1:1:3;                           equal
            whitworth:s --vary s=1:two:3;                         'two'
            whitworth:s --vary t=1:2:3;                           it has s
            whitworth:s --vary s=1:2:3 --vary s=2;                twice
            whitworth:s --vary <b>=1:2:3;                         cannot be the name
            whitworth:s+t+u --vary s=1:2:2 --vary t=1:2:2 --vary u=1:2:2; at most two
            423:a,c --vary a=1:2:3;                               'c' is not defined
            423:a,c --vary a=1:2:99999 --vary c=1:2:99999;        at most 1,000,000,000
            423 --vary a=1:2:3;                                   as in 423:A,C
            cube --vary a=1:2:3;                                  no parameter
            witworth:s --vary s=1:2:3;                            did you mean whitworth:s
            whitworth:s --vary s=1:2:3 --shard 3/2;               K from 1 to N
            whitworth:s --vary s=1:2:3 --format off;              holds one polytope
            whitworth:s --vary s=1:2:3 --certificate proof.json;  needs a folder
            whitworth:s --vary s=1:2:3 --explain --output rows;   table, csv or json
            """)
    void badUsageIsRefusedBeforeAnyRow(String arguments, String cause) {
        run("sweep " + arguments).refuses(cause);
    }

    private static Run run(String words, Object... more) {
        return Run.of(
                Stream.concat(Stream.of(words.split(" +")), Stream.of(more)).toArray());
    }
}
