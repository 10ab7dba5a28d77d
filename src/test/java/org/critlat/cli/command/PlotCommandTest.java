package org.critlat.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.critlat.cli.Run;
import org.critlat.family.Surveys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotCommandTest {
    private static final Path RELEASE = Path.of("src/test/resources/org/critlat/release-1.1.0");

    /** The first value has no body. */
    private static final String CURVE = "sweep truncated-cubes:s --vary s=0:3:7";

    private static final String FRUSTUM = "1,1,0\n1,-1,0\n-1,1,0\n-1,-1,0\nt,t,1\nt,-t,1\n-t,t,1\n-t,-t,1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            jsonl; truncated-cubes:s --vary s=3:0:7;                        truncated-cubes:s
            csv;   whitworth:1-s --vary s=-sqrt(2):0:4;                     whitworth:1-s
            jsonl; 423:a,c --vary a=1:2:3 --vary c=2:3:3 --numeric;         423:a,c
            csv;   423:a,c --vary c=5/2 --vary a=1:2:4 --numeric --digits 5; 423:a,c, c = 5/2
            csv;   superball:p --vary p=30:50:3 --gap 0.1;                  superball:p
            jsonl; FILE --vary t=0:1:4 --bounds --gap 0.01;                 =a, "b" <i>.txt
            csv;   FILE --vary t=0:1:4 --numeric;                           =a, "b" <i>.txt
            """)
    void threeShardsGiveThePageOfOneRun(String extension, String sweep, String title) throws IOException {
        Object[] words = and(new Object[] {"sweep"}, (Object[]) sweep.split(" "));
        if (words[1].equals("FILE")) words[1] = Files.writeString(folder.resolve(title), FRUSTUM);
        Run.of(and(words, "--html", folder.resolve("one.html")));
        String page = Files.readString(folder.resolve("one.html"));
        assertTrue(page.contains(
                "<bdi>" + title.replace("\"", "&quot;").replace("<", "&lt;").replace(">", "&gt;") + "</bdi>"));
        assertEquals(page.split("\\{\"at\"", -1).length, page.split("\"scene\":", -1).length);

        List<Path> shards = new ArrayList<>();
        StringBuilder joined = new StringBuilder();
        for (int k = 3; k >= 1; k--) {
            Path shard = folder.resolve(k + "." + extension);
            Run.of(and(words, "--shard", k + "/3", "--output", shard));
            shards.add(shard);
            joined.append(Files.readString(shard));
        }
        assertEquals(page, plotted(shards.toArray()));
        Path all = Files.writeString(folder.resolve("all"), joined);
        assertEquals(page, plotted(all));
        assertEquals(page, plotted(all, shards.get(0)));
    }

    @Test
    void aFormulasRowsGiveItsPlotAndItsTable() throws IOException {
        Path rows = Files.writeString(folder.resolve("rows"), Surveys.REPORT.json(Surveys.pieces()));
        String saved = plotted(rows);
        String live = Surveys.page();
        assertEquals(live.substring(0, live.indexOf("\"points\":")), saved.substring(0, saved.indexOf("\"points\":")));
        assertTrue(saved.contains("the greatest real root <i>d</i>")
                && saved.contains("\"label\":\"s = 21/10\",\"status\":\"optimal\""));
    }

    @Test
    void rowsOfRelease110AreDrawnAsFarAsTheyGo() throws IOException {
        plot(RELEASE.resolve("half-done.jsonl")).exits(0).warns("line 4: the last row is cut short");
        assertTrue(page().contains("2 points: 2 optimal") && page().contains("\"scene\""));
        plot(RELEASE.resolve("half-done.csv"))
                .exits(0)
                .warns("line 5: the last row")
                .warns("no picture of the packing at 2 points");
        plot(RELEASE.resolve("formula.jsonl")).exits(0).warns("only the proved values");
        assertTrue(page().contains("2 pieces"));
        plot(RELEASE.resolve("half-done.txt")).refuses("line 1: a table holds too little");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", " , "})
    void rowsThatASpreadsheetHasSavedAgainGiveTheSamePage(String separator) throws IOException {
        String rows = Run.of("sweep", "whitworth:s", "--vary", "s=1:2:3", "--format", "csv")
                .out();
        String page = plotted(Files.writeString(folder.resolve("rows"), rows));
        String saved = "\uFEFF" + (rows + ",,,\n").replace(",", separator).replace("\n", "\r\n");
        assertEquals(page, plotted(Files.writeString(folder.resolve("rows"), saved)));
    }

    @Test
    void aMissingShardIsNoticed() throws IOException {
        List<String> rows = rows("sweep truncated-cubes:s --vary s=1:2:11 --numeric");
        String two = IntStream.range(0, 11)
                .filter(k -> k % 5 == 0 || k % 5 == 2)
                .mapToObj(rows::get)
                .collect(Collectors.joining("\n"));
        Run.fed(two, "plot", "-", "--html", folder.resolve("page.html"))
                .exits(0)
                .warns("lack 6 points");
    }

    /** A shear keeps the volume, so the lattice has to be tried on the body. */
    @Test
    void aBodyIsDrawnOnlyIfTheRowsLatticeFitsIt() throws IOException {
        Path family = Files.writeString(folder.resolve("shape.txt"), FRUSTUM);
        Path rows = folder.resolve("rows.jsonl");
        Run.of("sweep", family, "--vary", "t=0:1/2:2", "--numeric", "--output", rows)
                .exits(0);
        for (String changed : List.of(FRUSTUM.replace(",1\n", ",2\n"), FRUSTUM.replaceAll("t(,-?t,1)", "t+1/3$1"))) {
            Files.writeString(family, changed);
            plot(rows).exits(0).warns("at 2 points: the lattices do not fit 'shape.txt'");
            assertFalse(page().contains("\"scene\""));
        }
        Files.delete(family);
        plot(rows).exits(0).warns("put the family's file 'shape.txt' beside the rows");
        assertTrue(page().contains("0.7485380117"));
    }

    @Test
    void aWholeResultBeatsOneThatWasCutShort() throws IOException {
        String sweep = "sweep truncated-cubes:s --vary s=1:2:2";
        Path hurried = Files.write(folder.resolve("hurried"), rows(sweep + " --time-limit 1e-9"));
        Path whole = Files.write(folder.resolve("whole"), rows(sweep));
        assertTrue(plotted(hurried).contains("2 points: 2 bounded"));
        assertEquals(plotted(whole), plotted(whole, hurried));
        assertEquals(plotted(whole), plotted(hurried, whole));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "sweep":"s;            "sweep":"t;              not of the same sweep
            "sweep":;              "swept":;                no row of a sweep
            "status":"numeric";    "status":"<b>";          is no status
            "contacts":14;         "contacts":-1;           'contacts' must be a count
            "decimal":"0.9;        "decimal":"x0.9;         'density.decimal' must be a decimal
            "decimals":{"s":"1";   "decimals":{"s":"1e999"; too large
            "decimals":;           "decibels":;             'decimals.s' is missing
            "cell":{;              "cell":;                 broken JSON
            """)
    void aSpoiltRowIsRefusedWithItsLineAndNoPageIsWritten(String part, String spoilt, String cause) throws IOException {
        List<String> rows = new ArrayList<>(rows(CURVE + " --numeric"));
        assertTrue(rows.get(2).contains(part));
        rows.set(2, rows.get(2).replace(part, spoilt));
        plot(Files.write(folder.resolve("rows"), rows)).warns("rows, line 3: ").refuses(cause);
        assertFalse(Files.exists(folder.resolve("page.html")));
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        Path file = folder.resolve("rows");
        plot(file).refuses("no such file");
        plot(Files.writeString(file, "")).refuses("no row to plot");
        plot(Files.writeString(file, FRUSTUM)).refuses("line 1: expected the rows");
        plot(Files.write(file, rows("solve cube"))).refuses("no row of a sweep");
        plot(Files.write(file, rows("sweep whitworth:s --vary s=-1:0:2"))).refuses("no row has a result");
        Run.of("plot", file, "--html", file).refuses("it is an input");
        Run.of("plot", file).refuses("--html");
    }

    private static List<String> rows(String command) {
        return Run.of((Object[]) (command + " --json").split(" ")).out().lines().toList();
    }

    private Run plot(Object... files) {
        return Run.of(and(and(new Object[] {"plot"}, files), "--html", folder.resolve("page.html")));
    }

    private String plotted(Object... files) throws IOException {
        assertEquals("", plot(files).exits(0).err());
        return page();
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("page.html"));
    }

    private static Object[] and(Object[] words, Object... more) {
        return Stream.concat(Stream.of(words), Stream.of(more)).toArray();
    }
}
