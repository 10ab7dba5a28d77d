package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Resultants over a tower. The other variables, and then a generator of the whole field, are evaluated at small integers and
 * interpolated, until only integer polynomials in one variable are left for a library. The private methods take lists of
 * coefficients, constant first, whose last may be zero: the determinant keeps its size under evaluation.
 */
public final class Resultants {
    /** What computed a resultant. */
    public enum Means {
        /** One of the polynomials was linear. */
        SUBSTITUTION,
        SYMJA,
        /** The coefficients were too long for Symja. */
        RINGS
    }

    public record Resultant(Multivariate polynomial, Means means) {}

    private final BiFunction<List<BigInteger>, List<BigInteger>, BigInteger> library;
    private final PowerBasis powers;
    private final int bezout;

    private Resultants(
            BiFunction<List<BigInteger>, List<BigInteger>, BigInteger> library, PowerBasis powers, int bezout) {
        this.powers = powers;
        this.library = library;
        this.bezout = bezout;
    }

    /** Sylvester's determinant of two polynomials, each of positive degree in the variable to be eliminated. */
    public static Resultant of(Multivariate a, Multivariate b, int variable) {
        List<Multivariate> first = a.coefficients(variable);
        List<Multivariate> second = b.coefficients(variable);
        if (first.size() == 2) return new Resultant(bySubstitution(first, second), Means.SUBSTITUTION);
        if (second.size() == 2) {
            Real sign = Real.of(first.size() % 2 == 0 ? -1 : 1);
            return new Resultant(bySubstitution(second, first).multiply(sign), Means.SUBSTITUTION);
        }
        int bezout = a.totalDegree() * b.totalDegree();
        Field field = a.field().max(b.field());
        PowerBasis powers = PowerBasis.of(field);
        // A dry run looks at each call that Symja would get.
        List<Boolean> safe = new ArrayList<>();
        BiFunction<List<BigInteger>, List<BigInteger>, BigInteger> look = (p, q) -> {
            safe.add(Symja.isSafe(p, q));
            return BigInteger.ZERO;
        };
        new Resultants(look, powers, bezout).withVariables(first, second, 0);
        boolean bySymja = !safe.contains(false);
        Resultants work = new Resultants(bySymja ? Symja::resultant : RingsCalls::resultant, powers, bezout);
        return new Resultant(work.withVariables(first, second, 0), bySymja ? Means.SYMJA : Means.RINGS);
    }

    private static Multivariate bySubstitution(List<Multivariate> linear, List<Multivariate> other) {
        Multivariate sum = other.get(other.size() - 1);
        Multivariate power = Multivariate.of(Real.ONE);
        for (int i = other.size() - 2; i >= 0; i--) {
            power = power.multiply(linear.get(1));
            sum = other.get(i).multiply(power).subtract(sum.multiply(linear.get(0)));
        }
        return sum;
    }

    private Multivariate withVariables(List<Multivariate> a, List<Multivariate> b, int variable) {
        if (variable == Multivariate.VARIABLES) {
            return Multivariate.of(withGenerator(map(a, Multivariate::constant), map(b, Multivariate::constant)));
        }
        int degree = Math.min(bezout, degreeBound(a, b, c -> c.degree(variable)));
        List<Multivariate> values = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            Real node = Real.of(Polynomials.node(i));
            Function<Multivariate, Multivariate> at = c -> c.substitute(variable, node);
            values.add(withVariables(map(a, at), map(b, at), variable + 1));
        }
        return Multivariate.interpolate(values, variable);
    }

    private Real withGenerator(List<Real> a, List<Real> b) {
        List<Polynomial> first = map(a, powers::express);
        List<Polynomial> second = map(b, powers::express);
        List<Real> values = new ArrayList<>();
        for (int i = 0; i <= degreeBound(first, second, Polynomial::degree); i++) {
            Real node = Real.of(Polynomials.node(i));
            values.add(ofRationals(map(first, c -> c.evaluate(node)), map(second, c -> c.evaluate(node))));
        }
        return Polynomials.interpolate(values).evaluate(powers.generator());
    }

    private Real ofRationals(List<Real> a, List<Real> b) {
        Real scaleA = Real.primitiveScale(a);
        Real scaleB = Real.primitiveScale(b);
        BigInteger whole = ofIntegers(map(a, c -> c.multiply(scaleA).numerator(0)), map(b, c -> c.multiply(scaleB)
                .numerator(0)));
        return Real.of(whole).divide(scaleA.pow(b.size() - 1).multiply(scaleB.pow(a.size() - 1)));
    }

    private BigInteger ofIntegers(List<BigInteger> a, List<BigInteger> b) {
        int m = a.size() - 1;
        int n = b.size() - 1;
        if (m == 0 || n == 0) return a.get(0).pow(n).multiply(b.get(0).pow(m));
        if (b.get(n).signum() == 0) return a.get(m).multiply(ofIntegers(a, b.subList(0, n)));
        if (a.get(m).signum() != 0) return library.apply(a, b);
        return (n % 2 == 0 ? b.get(n) : b.get(n).negate()).multiply(ofIntegers(a.subList(0, m), b));
    }

    /** The determinant has as many rows of each polynomial as the other's degree. */
    private static <T> int degreeBound(List<T> a, List<T> b, Function<T, Integer> degree) {
        return (b.size() - 1) * highest(a.stream().map(degree))
                + (a.size() - 1) * highest(b.stream().map(degree));
    }

    private static int highest(Stream<Integer> degrees) {
        return degrees.reduce(0, Math::max);
    }

    private static <S, T> List<T> map(List<S> list, Function<S, T> f) {
        return list.stream().map(f).toList();
    }
}
