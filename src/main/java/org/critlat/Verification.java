package org.critlat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.critlat.engine.Solution.Grade;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.verify.Census;
import org.critlat.kernel.verify.Verified;

/** What the checker has proved from a certificate. */
public final class Verification {
    private final String name;
    private final Verified verified;

    Verification(String name, Verified verified) {
        this.name = name;
        this.verified = verified;
    }

    /** The claim that holds; never {@link Status#NUMERIC}. */
    public Status status() {
        return Status.of(Grade.of(verified.claim()));
    }

    /** The polytope that the claim is about. Compare its vertices with those you expect, since its name proves nothing. */
    public Polytope polytope() {
        return new Polytope(new PolytopeInput(name, verified.solid(), false, List.of(), "certificate"));
    }

    /**
     * A density that is proved to be attained. For a polytope it is exactly that of the certificate's lattice. For a
     * {@linkplain Polytope#isCurved() curved} body it is a rational lower bound on that. It is the greatest density only if
     * the status is {@link Status#OPTIMAL}; otherwise the greatest lies from this to {@link #upperBound()}.
     */
    public ExactNumber density() {
        return new ExactNumber(verified.density());
    }

    /** No lattice packing is denser than this: the density itself if that is optimal, and 1 if nothing less is proved. */
    public ExactNumber upperBound() {
        return new ExactNumber(verified.upper());
    }

    /** Whether the critical lattices are proved to be finitely or infinitely many. Only an optimum has any. */
    public Optional<CriticalLattices.Kind> criticalKind() {
        return Optional.ofNullable(verified.census()).map(CriticalLattices::kind);
    }

    /** Their number, if that is proved to be finite. */
    public OptionalInt criticalCount() {
        Census census = verified.census();
        return census == null ? OptionalInt.empty() : CriticalLattices.count(census);
    }

    /** The published results that the proof uses, described for people. */
    public List<String> lemmas() {
        return verified.lemmas();
    }

    @Override
    public String toString() {
        return name + ": " + status() + ", verified";
    }
}
