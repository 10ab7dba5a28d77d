package org.critlat.catalogue;

import java.util.List;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.lattice.Lattices;
import org.critlat.format.text.Sources;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;

/**
 * The table in section 5 of the paper, for comparison only. Each entry is a lattice file under polytopes/paper/, whose
 * comments give the density, the printed decimal and the misprints.
 */
public final class PaperTable {
    /**
     * One solid's entry. Misprints are corrected in all but the decimal.
     *
     * @param printedForm the closed form; it may use {@code volume}, and {@code det} for that of the printed basis
     * @param lattice a packing lattice of the built-in polytope
     * @param misprints a sentence for each
     */
    public record Row(String printedForm, Real density, String printedDecimal, Mat lattice, List<String> misprints) {}

    private PaperTable() {}

    /**
     * The entry's numbers lie in the given field or a tower on top of it.
     *
     * @throws InputException if the table has no such solid
     */
    public static Row row(String name, Field over) {
        return InputException.within(name, 0, () -> {
            String listed = Names.resolve(name)
                    .filter(BuiltIns.paper()::contains)
                    .orElseThrow(() -> new InputException("not in the paper's table"));
            String text = Sources.resource("paper/" + listed + ".lattice");
            Tower tower = new Tower(over);
            Scope scope = new Scope(tower);
            Mat lattice = Lattices.basis(text, scope);
            String form = tagged(text, "density").get(0);
            if (form.contains("volume"))
                scope.define(
                        "volume", tower.adopt(BuiltIns.load(listed).polytope().volume()));
            return new Row(form, scope.value(form), tagged(text, "printed").get(0), lattice, tagged(text, "misprint"));
        });
    }

    private static List<String> tagged(String text, String tag) {
        String prefix = "# " + tag + ": ";
        return text.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }
}
