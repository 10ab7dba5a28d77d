package org.critlat.kernel.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import org.critlat.kernel.number.Real;

/** An exact 3 by 3 matrix, by rows. As a lattice basis, each row is a basis vector. */
public record Mat(Vec a, Vec b, Vec c) {
    public static final Mat IDENTITY = new Mat(Vec.of(1, 0, 0), Vec.of(0, 1, 0), Vec.of(0, 0, 1));

    public static Mat of(List<Vec> rows) {
        return new Mat(rows.get(0), rows.get(1), rows.get(2));
    }

    /** From nine entries, row by row. */
    public static Mat ofEntries(List<Real> entries) {
        return new Mat(Vec.of(entries), Vec.of(entries.subList(3, 6)), Vec.of(entries.subList(6, 9)));
    }

    public Vec row(int i) {
        return i == 0 ? a : i == 1 ? b : c;
    }

    public List<Vec> rows() {
        return List.of(a, b, c);
    }

    /** The nine entries, row by row. */
    public List<Real> entries() {
        return List.of(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    public Box[] boxes() {
        return new Box[] {a.box(), b.box(), c.box()};
    }

    public Mat map(UnaryOperator<Real> f) {
        return new Mat(a.map(f), b.map(f), c.map(f));
    }

    public Mat add(Mat other) {
        return new Mat(a.add(other.a), b.add(other.b), c.add(other.c));
    }

    public Mat subtract(Mat other) {
        return new Mat(a.subtract(other.a), b.subtract(other.b), c.subtract(other.c));
    }

    public Mat scale(Real factor) {
        return map(entry -> entry.multiply(factor));
    }

    /** The combination u1 a + u2 b + u3 c of the rows: for a basis, the lattice point with coordinates u. */
    public Vec at(Vec u) {
        return a.scale(u.x()).add(b.scale(u.y())).add(c.scale(u.z()));
    }

    /** This matrix times a column. */
    public Vec apply(Vec column) {
        return new Vec(a.dot(column), b.dot(column), c.dot(column));
    }

    public Mat multiply(Mat right) {
        return new Mat(right.at(a), right.at(b), right.at(c));
    }

    public Mat transpose() {
        return new Mat(new Vec(a.x(), b.x(), c.x()), new Vec(a.y(), b.y(), c.y()), new Vec(a.z(), b.z(), c.z()));
    }

    /** Compares values, where {@link #equals} compares representations. It throws if one can be told neither way. */
    public boolean hasValueOf(Mat other) {
        return a.compareTo(other.a) == 0 && b.compareTo(other.b) == 0 && c.compareTo(other.c) == 0;
    }

    public Real det() {
        return a.dot(b.cross(c));
    }

    /** The gradient of the determinant. */
    public Mat cofactors() {
        return new Mat(b.cross(c), c.cross(a), a.cross(b));
    }

    /** The sum of the products of corresponding entries. */
    public Real dot(Mat other) {
        return a.dot(other.a).add(b.dot(other.b)).add(c.dot(other.c));
    }

    /** The second derivative of the determinant at this matrix, in two directions. */
    public Real hessian(Mat p, Mat q) {
        return a.dot(p.b.cross(q.c).add(q.b.cross(p.c)))
                .add(b.dot(p.c.cross(q.a).add(q.c.cross(p.a))))
                .add(c.dot(p.a.cross(q.b).add(q.a.cross(p.b))));
    }

    public Mat inverse() {
        return cofactors().transpose().scale(det().inverse());
    }
}
