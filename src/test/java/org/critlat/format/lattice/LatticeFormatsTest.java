package org.critlat.format.lattice;

import static org.critlat.format.Reading.assertRefused;
import static org.critlat.format.Reading.lattice;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.format.Specimen;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LatticeFormatsTest {
    private static final Mat BASIS = new Mat(Vec.of(4, 0, 0), Vec.of(2, -2, 0), Vec.of(0, 2, 6));
    private static final String ROWS = "4 0 0\n2 -2 0\n0 2 6\n";
    private static final String HALVED = "2 0 0\n1 -1 0\n0 1 3\n";
    private static final String SITE = "Si\n1\nDirect\n0.1 0.2 0.3\n";
    private static final String CELL = """
            data_one
            _publ_section_title
            ;
            _cell_length_a 99
            ;
            _cell_length_a 2.000(3)
            _cell_length_b 2
            _cell_length_c 3
            _cell_angle_alpha 90
            _cell_angle_beta 90.00
            _cell.angle_gamma 120
            """;
    private static final String OPERATIONS = "loop_\n_space_group_symop_operation_xyz\n'x, y, z'\n-x,-y,-z\n";
    private static final String ATOMS =
            "loop_\n_atom_site_label\n_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z\n";

    static List<String> bases() {
        return List.of(
                "silicon\n2.0\n" + HALVED + SITE,
                "\n  2.0d0 ! scale\n" + HALVED + "1\nSelective dynamics\nCartesian\n0 0 0 T T F\n",
                "{CELL_PARAMETERS} 1 2 3\n-48\n" + HALVED + SITE,
                "7\n4 2 6\n1 0 0\n0.5 -1 0\n0 1 1\n" + SITE,
                "1\nLattice=\"4.0 0 0 2 -2 0 0 2 6\" Properties=species:S:1:pos:R:3 pbc=\"T T T\"\nSi 0 0 0\n",
                "1\nenergy=1 Lattice=[[4, 0, 0], [2, -2, 0], [0, 2, 6]]\nSi 0 0 0\n",
                "Lattice='4 0 0 2 -2 0 0 2 6'",
                "CELL_PARAMETERS {angstrom}\n" + ROWS
                        + "ATOMIC_POSITIONS crystal\nSi 0 0 0\nK_POINTS automatic\n4 4 4 0 0 0",
                "&SYSTEM\n ibrav=0, A=2.d0, nat=1 ! celldm(1)=5\n/\ncell_parameters alat\n" + HALVED,
                "&system a = 2 /\nCELL_PARAMETERS\n" + HALVED,
                "scale: 2\n" + HALVED,
                "alat = 2.0\n" + HALVED,
                "LatticeConstant 2 Ang\n%block LatticeVectors\n" + HALVED + "%endblock LatticeVectors",
                "scale = 2\n2*scale 0 0\n2 -2 0\n0 2 6",
                "sqrt(4) ×\n" + HALVED,
                HALVED + "* 2",
                "2 * [[2, 0, 0], [1, -1, 0], [0, 1, 3]]",
                "1/2 {{8, 0, 0}, {4, -4, 0}, {0, 4, 12}}",
                "s = 3\nB = np.array([[12, 6, 0],\n [0, -6, 6],\n [0, 0, 18]]).T / s",
                "B = (2*[2 1 0; 0 -1 1; 0 0 3])';",
                "Transpose[{{2, 1, 0}, {0, -1, 1}, {0, 0, 3}}] * Sqrt[4]",
                "((4, 2, 0), (0, -2, 2), (0, 0, 6))^T",
                "B = (2*[2 1 0\n0 -1 1\n0 0 3])'",
                "N[{{4, 2, 0}, {0, -2, 2}, {0, 0, 6}}] // Transpose",
                "{{2, 0, 0}, {1, -1, 0}, {0, 1, 3}} Sqrt[4]",
                "a = 2\na{{2, 0, 0}, {1, -1, 0}, {0, 1, 3}}",
                "a1, a2, a3 = -2*np.array([[-2, 0, 0], [-1, 1, 0], [0, -1, -3]])",
                "lattice = [[4, 0, 0], [2, -2, 0], [0, 2, 6]]",
                "{\"scale\": 2, \"lattice\": [[2, 0, 0], [1, -1, 0], [0, 1, 3]]}",
                "{\"verdict\": \"overlap\", \"scale\": \"2\", \"basis\": [[4, 0, 0], [2, -2, 0], [0, 2, 6]]}",
                "{\"lattice\": {\"matrix\": [[4, 0, 0], [2, -2, 0], [0, 2, 6]]}, \"sites\": [{}]}");
    }

    static List<String> cells() {
        return List.of(
                "2 2 3 90 90 120",
                "[2, 2, 3.0, 90, 90, 120]",
                "cell: 2,0 2,0 3,0 90,0 90,0 120,0",
                "a,alpha,b,beta,c,gamma\n2,90,2,90,3,120",
                "a = b = 2.0(1) Å, c = 3 Å\nα = β = 90°, γ = 120°",
                CELL,
                CELL + "_symmetry_space_group_name_H-M 'P -1'\n" + OPERATIONS + ATOMS + "Mg 0.5 0 0.5");
    }

    @ParameterizedTest
    @MethodSource("bases")
    void scalesAndTransposesAreApplied(String text) {
        LatticeInput input = lattice(text);
        assertEquals(BASIS, input.basis());
        assertTrue(input.oriented());
        assertEquals(List.of(), input.notes());
    }

    @ParameterizedTest
    @MethodSource("cells")
    void cellParametersGiveAGramMatrixAndNoOrientation(String text) {
        LatticeInput input = lattice(text);
        assertFalse(input.oriented());
        assertEquals(List.of(), input.notes());
        Mat gram = new Mat(Vec.of(4, -2, 0), Vec.of(-2, 4, 0), Vec.of(0, 0, 9));
        Mat error = input.basis().multiply(input.basis().transpose()).subtract(gram);
        assertTrue(error.dot(error).compareTo(Real.of(1, 10).pow(80)) < 0);
    }

    @Test
    void theVolumeOfAnObliqueCellIsAsGoodAsPromised() {
        Tower tower = new Tower();
        Real exact = tower.sqrt(tower.sqrt(Real.of(2)).multiply(Real.of(1, 2)).subtract(Real.of(1, 2)));
        Real error = lattice("1 1 1 45 45 45").basis().det().subtract(exact).abs();
        assertTrue(error.compareTo(LatticeInput.CELL_ERROR.multiply(Real.of(1, 1000))) < 0);
    }

    @Test
    void roundingIsJudgedBeforeAFactorIsApplied() {
        assertEquals(
                1e-4, lattice("sqrt(3)*[[1.4142, 0, 0], [0, 1, 0], [0, 0, 1]]").noise(), 1e-12);
    }

    @Test
    void statementsBeforeTheMatrixOnItsLineAreUsedOrNamed() {
        String halved = "[[2, 0, 0], [1, -1, 0], [0, 1, 3]]";
        for (String start : List.of(
                "n = 5; B = 2*", "name = 'c'; B = 2*", "v = [1, 2], B = 2*", "a = 2; B = a*", "scale = 2; B = ")) {
            assertEquals(BASIS, lattice(start + halved).basis(), start);
        }
        assertNoted("'n' (line 1) is not used", "n = 5; B = 2*" + halved);
        assertNoted("'unit' (line 1) is not used", "unit = 'c'; B = 2*" + halved);
    }

    @Test
    void whatIsAssumedOrSkippedIsSaid() {
        assertNoted("taken as a factor", "2.0\n" + HALVED);
        assertNoted("taken as the number of rows", "3\n" + ROWS);
        assertNoted("'a' (line 1) is not used", "a = 3.5\n" + ROWS);
        assertNoted("taken as a title", "in units of the edge\n" + ROWS);
        assertNoted("in bohr", "CELL_PARAMETERS bohr\n" + ROWS);
        assertNoted("in bohr", "CELL_PARAMETERS (alat=  2.00000000)\n" + HALVED);
        assertNoted("in bohr", "&SYSTEM\n ibrav=0, celldm(1)=2.d0, nat=1 ! A=5\n/\ncell_parameters alat\n" + HALVED);
        assertNoted("velocities", "t\n1\n" + ROWS + SITE + "\n0 0 0\n");
        assertTrue(lattice(CELL + "_space_group_IT_number 194").notes().get(0).contains("not checked"));
    }

    @Test
    void aCellWithSeveralSitesIsRefused() {
        assertRefusal("line 7: the cell holds 3 sites", "t\n1\n" + ROWS + "Si O\n1 2\nDirect\n0 0 0\n");
        assertRefusal("a site more than the 1 announced", "t\n1\n" + ROWS + SITE + "0.5 0.5 0.5\n");
        assertRefusal("holds 2 sites", "2\nLattice=\"1 0 0 0 1 0 0 0 1\"\nC 0 0 0\nC 0.5 0.5 0.5");
        assertRefusal("holds 2 sites", "&system nat=2/\nCELL_PARAMETERS angstrom\n" + ROWS);
        assertRefusal("holds 2 sites", "CELL_PARAMETERS\n" + ROWS + "ATOMIC_POSITIONS (alat)\nC 0 0 0\nC 1 1 1");
        assertRefusal("holds 2 sites", "{\"lattice\": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], \"sites\": [{}, {}]}");
        assertRefusal("holds 2 sites", CELL + ATOMS + "Na 0 0 0\nCl 0.5 0.5 0.5");
        assertRefusal("holds 2 sites", CELL + OPERATIONS + ATOMS + "Mg 0.333 0.667 0.25");
    }

    /** The nearest neighbours tell the lattice, whichever basis is taken. */
    @Test
    void aCentredCellGivesItsPrimitiveCell() {
        String cube = CELL.replace("_c 3", "_c 2").replace("120", "90") + "_symmetry_space_group_name_H-M ";
        assertEquals(12, vectorsOfSquaredLength(2, cube + "'F m -3 m'"));
        assertEquals(8, vectorsOfSquaredLength(3, cube + "'I m -3 m'"));
        assertEquals(
                4,
                vectorsOfSquaredLength(1, CELL + OPERATIONS + "x+1/2,1/2+y,z")
                        + vectorsOfSquaredLength(3, CELL + OPERATIONS + "x+1/2,1/2+y,z"));
        assertEquals(6, vectorsOfSquaredLength(7.0 / 3, CELL + "_space_group_name_H-M_alt 'R -3 m'"));
    }

    private static int vectorsOfSquaredLength(double square, String text) {
        Mat basis = lattice(text).basis();
        int found = 0;
        for (int k = 0; k < 7 * 7 * 7; k++) {
            Vec vector = basis.at(Vec.of(k % 7 - 3, k / 7 % 7 - 3, k / 49 - 3));
            if (Math.abs(vector.dot(vector).doubleValue() - square) < 1e-12) found++;
        }
        return found;
    }

    @Test
    void whatCouldBeMisreadIsRefused() {
        assertRefusal("LAMMPS", "ITEM: BOX BOUNDS xy xz yz pp pp pp\n0 5 1\n0 4 0\n-1 1 1");
        assertRefusal("LAMMPS", "0 5 xlo xhi\n0 4 ylo yhi\n0 1 zlo zhi");
        assertRefusal("HOOMD pos", "boxMatrix 1 0 0 0 1 0 0 0 1\nA 0 0 0");
        assertRefusal("no basis found", "just words");
        assertRefusal("its value is not given", "CELL_PARAMETERS alat\n" + ROWS);
        assertRefusal("expected the unit", "CELL_PARAMETERS nm\n" + ROWS);
        assertRefusal("ibrav", "&SYSTEM\nibrav = 2, A = 5\n/");
        assertRefusal("a second cell", ("CELL_PARAMETERS\n" + ROWS).repeat(2));
        assertRefusal("a second cell", ("t\n1\n" + ROWS + SITE).repeat(2));
        assertRefusal("a second cell", "1\nLattice=\"1 0 0 0 1 0 0 0 1\"\nC 0 0 0\n".repeat(2));
        assertRefusal("a second cell", CELL.repeat(2));
        assertRefusal("does not repeat", "Lattice=\"1 0 0 0 1 0 0 0 1\" pbc=\"T T F\"");
        assertRefusal("no cell", "3\nwater\nO 0 0 0.12\nH 0 0.76 -0.47\nH 0.1 -0.76 -0.47");
        assertRefusal("must be positive", "t\n0\n" + ROWS + SITE);
        assertRefusal("must be positive", "-48\n" + HALVED);
        assertRefusal("only a factor", "[[2, 0, 0], [1, -1, 0], [0, 1, 3]]^2");
        assertRefusal("only a factor", "1 + [[2, 0, 0], [1, -1, 0], [0, 1, 3]]");
        assertRefusal("'a' is neither", "a {{2, 0, 0}, {1, -1, 0}, {0, 1, 3}}");
        assertRefusal("unexpected '/'", "N[{{2, 0, 0}, {1, -1, 0}, {0, 1, 3}}] // Inverse");
        assertRefusal("might change this list", "inv([2 0 0; 1 -1 0; 0 1 3])");
        assertRefusal("further rows", "2*[2 0 0; 1 -1 0; 0 1 3]\n1 1 1");
        assertRefusal("uncertainty", "2.05(3) 0 0\n0 1 0\n0 0 1");
        assertRefusal("radians", "2 2 2 1.57 1.57 1.57");
        assertRefusal("flat cell", "2 2 2 120 120 120");
        assertRefusal("flat cell", "2 2 2 30 30 90");
        assertRefusal("less than 180", "2 2 2 90 90 270");
    }

    @Test
    void damagedFilesAreReadOrRefused() {
        List<String> samples = Stream.of(
                        bases(),
                        cells(),
                        Specimen.in("lattices").stream().map(Specimen::text).toList())
                .flatMap(List::stream)
                .toList();
        Pattern token = Pattern.compile("[\\w.]+|(?s:.)");
        List<String> splinters = Stream.concat(
                        token.matcher(String.join("", samples)).results().map(MatchResult::group),
                        Stream.of("1e400", "1e-400", "99999999999999999999", "1/0", "°", "?", "\n;\n"))
                .distinct()
                .toList();
        Random random = new Random(10);
        for (int round = 0; round < 3000 * Integer.getInteger("critlat.fuzz", 1); round++) {
            List<String> tokens = new ArrayList<>(token.matcher(samples.get(round % samples.size()))
                    .results()
                    .map(MatchResult::group)
                    .toList());
            for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
                int at = random.nextInt(tokens.size());
                int cut = random.nextInt(8) == 0 ? random.nextInt(tokens.size() - at + 1) : random.nextInt(2);
                tokens.subList(at, at + cut).clear();
                if (random.nextBoolean()) tokens.add(at, splinters.get(random.nextInt(splinters.size())));
            }
            String text = String.join("", tokens);
            try {
                assertFalse(lattice(text).basis().det().isZero(), text);
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().matches("(?s)file\\P{Cc}{10,}"), refusal.getMessage());
            } catch (RuntimeException crash) {
                throw new AssertionError("crashed on:\n" + text, crash);
            }
        }
    }

    private static void assertNoted(String note, String text) {
        LatticeInput input = lattice(text);
        assertEquals(BASIS, input.basis());
        assertTrue(input.notes().toString().contains(note), input.notes().toString());
    }

    private static void assertRefusal(String cause, String text) {
        assertRefused(cause, () -> lattice(text));
    }
}
