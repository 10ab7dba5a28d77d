package org.critlat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.critlat.engine.Listing;
import org.critlat.kernel.verify.Census;

/** All the lattices that pack a polytope most densely. */
public final class CriticalLattices {
    /** The checker's verdict. */
    public enum Kind {
        /** There are finitely many, and all are known. */
        FINITE,
        /** There are infinitely many, as a segment of them shows. */
        INFINITE,
        /** Neither is proved. */
        UNDECIDED
    }

    private final Listing listing;

    CriticalLattices(Listing listing) {
        this.listing = listing;
    }

    static Kind kind(Census census) {
        return census instanceof Census.Finite
                ? Kind.FINITE
                : census instanceof Census.Infinite ? Kind.INFINITE : Kind.UNDECIDED;
    }

    static OptionalInt count(Census census) {
        return census instanceof Census.Finite list ? OptionalInt.of(list.count()) : OptionalInt.empty();
    }

    /** Which of the three holds. */
    public Kind kind() {
        return kind(listing.census());
    }

    /** How many there are, if finitely many. */
    public OptionalInt count() {
        return count(listing.census());
    }

    /**
     * Each lattice once, if there are finitely many, and otherwise none. A class holds those that the linear symmetries of
     * P - P carry to each other. The first of the first is {@link Packing#lattice()}.
     */
    public List<List<Lattice>> classes() {
        return listing.classes().stream()
                .map(c -> c.reducedBases().stream().map(Lattice::new).toList())
                .toList();
    }

    /** Two bases between which every basis is critical, if there are infinitely many, and otherwise none. */
    public List<Lattice> segment() {
        return listing.census() instanceof Census.Infinite ends
                ? List.of(new Lattice(ends.from()), new Lattice(ends.to()))
                : List.of();
    }

    /** Why it is undecided, if it is. The text is for people. */
    public Optional<String> message() {
        return listing.census() instanceof Census.Undecided open ? Optional.of(open.reason()) : Optional.empty();
    }

    @Override
    public String toString() {
        return kind() + (listing.census() instanceof Census.Finite list ? ", " + list.count() : "");
    }
}
