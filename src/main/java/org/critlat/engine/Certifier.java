package org.critlat.engine;

import java.math.BigDecimal;
import java.util.List;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.exact.Derivation;
import org.critlat.kernel.certificate.Argument;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.jspecify.annotations.Nullable;

/** Puts a packing and a proof together as a certificate, for the checker to accept or not. */
final class Certifier {
    private static final int PLACES = 40;

    private Certifier() {}

    /** @param upper the bound of a bounded claim */
    static Statement assemble(
            Problem problem, PackedLattice packing, Claim claim, @Nullable Real upper, @Nullable Argument proof) {
        Polyhedron polytope = problem.polytope();
        Real density = packing.density();
        String decimal =
                new BigDecimal(density.multiply(Real.of(10).pow(PLACES)).floor(), PLACES).toPlainString();
        Derivation d = packing.derivation();
        return new Statement(
                "",
                claim,
                new Statement.Shape(polytope, Bracket.of(problem.volume())),
                new Statement.Density(density, decimal, MinimalPolynomial.of(density), upper),
                new Statement.Placement(packing.basis(), packing.reduction(), packing.contacts(), List.of()),
                d == null ? null : new Statement.Steps(d.selection(), d.origin(), d.directions(), d.parameters()),
                new Statement.Difference(
                        problem.difference().pairs(),
                        problem.difference().polytope().facets(),
                        problem.body().frame()),
                proof);
    }
}
