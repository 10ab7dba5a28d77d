package org.critlat.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/** A polynomial in variables numbered 0 to 3, of degree below 256 in each. Zero has degree -1. */
public final class Multivariate {
    public static final Multivariate ZERO = new Multivariate(new TreeMap<>());

    static final int VARIABLES = 4;

    /** The nonzero terms. A key packs the exponents, variable 0 highest, so that keys add as monomials multiply. */
    private final SortedMap<Long, Real> terms;

    private Multivariate(SortedMap<Long, Real> terms) {
        Meter.charge(100L * terms.size());
        terms.values().removeIf(Real.ZERO::equals);
        this.terms = terms;
    }

    public static Multivariate of(Real constant) {
        return new Multivariate(new TreeMap<>(Map.of(0L, constant)));
    }

    public static Multivariate of(Polynomial p, int variable) {
        SortedMap<Long, Real> terms = new TreeMap<>();
        for (int i = 0; i <= p.degree(); i++) terms.put(i * unit(variable), p.get(i));
        return new Multivariate(terms);
    }

    public static Multivariate variable(int index) {
        return of(Polynomial.X, index);
    }

    private static long unit(int variable) {
        return 1L << (8 * (VARIABLES - 1 - variable));
    }

    /** The power of a variable in one of the monomials that {@link #terms} lists. */
    public static int exponent(long monomial, int variable) {
        return (int) (monomial / unit(variable) % 256);
    }

    private static int totalDegree(long monomial) {
        int sum = 0;
        for (int variable = 0; variable < VARIABLES; variable++) sum += exponent(monomial, variable);
        return sum;
    }

    /** The monomials and their coefficients in the order of writing: by falling degree, then lexicographically. */
    public List<Map.Entry<Long, Real>> terms() {
        Comparator<Long> rising =
                Comparator.<Long>comparingInt(Multivariate::totalDegree).thenComparing(m -> m);
        return terms.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(rising.reversed()))
                .toList();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public int degree(int variable) {
        int degree = -1;
        for (long monomial : terms.keySet()) degree = Math.max(degree, exponent(monomial, variable));
        return degree;
    }

    int totalDegree() {
        return terms.keySet().stream().mapToInt(Multivariate::totalDegree).max().orElse(-1);
    }

    Field field() {
        return Fields.of(List.copyOf(terms.values()));
    }

    Real constant() {
        return terms.getOrDefault(0L, Real.ZERO);
    }

    public Multivariate add(Multivariate other) {
        SortedMap<Long, Real> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, c) -> sum.merge(monomial, c, Real::add));
        return new Multivariate(sum);
    }

    public Multivariate subtract(Multivariate other) {
        return add(other.multiply(Real.of(-1)));
    }

    public Multivariate multiply(Real factor) {
        return multiply(of(factor));
    }

    public Multivariate multiply(Multivariate other) {
        SortedMap<Long, Real> product = new TreeMap<>();
        terms.forEach((m, a) -> other.terms.forEach((n, b) -> product.merge(m + n, a.multiply(b), Real::add)));
        return new Multivariate(product);
    }

    public Multivariate derivative(int variable) {
        SortedMap<Long, Real> derived = new TreeMap<>();
        terms.forEach((monomial, c) -> {
            int power = exponent(monomial, variable);
            if (power > 0) derived.put(monomial - unit(variable), c.multiply(power));
        });
        return new Multivariate(derived);
    }

    /** The coefficients of a variable's powers, constant first. */
    public List<Multivariate> coefficients(int variable) {
        List<SortedMap<Long, Real>> parts = new ArrayList<>();
        for (int i = degree(variable); i >= 0; i--) parts.add(new TreeMap<>());
        terms.forEach((monomial, c) -> {
            int power = exponent(monomial, variable);
            parts.get(power).put(monomial - power * unit(variable), c);
        });
        return parts.stream().map(Multivariate::new).toList();
    }

    public Multivariate substitute(int variable, Real value) {
        List<Multivariate> coefficients = coefficients(variable);
        Multivariate sum = ZERO;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            sum = sum.multiply(value).add(coefficients.get(i));
        }
        return sum;
    }

    /** This polynomial with all other variables set to zero. */
    public Polynomial univariate(int variable) {
        return new Polynomial(
                coefficients(variable).stream().map(Multivariate::constant).toList());
    }

    /** The positive rational multiple with coprime integer coordinates. */
    public Multivariate primitive() {
        return multiply(Real.primitiveScale(List.copyOf(terms.values())));
    }

    /** The polynomial of least degree in a new variable that has the given values at 0, 1, -1, 2, and so on. */
    static Multivariate interpolate(List<Multivariate> values, int variable) {
        SortedMap<Long, Real> terms = new TreeMap<>();
        values.stream().flatMap(v -> v.terms.keySet().stream()).distinct().forEach(monomial -> {
            Polynomial p = Polynomials.interpolate(values.stream()
                    .map(v -> v.terms.getOrDefault(monomial, Real.ZERO))
                    .toList());
            for (int i = 0; i <= p.degree(); i++) terms.put(monomial + i * unit(variable), p.get(i));
        });
        return new Multivariate(terms);
    }
}
