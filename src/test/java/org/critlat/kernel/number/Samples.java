package org.critlat.kernel.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.critlat.algebra.Polynomials;

/** Fields and random numbers, with decimal values that owe nothing to the arithmetic or enclosures under test. */
final class Samples {
    static final MathContext DIGITS = new MathContext(300);

    static final Field GOLDEN = Field.Q.extend(polynomial(-5, 0, 1), Real.of(2), Real.of(3));
    /** Its generator is negative and no algebraic integer. */
    static final Field CUBIC = Field.Q.extend(polynomial(1, 3, 0, 5), Real.of(-1, 2), Real.ZERO);

    static final Field SEXTIC = step(GOLDEN, 3);
    static final Field HIGH = step(SEXTIC, 8);
    static final List<Field> FIELDS = List.of(Field.Q, GOLDEN, CUBIC, SEXTIC, step(step(CUBIC, 2), 2), HIGH);

    private static final Map<Field, List<BigDecimal>> MONOMIALS = new HashMap<>();

    private Samples() {}

    static Polynomial polynomial(long... coefficients) {
        return new Polynomial(Arrays.stream(coefficients).mapToObj(Real::of).toList());
    }

    /** Adjoins the positive root of 3 t^degree + 2 t - 4 - g, where g is the generator below. */
    private static Field step(Field base, int degree) {
        Polynomial low = Polynomial.of(base.generator().add(Real.of(4)).negate(), Real.of(2));
        return base.extend(
                Polynomials.sum(Polynomials.power(Polynomial.X, degree).multiply(Real.of(3)), low),
                Real.of(1, 2),
                Real.of(2));
    }

    static Field field(Random random) {
        return FIELDS.get(random.nextInt(FIELDS.size()));
    }

    /** Often sparse, and often in a lower field of the tower. */
    static Real number(Field top, Random random) {
        Field field = top;
        while (!field.isRationals() && random.nextInt(4) == 0) field = field.base();
        int bits = field.size() > 6 ? 4 : 2 << random.nextInt(7);
        BigInteger[] coordinates = new BigInteger[field.size()];
        Arrays.setAll(coordinates, k -> IntegersTest.integer(random, bits));
        BigInteger denominator = IntegersTest.integer(random, bits);
        return Real.of(field, coordinates, denominator.signum() == 0 ? BigInteger.ONE : denominator);
    }

    static BigDecimal decimal(Real x) {
        List<BigDecimal> monomials = monomials(x.field());
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < monomials.size(); k++) {
            sum = sum.add(monomials.get(k).multiply(new BigDecimal(x.numerator(k))));
        }
        return sum.divide(new BigDecimal(x.denominator()), DIGITS);
    }

    private static synchronized List<BigDecimal> monomials(Field field) {
        if (field.isRationals()) return List.of(BigDecimal.ONE);
        if (MONOMIALS.containsKey(field)) return MONOMIALS.get(field);
        Polynomial p = field.root().polynomial();
        BigDecimal root = decimal(field.root().hi());
        for (int round = 0; round < 20; round++) {
            BigDecimal value = BigDecimal.ZERO;
            BigDecimal slope = BigDecimal.ZERO;
            for (int i = p.degree(); i >= 0; i--) {
                slope = slope.multiply(root, DIGITS).add(value);
                value = value.multiply(root, DIGITS).add(decimal(p.get(i)));
            }
            root = root.subtract(value.divide(slope, DIGITS), DIGITS);
        }
        List<BigDecimal> all = new ArrayList<>(monomials(field.base()));
        for (int k = 0; all.size() < field.size(); k++) all.add(all.get(k).multiply(root, DIGITS));
        MONOMIALS.put(field, all);
        return all;
    }
}
