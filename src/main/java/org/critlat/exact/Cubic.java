package org.critlat.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.algebra.Multivariate;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** The determinant on an affine space of matrices, as a polynomial in up to three parameters. */
public record Cubic(int parameters, Multivariate polynomial) {
    /** det(origin + t_1 direction_1 + ...), expanded row by row. */
    public static Cubic of(Mat origin, List<Mat> directions) {
        List<Mat> parts = new ArrayList<>(List.of(origin));
        List<Multivariate> factors = new ArrayList<>(List.of(Multivariate.of(Real.ONE)));
        parts.addAll(directions);
        for (int k = 0; k < directions.size(); k++) factors.add(Multivariate.variable(k));
        Multivariate sum = Multivariate.ZERO;
        for (int i = 0; i < parts.size(); i++) {
            for (int j = 0; j < parts.size(); j++) {
                Vec normal = parts.get(i).a().cross(parts.get(j).b());
                Multivariate monomial = factors.get(i).multiply(factors.get(j));
                for (int k = 0; k < parts.size(); k++) {
                    Real coefficient = normal.dot(parts.get(k).c());
                    sum = sum.add(monomial.multiply(factors.get(k)).multiply(coefficient));
                }
            }
        }
        return new Cubic(directions.size(), sum);
    }

    /** The Hessian of det at a matrix, in up to three directions. The rest is filled from the unit matrix. */
    static Mat hessian(Mat at, List<Mat> directions) {
        List<Real> entries = new ArrayList<>(Mat.IDENTITY.entries());
        for (int i = 0; i < directions.size(); i++) {
            for (int j = 0; j < directions.size(); j++)
                entries.set(3 * i + j, at.hessian(directions.get(i), directions.get(j)));
        }
        return Mat.ofEntries(entries);
    }

    /** For display, with one letter for each parameter; the polynomial is the only value. */
    public ClosedForms.Named written(List<String> letters) {
        return ClosedForms.polynomial(polynomial, letters);
    }

    List<Multivariate> gradient() {
        return IntStream.range(0, parameters).mapToObj(polynomial::derivative).toList();
    }
}
