package org.critlat;

import java.util.Optional;
import org.critlat.algebra.Decimals;
import org.critlat.engine.Solution;

/** The densest lattice packing that was found, and what is proved of it. */
public final class Packing {
    private final String name;
    private final Solution solution;

    Packing(String name, Solution solution) {
        this.name = name;
        this.solution = solution;
    }

    /** How much is proved. */
    public Status status() {
        return Status.of(solution.status());
    }

    /** The density of {@link #lattice()}; for a curved body, a rational just below it. With {@link Status#NUMERIC}, only about ten digits mean anything. */
    public ExactNumber density() {
        return new ExactNumber(solution.density());
    }

    /** No lattice packing is denser than this: the density itself if that is optimal, and 1 if nothing less is proved. */
    public ExactNumber upperBound() {
        return new ExactNumber(solution.ceiling());
    }

    /** The packing lattice, in the polytope's coordinates. */
    public Lattice lattice() {
        return new Lattice(solution.basis());
    }

    /** How many translates touch one; with {@link Status#BOUNDED} or {@link Status#NUMERIC}, how many nearly do. */
    public int contacts() {
        return solution.contacts().size();
    }

    /**
     * All lattices that are as dense. Only an {@link Status#OPTIMAL} result has them: always with {@link
     * Options#withAllLattices}, and otherwise where its proof gives them at little cost.
     */
    public Optional<CriticalLattices> criticalLattices() {
        return Optional.ofNullable(solution.listing()).map(CriticalLattices::new);
    }

    /** A certificate of the status, which the checker has accepted. There is none with {@link Status#NUMERIC}.
     */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(solution.certificate()).map(c -> new Certificate(c.named(name)));
    }

    /** Why the status is weaker than what was asked for, if it is: a time limit, for example. The text is for people. */
    public Optional<String> shortfall() {
        return Optional.ofNullable(solution.shortfall());
    }

    @Override
    public String toString() {
        return name + ": " + status() + ", density about " + Decimals.round(solution.density(), 10);
    }
}
