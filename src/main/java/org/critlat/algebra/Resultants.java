package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;

/**
 * Resultants over a tower. The other variables, and then the generators, are evaluated at small integers and
 * interpolated, until only what {@link Symja} can be trusted with is left. The private methods take lists of
 * coefficients, constant first, whose last may be zero: the determinant keeps its size under evaluation.
 */
public final class Resultants {
    private Resultants() {}

    /** Sylvester's determinant of two polynomials, each of positive degree in the variable to be eliminated. */
    public static Multivariate of(Multivariate a, Multivariate b, int variable, Job job) {
        List<Multivariate> first = a.coefficients(variable);
        List<Multivariate> second = b.coefficients(variable);
        if (first.size() == 2) return bySubstitution(first, second);
        if (second.size() == 2) return bySubstitution(second, first).multiply(Real.of(first.size() % 2 == 0 ? -1 : 1));
        return withVariables(first, second, 0, a.totalDegree() * b.totalDegree(), job);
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

    private static Multivariate withVariables(
            List<Multivariate> a, List<Multivariate> b, int variable, int bezout, Job job) {
        if (variable == Multivariate.VARIABLES) {
            return Multivariate.of(withGenerators(map(a, Multivariate::constant), map(b, Multivariate::constant), job));
        }
        int degree = Math.min(bezout, degreeBound(a, b, c -> c.degree(variable)));
        List<Multivariate> values = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            Real node = Real.of(Polynomials.node(i));
            Function<Multivariate, Multivariate> at = c -> c.substitute(variable, node);
            values.add(withVariables(map(a, at), map(b, at), variable + 1, bezout, job));
        }
        return Multivariate.interpolate(values, variable);
    }

    private static Real withGenerators(List<Real> a, List<Real> b, Job job) {
        job.check();
        Field field = Polynomials.field(a).max(Polynomials.field(b));
        if (field.isRationals()) return ofRationals(a, b);
        List<Polynomial> first = map(a, c -> c.over(field));
        List<Polynomial> second = map(b, c -> c.over(field));
        List<Real> values = new ArrayList<>();
        for (int i = 0; i <= degreeBound(first, second, Polynomial::degree); i++) {
            Real node = Real.of(Polynomials.node(i));
            values.add(withGenerators(map(first, c -> c.evaluate(node)), map(second, c -> c.evaluate(node)), job));
        }
        return field.number(
                Polynomials.interpolate(values).remainder(field.root().polynomial()));
    }

    private static Real ofRationals(List<Real> a, List<Real> b) {
        Real scaleA = Real.primitiveScale(a);
        Real scaleB = Real.primitiveScale(b);
        BigInteger whole = Symja.resultant(map(a, c -> c.multiply(scaleA).numerator(0)), map(b, c -> c.multiply(scaleB)
                .numerator(0)));
        return Real.of(whole).divide(scaleA.pow(b.size() - 1).multiply(scaleB.pow(a.size() - 1)));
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
