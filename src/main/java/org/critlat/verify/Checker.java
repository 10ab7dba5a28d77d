package org.critlat.verify;

import static org.critlat.certificate.Rejection.unless;

import java.util.function.Supplier;
import org.critlat.certificate.Certificate;
import org.critlat.certificate.Certificate.Claim;
import org.critlat.certificate.Proof;
import org.critlat.certificate.Rejection;
import org.critlat.geometry.Body;
import org.critlat.geometry.Mat;
import org.critlat.geometry.Polytope;
import org.critlat.number.Real;
import org.critlat.work.Job;
import org.jspecify.annotations.Nullable;

/** Checks a certificate against docs/certificate.md. It believes nothing in it, and never searches. */
public final class Checker {
    private Checker() {}

    /**
     * Returns what is proved.
     *
     * @throws Rejection unless the certificate proves its claim
     */
    public static Verified check(Certificate c, Job job) {
        Polytope polytope = at("polytope", () -> Shapes.polytope(c.polytope(), job));
        Body body = at("difference", () -> Shapes.difference(polytope, c.difference(), job));
        Mat basis = at("lattice.basis", () -> Packing.lattice(body, c.lattice()));
        Real upper = at("density", () -> {
            Packing.density(c.density(), c.polytope().volume(), basis);
            return upper(c);
        });
        Certificate.Steps steps = c.derivation();
        if (steps != null) {
            at("derivation", () -> {
                Packing.derivation(body, steps, basis, c.lattice());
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
    private static Real upper(Certificate c) {
        Real given = c.density().upper();
        unless((given != null) == (c.claim() == Claim.BOUNDED), "density.upper", "it belongs to bounded claims, only");
        if (given == null) return c.claim() == Claim.OPTIMAL ? c.density().exact() : Real.ONE;
        boolean sensible =
                given.isRational() && given.compareTo(c.density().exact()) >= 0 && given.compareTo(Real.ONE) <= 0;
        unless(sensible, "density.upper", "it is not a rational between the density and 1");
        return given;
    }

    private static @Nullable Coverage optimality(Certificate c, Body body, Mat basis, Real upper, Job job) {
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
