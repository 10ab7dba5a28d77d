package org.critlat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.critlat.judge.Hint;
import org.critlat.judge.Ruling;

/** The verdict on a claimed packing lattice. */
public final class Judgement {
    /** Each verdict but {@link #UNDECIDED} is proved, and the checker has confirmed it. */
    public enum Verdict {
        /** The lattice packs, and none packs more densely. */
        CRITICAL,
        /** The lattice packs, and another packs more densely. */
        NOT_CRITICAL,
        /** Two translates overlap. */
        OVERLAP,
        /** The lattice packs. Whether another is denser was not settled. */
        UNDECIDED
    }

    private final String name;
    private final Ruling judgement;

    Judgement(String name, Ruling judgement) {
        this.name = name;
        this.judgement = judgement;
    }

    /** The verdict. */
    public Verdict verdict() {
        return switch (judgement.verdict()) {
            case CRITICAL -> Verdict.CRITICAL;
            case NOT_CRITICAL -> Verdict.NOT_CRITICAL;
            case OVERLAP -> Verdict.OVERLAP;
            case UNDECIDED -> Verdict.UNDECIDED;
            case NEAR_CRITICAL -> throw new IllegalStateException("no tolerance was given");
        };
    }

    /** The polytope's volume over the claimed lattice's determinant. */
    public ExactNumber density() {
        return new ExactNumber(judgement.fit().density());
    }

    /** After an overlap, the three coordinates in the claimed basis of a translate that overlaps the polytope. */
    public Optional<List<BigInteger>> witness() {
        if (verdict() != Verdict.OVERLAP) return Optional.empty();
        return Optional.of(judgement.fit().shortest().entries().stream()
                .map(x -> x.numerator(0))
                .toList());
    }

    /** The densest packing that was found for comparison. It is present with every verdict. */
    public Optional<Packing> optimum() {
        return Optional.of(new Packing(name, judgement.optimum()));
    }

    /**
     * For a critical lattice, the place of its class among the {@linkplain CriticalLattices#classes() classes} of the
     * {@link #optimum()}, from 0, if that has a finite list.
     */
    public OptionalInt latticeClass() {
        return judgement.latticeClass();
    }

    /**
     * Sentences that say how the lattice resembles a critical one, and to within what: transposed, turned, scaled or
     * rounded. Their wording may change, and none is a verdict.
     */
    public List<String> hints() {
        return Hint.sentences(judgement.hints());
    }

    /** A certificate that the claimed lattice is critical, if it is. */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(judgement.certificate()).map(c -> new Certificate(c.named(name)));
    }

    @Override
    public String toString() {
        return name + ": " + verdict();
    }
}
