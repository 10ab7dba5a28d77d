package org.critlat.kernel.verify;

import static org.critlat.kernel.certificate.Rejection.unless;

import java.util.function.Supplier;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/** Checks a certificate against docs/certificate.md. It believes nothing in it, and never searches. */
public final class Checker {
    private Checker() {}

    /**
     * Returns what is proved.
     *
     * @throws Rejection unless the certificate proves its claim
     */
    public static Verified check(Statement c, Job job) {
        Polyhedron polytope = at("polytope", () -> Shapes.polytope(c.polytope(), job));
        Body body = at("difference", () -> Shapes.difference(polytope, c.difference(), job));
        Mat basis = at("lattice.basis", () -> PackingRules.lattice(body, c.lattice()));
        Real upper = at("density", () -> {
            PackingRules.density(c.density(), c.polytope().volume(), basis);
            return upper(c);
        });
        Statement.Steps steps = c.derivation();
        if (steps != null) {
            at("derivation", () -> {
                PackingRules.derivation(body, steps, basis, c.lattice());
                return steps;
            });
        }
        Coverage coverage = optimality(c, body, basis, upper, job);
        return new Verified(
                c.claim(),
                polytope,
                c.density().exact(),
                upper,
                c.lattice().contacts().size(),
                coverage);
    }

    /** The density that the claim says no lattice exceeds. */
    private static Real upper(Statement c) {
        Real given = c.density().upper();
        unless((given != null) == (c.claim() == Claim.BOUNDED), "density.upper", "it belongs to bounded claims, only");
        if (given == null) return c.claim() == Claim.OPTIMAL ? c.density().exact() : Real.ONE;
        boolean sensible =
                given.isRational() && given.compareTo(c.density().exact()) >= 0 && given.compareTo(Real.ONE) <= 0;
        unless(sensible, "density.upper", "it is not a rational between the density and 1");
        return given;
    }

    private static @Nullable Coverage optimality(Statement c, Body body, Mat basis, Real upper, Job job) {
        Proof proof = c.proof();
        if (upper.equals(Real.ONE)) {
            unless(proof == null, "proof", "left over: no packing is denser than 1");
            return null;
        }
        if (proof == null) throw new Rejection("proof", "missing");
        return at("proof", () -> {
            Real least = c.claim() == Claim.OPTIMAL
                    ? basis.det().abs()
                    : c.polytope().volume().divide(upper);
            return new Walk(body, least.multiply(body.toFrame().det()), proof.symmetries(), job).cover(proof);
        });
    }

    /** Numbers that cannot be combined, or whose sign cannot be decided, prove nothing. */
    private static <T> T at(String place, Supplier<T> part) {
        try {
            return part.get();
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw new Rejection(place, String.valueOf(e.getMessage()));
        }
    }
}
