package org.critlat.engine;

import java.math.BigDecimal;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.certificate.Certificate;
import org.critlat.certificate.Certificate.Claim;
import org.critlat.certificate.Proof;
import org.critlat.exact.Derivation;
import org.critlat.geometry.Polytope;
import org.critlat.number.Real;
import org.jspecify.annotations.Nullable;

/** Puts a packing and a proof together as a certificate, for the checker to accept or not. */
final class Certifier {
    private static final int PLACES = 40;

    private Certifier() {}

    /** @param upper the bound of a bounded claim */
    static Certificate assemble(
            Problem problem, Packing packing, Claim claim, @Nullable Real upper, @Nullable Proof proof) {
        Polytope polytope = problem.polytope();
        Real density = packing.density();
        String decimal =
                new BigDecimal(density.multiply(Real.of(10).pow(PLACES)).floor(), PLACES).toPlainString();
        Derivation d = packing.derivation();
        return new Certificate(
                "",
                claim,
                new Certificate.Shape(polytope.vertices(), polytope.facets(), problem.volume()),
                new Certificate.Density(density, decimal, MinimalPolynomial.of(density), upper),
                new Certificate.Lattice(packing.basis(), packing.reduction(), packing.contacts()),
                d == null ? null : new Certificate.Steps(d.selection(), d.origin(), d.directions(), d.parameters()),
                new Certificate.Difference(
                        problem.difference().pairs(),
                        problem.difference().polytope().facets(),
                        problem.body().frame()),
                proof);
    }
}
