package org.critlat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.family.DensityPiece;
import org.critlat.family.Grid;
import org.critlat.kernel.number.Real;

/**
 * The greatest density on one piece of a parameter's range. It is proved only at the values of {@link #proofs()};
 * between them, that it is the optimum rests on the floating-point search.
 */
public final class Formula {
    private final Grid grid;
    private final DensityPiece piece;

    Formula(Grid grid, DensityPiece piece) {
        this.grid = grid;
        this.piece = piece;
    }

    /** Where the piece begins. With a {@link #shortfall()} this may be only an estimate. */
    public ExactNumber from() {
        return new ExactNumber(piece.from().estimate());
    }

    /** Where the piece ends. With a {@link #shortfall()} this may be only an estimate. */
    public ExactNumber to() {
        return new ExactNumber(piece.to().estimate());
    }

    /** A polynomial in the parameter and {@code d}, in the syntax of polytope files, that vanishes when d is the density. */
    public Optional<String> relation() {
        String parameter = grid.varied().get(0).name();
        return Optional.ofNullable(piece.relation())
                .map(relation -> ClosedForms.relation(relation, parameter, DensityPiece.DENSITY)
                        .plain());
    }

    /** The density as an expression in the parameter, if the relation has degree 1 or 2 in d. */
    public Optional<String> expression() {
        return Optional.ofNullable(piece.formula()).map(SolvedRelation::plain);
    }

    /**
     * Which real root of the {@link #relation()} the density is: 0 is the least, 1 the next, -1 the greatest and -2 the
     * next. Empty unless that is the same at all values of the piece that were solved.
     */
    public OptionalInt rootIndex() {
        Integer index = piece.rootIndex();
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** How many translates touch one inside the piece; 0 if that is not known. */
    public int contacts() {
        return piece.contacts();
    }

    /** The values inside the piece at which the relation is proved to give the optimum, each with its certificate. */
    public List<Family.Sample> proofs() {
        return piece.proofs().entrySet().stream()
                .map(proof -> {
                    Map<String, Real> values = grid.point(proof.getKey());
                    Packing packing = new Packing(grid.family().member(values).name(), proof.getValue());
                    return new Family.Sample(values, packing, null);
                })
                .toList();
    }

    /**
     * Empty if the piece has exact ends, a relation and the proofs that were asked for. Otherwise what is missing, or that there
     * is no polytope on it. The text is for people.
     */
    public Optional<String> shortfall() {
        return Optional.ofNullable(piece.message());
    }

    @Override
    public String toString() {
        return "from about " + Decimals.round(piece.from().estimate(), 6) + ": "
                + expression().or(this::relation).or(this::shortfall).orElse("");
    }
}
