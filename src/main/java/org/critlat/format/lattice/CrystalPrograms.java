package org.critlat.format.lattice;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;
import org.critlat.format.text.Line;

/** Programs whose crystal files are not read, though a block of basis vectors from one may pass for three rows. */
public final class CrystalPrograms {
    private static final int SEARCHED = 2000;

    private record Mark(String program, Pattern line, String advice) {
        Mark(String program, String line, String advice) {
            this(program, Pattern.compile("(?i)" + line), advice);
        }
    }

    private static final List<Mark> MARKS = List.of(
            new Mark("FHI-aims", "lattice_vector\\s|atom_frac\\s", "its three lattice_vector lines alone"),
            new Mark(
                    "Quantum ESPRESSO",
                    "Program PWSCF|crystal axes: \\(cart",
                    "its input file, or its lattice parameter and its three crystal axes alone"),
            new Mark(
                    "CASTEP",
                    "%block\\s++(?:lattice_(?:cart|abc)|positions_)",
                    "the rows of LATTICE_CART, or the six numbers of LATTICE_ABC on one line"),
            new Mark(
                    "SIESTA",
                    "%block\\s++(?:lattice(?:vectors|parameters)|atomiccoord)",
                    "LatticeConstant and the rows of LatticeVectors alone"),
            new Mark("ABINIT", "(?:acell|rprim|xred)\\b", "the rows of rprim, each times its entry of acell"),
            new Mark("CP2K", "&(?:force_eval|subsys)\\b|&end\\s++cell", "the rows A, B and C of its CELL alone"),
            new Mark("XCrySDen", "prim(?:vec|coord)$", "the rows of PRIMVEC alone"),
            new Mark("the Protein Data Bank", "cryst1\\s", "a CIF"),
            new Mark("SHELX", "sfac\\s", "a CIF"),
            new Mark("pymatgen", "(?:Structure Summary|Full Formula \\(.*)$", "its JSON, or a POSCAR"));

    private CrystalPrograms() {}

    public static Optional<String> writer(List<Line> lines) {
        return find(lines).map(Mark::program);
    }

    /** The name of the program, and what to give instead. */
    static Optional<String> advice(List<Line> lines) {
        return find(lines).map(mark -> "a whole file of " + mark.program() + " is not read, so give " + mark.advice());
    }

    private static Optional<Mark> find(List<Line> lines) {
        return lines.stream()
                .limit(SEARCHED)
                .filter(line -> !Cells.isPlain(line.text()))
                .flatMap(line ->
                        MARKS.stream().filter(mark -> line.matcher(mark.line()).lookingAt()))
                .findFirst();
    }
}
