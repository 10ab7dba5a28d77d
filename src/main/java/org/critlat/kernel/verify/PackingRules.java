package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;

/** Confirms that the lattice packs, and all that the certificate says of it. */
final class PackingRules {
    private PackingRules() {}

    /** Returns the short basis. */
    static Mat lattice(Body body, Statement.Placement lattice) {
        Mat change = lattice.reduction();
        boolean unimodular = change.entries().stream().allMatch(Real::isInteger)
                && change.det().abs().equals(Real.ONE);
        unless(unimodular, "lattice.reduction", "it is not a unimodular integer matrix");
        Mat basis = change.multiply(lattice.basis());
        unless(!basis.det().isZero(), "lattice.basis", "it is singular");
        LatticePoints points = LatticePoints.of(body, basis.multiply(body.toFrame()));
        if (!points.isAdmissible()) {
            String point = points.inside().get(0).entries().toString();
            throw new Rejection("lattice.basis", "it does not pack: the point " + point + " is inside P - P");
        }
        unless(
                points.onBoundary().equals(lattice.contacts()),
                "lattice.contacts",
                "they are not the lattice's contacts");
        return basis;
    }

    static void density(Statement.Density density, Real volume, Mat basis) {
        Real exact = density.exact();
        boolean right = exact.multiply(basis.det().abs()).compareTo(volume) == 0;
        unless(right, "density.exact", "it is not the volume over the determinant");

        BigDecimal decimal = new BigDecimal(density.decimal());
        boolean cutOff =
                exact.compareTo(Real.of(decimal)) >= 0 && exact.compareTo(Real.of(decimal.add(decimal.ulp()))) < 0;
        unless(cutOff, "density.decimal", "it is not the density, cut off");

        List<BigInteger> coefficients = density.polynomial();
        Polynomial p = new Polynomial(coefficients.stream().map(Real::of).toList());
        boolean fits = p.degree() > 0 && p.degree() <= exact.field().size();
        unless(fits, "density.polynomial", "its degree is not between 1 and that of the density's field");
        unless(p.evaluate(exact).isZero(), "density.polynomial", "the density is not its root");
    }

    /** No claim rests on the derivation, but a reader should be able to believe it too. */
    static void derivation(Body body, Statement.Steps steps, Mat basis, Statement.Placement lattice) {
        Selection selection = steps.selection();
        int[] facets = selection.facets().stream().mapToInt(f -> f).toArray();
        boolean fits = facets.length == selection.kind().size() && Shapes.inRange(facets, body.size());
        unless(fits, "derivation.selection", "it is not one facet for each test point");
        int dimension = steps.directions().size();
        unless(dimension <= 3 && steps.parameters().size() == dimension, "derivation", "wrong number of parameters");

        Mat origin = steps.origin().multiply(body.toFrame());
        List<Mat> directions =
                steps.directions().stream().map(d -> d.multiply(body.toFrame())).toList();
        for (int position = 0; position < facets.length; position++) {
            Mat equation = selection.equation(position, body.normals().get(facets[position]));
            boolean solves = equation.dot(origin).compareTo(Real.ONE) == 0
                    && directions.stream().allMatch(d -> equation.dot(d).isZero());
            unless(solves, "derivation", "the space of R1 leaves the plane of test point " + position);
            boolean touches = lattice.contacts().contains(selection.kind().vector(position));
            unless(touches, "derivation", "test point " + position + " is no contact");
        }
        AffineSpace space = new AffineSpace(steps.origin(), steps.directions(), List.of());
        unless(space.at(steps.parameters()).equals(basis), "derivation.parameters", "they do not give the short basis");
        unless(space.isFlatBottom(basis), "derivation.directions", "the determinant is not least along them");
    }
}
