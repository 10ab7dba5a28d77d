package org.critlat.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.critlat.TestClock;
import org.critlat.cli.Run;
import org.critlat.cli.output.Format;
import org.critlat.cli.output.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** On two of the 18 solids, for speed. */
class PaperCommandTest {
    @Test
    void setsEachResultBesideThePrintedOne(@TempDir Path folder) {
        assertEquals("""
                name                  status   density         printed       paper     closed form
                octahedron            optimal  0.947368421053  0.947368421   agrees    18/19
                truncated-octahedron  optimal  1               1             misprint  1

                Misprints in the paper, corrected before comparing:
                  truncated-octahedron
                    The Wythoff symbol should be 2 4 | 3, not 2 4 | 2.

                2 of 2 densities equal the paper's closed forms exactly.
                """, paper("--certificates", folder.toString()).exits(0).out());
        Run.of("verify", folder.resolve("octahedron.json.gz"), folder.resolve("truncated-octahedron.json.gz"))
                .exits(0);
    }

    @Test
    void jsonAndCsvHoldOnlyRows() throws IOException {
        assertEquals(
                "{\"form\":\"18/19\",\"formAgrees\":true,\"decimal\":\"0.947368421\",\"decimalAgrees\":true,\"misprints\":[]}",
                paper("--json").exits(0).objects().get(0).get("printed").toString());
        assertEquals(
                3,
                paper("--format", "csv")
                        .prints(",18/19,true,0.947368421,true,")
                        .out()
                        .lines()
                        .count());
    }

    @Test
    void aBoundIsNotHeldAgainstThePaper() {
        Run run = paper("--time-limit", "1e-9").exits(3).prints("No exact density was reached for 2");
        assertFalse(run.out().contains("DIFFERS") || run.out().contains("agrees"), run.out());
    }

    private static Run paper(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), out, err, false);
        PaperCommand command = new PaperCommand(
                new Environment(streams, new TestClock(Duration.ofNanos(1)).runner()),
                List.of("octahedron", "truncated-octahedron"));
        new CommandLine(command).registerConverter(Format.class, Format::of).parseArgs(args);
        return new Run(command.call(), out.toString(UTF_8), err.toString(UTF_8));
    }
}
