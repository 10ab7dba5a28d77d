package org.critlat.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.number.Root;

/**
 * Brings the numbers of one field into a field that was found apart from it, given a number that both hold.
 *
 * <p>{@link Tower#adopt} would factor each generator's polynomial over the other field, which is soon out of reach. The
 * shared number gives a second polynomial with the same root, and their greatest common divisor is mostly linear.
 */
public final class Embedding {
    private final Map<Field, Real> generators = new HashMap<>();
    private Field target;

    private Embedding(Field target) {
        this.target = target;
    }

    /**
     * Maps the source into the target, or into an extension of it, if x equals y. So this decides whether it does.
     *
     * @param x lies in the source, and not in the target's tower
     * @param y lies in the target
     * @throws AlgebraException if a divisor that is not linear cannot be factored
     */
    public static Optional<Embedding> matching(Real x, Field source, Real y, Field target) {
        Embedding map = new Embedding(target);
        for (Field step : source.tower()) {
            if (target.contains(step)) continue;
            Root root = step.root();
            Polynomial common = Gcd.of(map.apply(root.polynomial()), map.relation(x, y, step));
            List<RealRoot> roots = Factors.of(common, map.target).stream()
                    .flatMap(factor -> RealRoot.within(factor, root.lo(), root.hi()).stream())
                    .toList();
            if (roots.isEmpty()) return Optional.empty();
            Real generator = roots.get(0).valueOver(map.target);
            map.generators.put(step, generator);
            map.target = map.target.max(generator.field());
        }
        return Optional.of(map);
    }

    /** A number of the source, written in the target's tower. */
    public Real apply(Real x) {
        Field home = x.field();
        if (target.contains(home)) return x;
        return apply(x.over(home)).evaluate(Objects.requireNonNull(generators.get(home)));
    }

    private Polynomial apply(Polynomial p) {
        return Polynomials.map(p, this::apply);
    }

    /** A polynomial that vanishes at a step's generator if x = y: the norm of y - x down to that step. */
    private Polynomial relation(Real x, Real y, Field step) {
        Polynomial sum = Polynomial.of();
        if (!x.field().contains(step)) return sum;
        Polynomial norm = MinimalPolynomial.norm(x.field(), step, Polynomial.of(x.negate(), Real.ONE));
        for (int k = norm.degree(); k >= 0; k--) {
            sum = Polynomials.sum(sum.multiply(y), apply(norm.get(k).over(step)));
        }
        return sum;
    }
}
