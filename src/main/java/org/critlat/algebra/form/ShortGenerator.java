package org.critlat.algebra.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.critlat.algebra.Fields;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.PowerBasis;
import org.critlat.algebra.Radicand;
import org.critlat.algebra.RealRoot;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Looks for a generator of a tower's top step in which some numbers are short. The candidates are the numbers, and their
 * sums and differences; for a basis, these include the coordinates of the shortest lattice vectors.
 */
final class ShortGenerator {
    /** Bounds the candidates times the cost of each. In large fields no generator is short, and few or none are tried. */
    private static final long EFFORT = 2_000_000;

    /** The generator that the input or step R2 gave is kept unless another takes less than this share of its room. */
    private static final double GAIN = 0.9;

    /** The numbers as polynomials in a root of the last polynomial. */
    private record Rewriting(Real generator, List<Polynomial> numbers, Polynomial minimal) {
        long length() {
            return numbers.stream().mapToLong(ShortGenerator::length).sum() + ShortGenerator.length(minimal);
        }
    }

    private ShortGenerator() {}

    /** The same values, in a tower that differs at most in its top step. */
    static List<Real> rewrite(List<Real> numbers) {
        Field top = Fields.of(numbers);
        if (top.isRationals()) return numbers;
        long bits = numbers.stream().mapToInt(Real::bitLength).max().orElseThrow();
        List<Real> candidates = candidates(numbers, top)
                .limit(EFFORT / (bits * top.size() * top.size() * top.degree()))
                .toList();
        Rewriting given = new Rewriting(
                top.generator(),
                numbers.stream().map(x -> x.over(top)).toList(),
                top.root().polynomial());
        Rewriting best = given;
        for (Real candidate : candidates) {
            Rewriting next = rewriting(candidate, numbers).orElse(given);
            if (next.length() < Math.min((double) best.length(), GAIN * given.length())) best = next;
        }
        if (best.equals(given)) return numbers;
        Real value = best.generator;
        Field field = RealRoot.all(best.minimal).stream()
                .filter(root -> value.compareTo(root.hi()) < 0)
                .findFirst()
                .orElseThrow()
                .adjoinTo(top.base())
                .field();
        return best.numbers.stream().map(field::number).toList();
    }

    private static Stream<Real> candidates(List<Real> numbers, Field top) {
        List<Real> all = new ArrayList<>(numbers);
        for (int i = 0; i < numbers.size(); i++) {
            for (Real other : numbers.subList(0, i)) {
                all.addAll(List.of(numbers.get(i).add(other), numbers.get(i).subtract(other)));
            }
        }
        return all.stream()
                .filter(x -> x.field() == top)
                .map(x -> top.degree() == 2 ? squareRootIn(x) : x)
                .map(Real::abs)
                .distinct();
    }

    /** A step of degree 2 reads best as a square root. */
    private static Real squareRootIn(Real x) {
        Real root = x.multiply(2).subtract(x.field().root().trace(x.over(x.field())));
        return root.divide(Radicand.outside(List.of(root.pow(2))));
    }

    private static Optional<Rewriting> rewriting(Real generator, List<Real> numbers) {
        Field top = generator.field();
        return PowerBasis.of(generator, top.base(), top)
                .map(basis -> new Rewriting(
                        generator,
                        numbers.stream().map(basis::express).toList(),
                        MinimalPolynomial.overBase(generator)));
    }

    /** About the bits of a polynomial's text, over one denominator. Each term has some more for its sign and letters. */
    private static long length(Polynomial p) {
        Real scale = Real.of(Real.primitiveScale(p.coefficients()).numerator(0));
        long bits = scale.bitLength();
        for (Real c : p.multiply(scale).coefficients()) {
            for (int k = 0; k < c.field().size(); k++) {
                BigInteger n = c.numerator(k);
                if (n.signum() != 0) bits += n.bitLength() + 16;
            }
        }
        return bits;
    }
}
