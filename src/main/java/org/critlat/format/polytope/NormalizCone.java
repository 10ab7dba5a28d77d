package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.expression.Arithmetic;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.format.polytope.NormalizMatrix.MatrixRow;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/**
 * What Normaliz's matrices mean. A polyhedron in 3-space has a last column more: a denominator or a constant. A cone in
 * 4-space stands for its section where the grading is 1. Constraints cut what generators span.
 */
final class NormalizCone {
    static final String TYPES = "cone|integral_closure|extreme_rays|subspace|polytope|vertices|grading|dehomogenization"
            + "|(?:strict_)?signs|(?:inhom_|strict_)?inequalities|support_hyperplanes|(?:inhom_)?equations";

    /** Rows of one type, kept until the grading, which may come last, has said what they mean. */
    private record Matrix(Line line, String type, List<MatrixRow> rows) {}

    private final Draft draft;
    private final Arithmetic arithmetic;
    private final List<Matrix> matrices = new ArrayList<>();
    private int rows;
    private boolean strict;
    private List<Real> grading = List.of();

    NormalizCone(Draft draft) {
        this.draft = draft;
        arithmetic = draft.scope().arithmetic();
    }

    /** How many more columns a type has than the space has dimensions. */
    static int extraColumns(String type) {
        return type.equals("polytope") ? -1 : type.equals("vertices") || type.startsWith("inhom") ? 1 : 0;
    }

    void add(Line line, String type, List<MatrixRow> own) {
        matrices.add(new Matrix(line, type, own));
        strict |= type.startsWith("strict");
        rows += Math.max(1, own.size());
        Limit.ROWS.check(rows);
    }

    /** The form, whose constant is last, stands in a relation to 0. Between integers, less means at least 1 less. */
    void constrain(Line line, List<Real> form, String relation) {
        List<Real> row = new ArrayList<>(
                relation.startsWith("<") ? form.stream().map(Real::negate).toList() : form);
        int last = row.size() - 1;
        if (relation.equals("<") || relation.equals(">")) {
            row.set(last, row.get(last).subtract(Real.ONE));
            strict = true;
        }
        String type = relation.equals("=") ? "equations" : "inequalities";
        boolean homogeneous = last == 4 && row.get(last).isZero();
        add(
                line,
                homogeneous ? type : "inhom_" + type,
                List.of(new MatrixRow(line, homogeneous ? row.subList(0, last) : row)));
    }

    void finish(int space) {
        if (space == 0) throw new InputException("the file has no matrix that shows its dimension");
        boolean homogeneous = !strict && matrices.stream().noneMatch(matrix -> extraColumns(matrix.type()) > 0);
        for (Matrix matrix : matrices) {
            switch (matrix.type()) {
                case "grading" -> grading = grading.isEmpty() ? first(matrix) : grading;
                case "dehomogenization" -> grading = first(matrix);
                case "total_degree" -> grading = Collections.nCopies(space, Real.ONE);
                case "polytope" -> grading = unit(space, space - 1, Real.ONE);
                default -> {}
            }
        }
        if (space == 4 && !homogeneous) Refusals.requireDimension(space);
        if (space == 3 && homogeneous) {
            if (matrices.stream().anyMatch(matrix -> matrix.type().equals("polytope"))) Refusals.requireDimension(2);
            throw new InputException(
                    "the polyhedron is unbounded: it is a cone in 3-space; give vertices, or inhom_inequalities");
        }
        // In 3-space a grading only sorts lattice points.
        if (space == 3) grading = unit(4, 3, Real.ONE);
        if (grading.stream().allMatch(Real::isZero)) {
            throw new InputException(
                    "wrong dimension: this is a cone in 4-space, and no grading cuts a 3-polytope from it");
        }
        if (grading.stream().filter(x -> !x.isZero()).count() > 1)
            draft.notes().add("the section of the cone at degree 1 is read, without its coordinate " + (height() + 1));
        if (strict) draft.notes().add("a strict inequality is read as Normaliz reads it: a < b means a <= b - 1");
        // Without generators or inequalities, Normaliz takes the positive orthant.
        if (matrices.stream().allMatch(matrix -> matrix.type().matches(".*equations|grading|dehom.*|total_degree")))
            matrices.add(new Matrix(new Line(0, ""), "nonnegative", List.of()));
        for (Matrix matrix : matrices) matrix.line().run(() -> read(matrix, space));
        draft.cutPointsByHalfspaces();
    }

    private static List<Real> first(Matrix matrix) {
        if (matrix.rows().size() != 1) throw matrix.line().error(matrix.type() + " takes one row");
        return matrix.rows().get(0).entries();
    }

    private static List<Real> unit(int size, int at, Real value) {
        return IntStream.range(0, size)
                .mapToObj(k -> k == at ? value : Real.ZERO)
                .toList();
    }

    private void read(Matrix matrix, int space) {
        String type = matrix.type();
        if (type.matches("grading|dehomogenization|total_degree")) return;
        if (type.equals("nonnegative") || type.endsWith("signs")) {
            List<Real> signs = type.equals("nonnegative") ? Collections.nCopies(space, Real.ONE) : first(matrix);
            for (int k = 0; k < space; k++) {
                if (!signs.get(k).isZero()) addRow(type, new MatrixRow(matrix.line(), unit(space, k, signs.get(k))));
            }
        } else {
            for (MatrixRow row : matrix.rows()) row.line().run(() -> addRow(type, row));
        }
    }

    private void addRow(String type, MatrixRow row) {
        List<Real> entries = new ArrayList<>(row.entries());
        if (entries.size() == 3) entries.add(Real.of(type.equals("polytope") ? 1 : type.startsWith("strict") ? -1 : 0));
        int height = height();
        if (type.equals("subspace")) throw Refusals.unbounded(0, "line");
        if (type.matches("cone|integral_closure|extreme_rays|polytope|vertices")) {
            Real degree = Real.ZERO;
            for (int k = 0; k < 4; k++) {
                if (!grading.get(k).isZero())
                    degree = arithmetic.add(degree, arithmetic.multiply(grading.get(k), entries.get(k)));
            }
            entries.remove(height);
            draft.addHomogeneous(degree, Vec.of(entries));
        } else {
            // On the section, the coordinate that is left out follows from the others.
            Real constant = arithmetic.multiply(entries.get(height), arithmetic.inverse(grading.get(height)));
            for (int k = 0; k < 4; k++) {
                if (!grading.get(k).isZero())
                    entries.set(
                            k,
                            arithmetic.add(
                                    entries.get(k),
                                    arithmetic
                                            .multiply(constant, grading.get(k))
                                            .negate()));
            }
            entries.remove(height);
            draft.addConstraint(row.line(), constant, Vec.of(entries), type.endsWith("equations"));
        }
    }

    /** The last coordinate on which the grading depends. */
    private int height() {
        int height = 3;
        while (grading.get(height).isZero()) height--;
        return height;
    }
}
