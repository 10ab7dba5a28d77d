package org.critlat.kernel.certificate;

import static org.critlat.kernel.verify.Forgery.assertRejects;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.critlat.kernel.verify.Forgery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are not in the format. */
class ReaderTest {
    /** Has a = 2^(1/2), b = 3^(1/4) over it, and c = 5^(1/2) beside them. Only the reader sees it, so it need not be true. */
    private static Forgery sample() {
        return Forgery.of("cube")
                .set("/fields", """
                        [{'generator':'a','over':'Q','polynomial':['-2','0','1'],'interval':['1','2']},
                         {'generator':'b','over':'a','polynomial':['-3','0','0','0','1'],'interval':['1','2']},
                         {'generator':'c','over':'Q','polynomial':['-5','0','1'],'interval':['2','3']}]""")
                .set("/derivation/parameters", "['b','c']")
                .set("/proof", """
                        {'symmetries':[], 'first':{'at':0,'cases':{'0':{'cut':[0,0,16],'parts':[[1],[1]]}}},
                         'second':{'faces':[{'walls':[],'proof':{'halve':[0,1],'parts':['large','large']}}],'seventh':{}}}""");
    }

    private static void assertUnreadable(byte[] bytes, String place, String reason) {
        assertRejects(() -> Forgery.read(bytes), place, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /format                | 'other'    | format:            | not critlat-certificate
            /version               | 4          | version:           | reads versions 1 to 3 only
            /version               | 2          | certificate:       | unknown key "difference"
            /lattice/planes        | []         | lattice:           | unknown key "planes"
            /inner                 | {}         | certificate:       | unknown key "inner"
            /superellipsoid        | {}         | certificate:       | unknown key "superellipsoid"
            /version               | '1'        | version:           | an integer is expected
            /name                  | 1          | name:              | a string is expected
            /name                  | ``         | certificate:       | the key "name" is missing
            /claim                 | 'best'     | claim:             | unknown claim "best"
            /polytope              | []         | polytope:          | an object is expected
            /polytope/vertices     | {}         | polytope.vertices: | a list of strings, lists or objects
            /polytope/vertices/0/- | '1'        | polytope.vertices[0]: | a list of 3 is expected
            /polytope/facets/0     | ['1']      | polytope.facets[0]: | a list of integers is expected
            /lattice/basis/2       | ``         | lattice.basis:     | a list of 3 is expected
            /lattice/contacts/0    | [1,0,0,0]  | lattice.contacts[0]: | a list of 3 integers
            /density/decimal       | '1e0'      | density.decimal:   | no decimal
            /density/polynomial/0  | '1/2'      | density.polynomial[0]: | not an integer
            /derivation/kind       | 0          | derivation.kind:   | not 1, 2 or 3
            /derivation/kind       | 4          | derivation.kind:   | not 1, 2 or 3
            /derivation/parameters | ['b']      | fields:            | nothing uses the generator c
            /fields/0/generator    | 'Q'        | fields[0]:         | no new generator's name
            /fields/2/generator    | 'a'        | fields[2]:         | no new generator's name
            /fields/0/over         | 'b'        | fields[0].over:    | unknown generator "b"
            /fields/0/polynomial   | ['-3','2'] | fields[0]:         | degree is below 2
            /fields/2/polynomial/1 | 'a'        | fields[2]:         | outside the base field
            /fields/1/interval/0   | 'a'        | fields[1]:         | not two increasing rationals
            /fields/1/interval/1   | 'a'        | fields[1]:         | not two increasing rationals
            /fields/1/interval/-   | '3'        | fields[1].interval: | a list of 2
            /proof/first           | []         | proof.first:       | an object is expected
            /proof/first/cases/00  | [1]        | proof.first.cases: | "00" is no facet's number
            /proof/first/cases/-1  | [1]        | proof.first.cases: | "-1" is no facet's number
            /proof/first/cases/4294967296 | [1] | proof.first.cases: | is no facet's number
            /proof/first/cases/0/parts/1  | ``  | proof.first.cases.0.parts: | a list of 2
            /proof/first/cases/0/cut/2    | ``  | proof.first.cases.0.cut:   | a list of 3 integers
            /proof/second/faces/0/proof/parts/- | 'large' | proof.second.faces[0].proof.parts: | a list of 2
            /proof/second/faces/0/proof | {'trust':1} | proof.second.faces[0].proof: | unknown rule "trust"
            /proof/second/faces/0/proof | {'inside':6,'slope':[]} | proof.second.faces[0].proof: | one rule is expected
            """)
    void aMalformedPartIsRejectedAtItsPlace(String pointer, String value, String place, String reason) {
        assertUnreadable(sample().set(pointer, value).bytes(), place, reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/fields/0",
                "/polytope",
                "/density",
                "/lattice",
                "/derivation",
                "/difference",
                "/proof",
                "/proof/first",
                "/proof/first/cases/0",
                "/proof/second",
                "/proof/second/faces/0",
                "/proof/second/faces/0/proof"
            })
    void noObjectTakesAnUnknownKey(String pointer) {
        assertUnreadable(sample().set(pointer + "/note", "1").bytes(), "", "unknown key \"note\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0       | the denominator is zero
            1.5       | is not an integer
            1e9       | is not an integer
            1/-2      | is not an integer
            ٣         | is not an integer
            --1       | is not a number
            ''        | is not a number
            1 + a/2   | is not a number
            a^0       | is not a number
            a*2       | is not a number
            d         | unknown generator
            a^2       | powers below their degrees
            b*b       | must rise through one tower
            b*a       | must rise through one tower
            a*c       | must rise through one tower
            b + c     | unrelated fields
            """)
    void aMalformedNumberIsRejected(String number, String reason) {
        assertUnreadable(sample().set("/polytope/volume", "'" + number + "'").bytes(), "polytope.volume:", reason);
    }

    @Test
    void aNumberMeansWhatItSays() {
        byte[] bytes =
                sample().set("/polytope/volume", "'(-1 + a - 3*a*b^2 + b^3)/7'").bytes();
        double expected = (-1 + Math.sqrt(2) - 3 * Math.sqrt(6) + Math.pow(3, 0.75)) / 7;
        assertEquals(expected, Forgery.read(bytes).shape().volume().lo().doubleValue(), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``               | the file is empty
            {"a":1,"a":1}    | a key is repeated
            {} {}            | there is more after the certificate
            {"a":null}       | no nulls, booleans or fractions
            {"a":1.0}        | no nulls, booleans or fractions
            [1,"2"]          | a list of integers holds something else
            [4294967297]     | out of range of int
            {"a":[[1         | not valid JSON
            """)
    void malformedJsonIsRejectedAtItsLine(String text, String reason) {
        assertUnreadable(text.getBytes(StandardCharsets.UTF_8), "line 1, column", reason);
    }

    @Test
    void bytesThatAreNoTextAreRejected() {
        assertUnreadable(HexFormat.of().parseHex("0000005b7fffffff"), "file:", "it is not text");
    }

    @Test
    void aMessageRepeatsNoControlCharacterAndNoLongText() {
        assertUnreadable("abc\033c".getBytes(StandardCharsets.UTF_8), "line 1", "'abc?c'");
        byte[] claim =
                sample().set("/claim", "'\\n\\u202e" + "x".repeat(99) + "'").bytes();
        assertUnreadable(claim, "claim:", "\"??" + "x".repeat(38) + "...\"");
    }

    @Test
    void gzipMustBeWholeAndAlone() {
        byte[] packed = Forgery.write(Forgery.genuine("cube"), true);
        for (int length : new int[] {2, 20, packed.length - 1}) {
            assertUnreadable(Arrays.copyOf(packed, length), "file:", "damaged or cut short");
        }
        for (int more : new int[] {1, 100, 100_000}) {
            assertUnreadable(Arrays.copyOf(packed, packed.length + more), "file:", "more after the gzip data");
        }
        packed[packed.length - 6] ^= 1;
        assertUnreadable(packed, "file:", "damaged or cut short");
    }
}
