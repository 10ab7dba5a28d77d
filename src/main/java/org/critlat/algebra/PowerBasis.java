package org.critlat.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** Writes the numbers of a field as polynomials in any one that generates it over a lower field of its tower. */
public final class PowerBasis {
    private final Real generator;
    private final Field low;
    private final Field high;
    /** For each monomial of the high field over the low, its polynomial. */
    private final List<Polynomial> monomials;

    private PowerBasis(Real generator, Field low, Field high, List<Polynomial> monomials) {
        this.generator = generator;
        this.low = low;
        this.high = high;
        this.monomials = monomials;
    }

    /** Over Q, with a small combination of the tower's generators. */
    static PowerBasis of(Field field) {
        for (int weight = 1; ; weight++) {
            Real sum = Real.ZERO;
            for (Field step : field.tower()) sum = sum.multiply(weight).add(step.generator());
            Optional<PowerBasis> basis = of(sum, Field.Q, field);
            if (basis.isPresent()) return basis.get();
        }
    }

    /** By Gauss and Jordan's elimination; empty if the number does not generate the high field. */
    public static Optional<PowerBasis> of(Real generator, Field low, Field high) {
        int n = high.size() / low.size();
        // A row holds the coordinates of a number, and from index n on its polynomial.
        List<Polynomial> rows = new ArrayList<>();
        Real power = Real.ONE;
        for (int k = 0; k < n; k++) {
            if (k > 0) power = power.multiply(generator);
            List<Real> row = coordinates(power, low, high);
            row.addAll(Collections.nCopies(k, Real.ZERO));
            row.add(Real.ONE);
            rows.add(new Polynomial(row));
        }
        for (int column = 0; column < n; column++) {
            int at = column;
            while (at < n && rows.get(at).get(column).equals(Real.ZERO)) at++;
            if (at == n) return Optional.empty();
            Collections.swap(rows, at, column);
            Meter.charge(40L * n * n);
            int cleared = column;
            Polynomial pivot =
                    rows.get(column).multiply(rows.get(column).get(column).inverse());
            rows.replaceAll(
                    row -> Polynomials.sum(row, pivot.multiply(row.get(cleared).negate())));
            rows.set(column, pivot);
        }
        rows.replaceAll(row -> new Polynomial(row.coefficients().subList(n, row.degree() + 1)));
        return Optional.of(new PowerBasis(generator, low, high, rows));
    }

    Real generator() {
        return generator;
    }

    /** The polynomial over the low field, of least degree, whose value at the generator is this number. */
    public Polynomial express(Real x) {
        List<Real> coordinates = coordinates(x, low, high);
        Polynomial sum = Polynomial.of();
        for (int k = 0; k < monomials.size(); k++)
            sum = Polynomials.sum(sum, monomials.get(k).multiply(coordinates.get(k)));
        return sum;
    }

    private static List<Real> coordinates(Real x, Field low, Field high) {
        if (high == low) return new ArrayList<>(List.of(x));
        Polynomial p = x.over(high);
        List<Real> all = new ArrayList<>();
        for (int i = 0; i < high.degree(); i++) all.addAll(coordinates(p.get(i), low, high.base()));
        return all;
    }
}
