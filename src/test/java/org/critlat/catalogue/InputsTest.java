package org.critlat.catalogue;

import static org.critlat.format.Reading.assertRefused;
import static org.critlat.format.Reading.bytes;
import static org.critlat.format.Reading.items;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.critlat.format.Sample;
import org.critlat.format.polytope.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    private static List<Item> open(Object argument) {
        return open(argument.toString(), InputStream.nullInputStream(), false);
    }

    private static List<String> names(List<Item> found) {
        return found.stream().map(Item::name).toList();
    }

    @Test
    void aFolderGivesItsFilesInOrderAndABadOneSpoilsNoOther(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("c.ine"), Sample.OBJ.text);
        Files.writeString(folder.resolve("b"), "{\"vertices\": ");
        Files.writeString(folder.resolve("a.OFF"), Sample.OFF.text);
        Files.writeString(folder.resolve(".hidden"), "");
        List<Item> found = open(folder);
        assertEquals(List.of("a.OFF", "b", "c.ine"), names(found));
        assertRefused(folder.resolve("b") + ", line 1: broken JSON", found.get(1)::load);
        assertEquals(Sample.VERTICES, found.get(2).load().polytope().vertices());
    }

    @Test
    void anEmptyFolderAndAMissingFileAreRefused(@TempDir Path folder) {
        assertRefused("holds no files", open(folder).get(0)::load);
        assertRefused("no such file", open(folder.resolve("absent.off")).get(0)::load);
    }

    @Test
    void aDashIsStandardInput() {
        Item item = open("-", new ByteArrayInputStream(bytes(Sample.QHULL.text)), false)
                .get(0);
        assertEquals(Sample.VERTICES, item.load().polytope().vertices());
    }

    @Test
    void aCollectionKeepsItsNamesAndItsBadEntries() {
        List<Item> found = items("""
                {"Flat": {"type": "ConvexPolygon", "vertices": [[0, 0], [1, 0], [0, 1]]},
                 "Ball": {"type": "Sphere", "diameter": 1},
                 "Tet": {"type": "ConvexPolyhedron", "vertices": %s}}
                """.formatted(Sample.JSON_LIST.text));
        assertEquals(List.of("Flat", "Ball", "Tet"), names(found));
        assertRefused("entry Flat, line 1: wrong dimension", found.get(0)::load);
        assertRefused("entry Ball, line 2: no vertices", found.get(1)::load);
        assertEquals(Sample.VERTICES, found.get(2).load().polytope().vertices());
    }

    @Test
    void entriesWithoutNamesAreNumbered() {
        assertEquals(List.of("file[1]", "file[2]"), names(items(Sample.JSON_MESH.text.repeat(2))));
        assertEquals(
                List.of("file[1]", "file[2]"),
                names(items("{\"data\": [" + Sample.POLYMAKE_POINTS.text + "," + Sample.POLYMAKE_FACETS.text + "]}")));
    }

    @ParameterizedTest
    @CsvSource({
        "Snub Cube, snub-cube",
        "cubeoctahedron, cuboctahedron",
        "Rhombic Cubeoctahedron, rhombicuboctahedron",
        "rhombic icosidodecahedron, rhombicosidodecahedron",
        "Rhombi Icosidodecahedron, rhombicosidodecahedron",
        "TRUNCATED_CUBEOCTAHEDRON, truncated-cuboctahedron",
        "Prism: 5, prism:5"
    })
    void namesMayBeSpeltFreely(String typed, String listed) {
        assertEquals(listed, open(typed).get(0).load().name());
    }

    @ParameterizedTest
    @CsvSource({
        "octohedron, did you mean octahedron?",
        "snubcub, did you mean snub-cube?",
        "prsim:7, did you mean prism:7?",
        "antiprism5, did you mean antiprism:5?",
        "elephant, `critlat list`",
        "prism, write prism:N",
        "prism:2, from 3 to 24",
        "prism:99999999999, from 3 to 24",
        "whitworth:-1, must be positive"
    })
    void aWrongNameGetsAdvice(String typed, String advice) {
        assertRefused(advice, open(typed).get(0)::load);
    }

    private static List<Item> open(String argument, InputStream stdin, boolean hull) {
        return Inputs.sources(argument, stdin, hull).stream()
                .flatMap(source -> source.items().get().stream())
                .toList();
    }
}
