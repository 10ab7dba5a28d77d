package org.critlat.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.kernel.number.Real;
import org.critlat.report.Entry;
import org.critlat.report.Packings;
import org.critlat.report.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks themselves are in probe.js. A script error or a blocked request also shows on the console. */
class PageBrowserTest {
    @TempDir
    Path folder;

    /** It has more cards than a browser has WebGL contexts, and the one that is opened is a far-off needle. */
    @Test
    void aGalleryDrawsAndItsResultsRespond() throws IOException {
        List<Entry> entries = new ArrayList<>(Collections.nCopies(19, new Entry("octahedron", Packings.OCTAHEDRON)));
        entries.add(new Entry(Packings.MARKUP, Packings.NEEDLE));
        assertPasses(18, Page.of(entries, List.of(), Precision.DEFAULT));
    }

    @Test
    void aVeryThinOverlapShowsAndItsLongNumbersFitAPhone() throws IOException {
        Real factor = Real.ONE.subtract(Packings.tenTo(-30));
        assertPasses(5, Page.of("x".repeat(200), Packings.judge(factor, Aim.NUMERIC), Precision.DEFAULT));
    }

    @ParameterizedTest
    @CsvSource({"rhombic-triacontahedron, 4", "prism:5, 5"})
    void aReaderChoosesAmongTheCriticalLattices(String name, int checks) throws IOException {
        assertPasses(checks, Page.of(List.of(new Entry(name, Fixtures.listed(name))), List.of(), Precision.DEFAULT));
    }

    private void assertPasses(int checks, String page) throws IOException {
        List<String> console = Browser.console(page, "probe.js", folder);
        assertEquals(
                List.of("done"),
                console.stream().filter(line -> !line.startsWith("ok: ")).toList());
        assertEquals(checks + 1, console.size(), console::toString);
    }
}
