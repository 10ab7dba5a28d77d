package org.critlat.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.critlat.algebra.PrimeField.Unlucky;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Meter;

/**
 * A tower's numbers modulo a prime, as vectors over its monomials. This ring need not be a field: an operation that
 * meets a divisor of zero throws {@link Unlucky}.
 */
public final class Residues {
    private static final int TEST_PRIMES = 8;

    private final PrimeField mod;
    private final int size;
    private final List<Field> steps;
    /** For each step, the coefficients of its polynomial. */
    private final long[][][] relations;

    /** The polynomial of the lowest step, if there is one. */
    private final long[] lowest;

    Residues(Field field, PrimeField mod) throws Unlucky {
        this.mod = mod;
        size = field.size();
        steps = field.tower();
        relations = new long[steps.size()][][];
        for (int k = 0; k < relations.length; k++) {
            Field step = steps.get(k);
            relations[k] = mod.image(step.root().polynomial(), step.base().size());
        }
        lowest = steps.isEmpty()
                ? new long[0]
                : Arrays.stream(relations[0]).mapToLong(c -> c[0]).toArray();
    }

    /** False only if x is no sum of square roots of integers. Modulo a prime p, such a sum is its own p^2-th power. */
    public static boolean mayBeSumOfSquareRoots(Real x) {
        // One failure could come from a prime that divides the field's discriminant.
        return Stream.iterate(PrimeField.LARGEST, mod -> mod.next(-1))
                .limit(TEST_PRIMES)
                .filter(mod -> differsFromItsPower(x, mod))
                .skip(1)
                .findFirst()
                .isEmpty();
    }

    private static boolean differsFromItsPower(Real x, PrimeField mod) {
        try {
            Residues ring = new Residues(x.field(), mod);
            long[] image = mod.image(x, ring.size);
            long exponent = mod.prime() * mod.prime();
            return !Arrays.equals(
                    image, PrimeField.power(image, exponent, (a, b) -> ring.multiply(ring.steps.size(), a, b)));
        } catch (Unlucky e) {
            return false;
        }
    }

    /** The monic greatest common divisor of the images of two nonzero polynomials, by Euclid's algorithm. */
    long[][] gcd(Polynomial first, Polynomial second) throws Unlucky {
        long[][] a = mod.image(first, size);
        long[][] b = mod.image(second, size);
        while (b.length > 0) {
            long[] scale = invert(steps.size(), b[b.length - 1]);
            for (int i = 0; i < b.length; i++) b[i] = multiply(steps.size(), b[i], scale);
            int length = a.length;
            for (; length >= b.length; length--) {
                Meter.charge(10L * size * b.length);
                for (int i = 0; i < b.length - 1; i++) {
                    subtract(a[length - b.length + i], multiply(steps.size(), a[length - 1], b[i]));
                }
            }
            while (length > 0 && isZero(a[length - 1])) length--;
            long[][] rest = Arrays.copyOf(a, length);
            a = b;
            b = rest;
        }
        return a;
    }

    /** The product in the field that the lowest {@code height} steps make. */
    private long[] multiply(int height, long[] a, long[] b) {
        if (height == 0) return new long[] {a[0] * b[0] % mod.prime()};
        if (isZero(a) || isZero(b)) return new long[a.length];
        if (height == 1) return mod.multiply(a, b, lowest);
        long[][] relation = relations[height - 1];
        int d = relation.length - 1;
        int m = a.length / d;
        Meter.charge(10L * d * a.length);
        long[][] full = new long[2 * d - 1][m];
        for (int i = 0; i < d; i++) {
            long[] negated = new long[m];
            subtract(negated, Arrays.copyOfRange(a, i * m, i * m + m));
            if (isZero(negated)) continue;
            for (int j = 0; j < d; j++) {
                subtract(full[i + j], multiply(height - 1, negated, Arrays.copyOfRange(b, j * m, j * m + m)));
            }
        }
        for (int top = 2 * d - 2; top >= d; top--) {
            if (isZero(full[top])) continue;
            for (int i = 0; i < d; i++) subtract(full[top - d + i], multiply(height - 1, relation[i], full[top]));
        }
        long[] product = new long[a.length];
        for (int i = 0; i < d; i++) System.arraycopy(full[i], 0, product, i * m, m);
        return product;
    }

    /** Euclid's algorithm over the field below, on a and the step's polynomial, keeping the multiple of a. */
    private long[] invert(int height, long[] a) throws Unlucky {
        if (isZero(a)) throw new Unlucky();
        if (height == 0) return new long[] {mod.inverse(a[0])};
        long[][] relation = relations[height - 1];
        int d = relation.length - 1;
        int m = a.length / d;
        // Each row is a remainder, from index 0, and then its cofactor, from index d + 1.
        long[][] previous = new long[2 * d + 2][m];
        long[][] current = new long[2 * d + 2][m];
        for (int i = 0; i <= d; i++) previous[i] = relation[i].clone();
        for (int i = 0; i < d; i++) current[i] = Arrays.copyOfRange(a, i * m, i * m + m);
        current[d + 1][0] = 1;
        for (int top = d - 1; top >= 0; top--) {
            if (isZero(current[top])) continue;
            long[] scale = invert(height - 1, current[top]);
            for (int i = 0; i < current.length; i++) current[i] = multiply(height - 1, current[i], scale);
            if (top == 0) {
                long[] inverse = new long[a.length];
                for (int i = 0; i < d; i++) System.arraycopy(current[d + 1 + i], 0, inverse, i * m, m);
                return inverse;
            }
            for (int shift = d - top; shift >= 0; shift--) {
                long[] lead = previous[top + shift].clone();
                for (int i = 0; i + shift < current.length && !isZero(lead); i++) {
                    subtract(previous[i + shift], multiply(height - 1, current[i], lead));
                }
            }
            long[][] rest = previous;
            previous = current;
            current = rest;
        }
        throw new Unlucky();
    }

    private void subtract(long[] from, long[] amount) {
        for (int k = 0; k < from.length; k++) from[k] += from[k] < amount[k] ? mod.prime() - amount[k] : -amount[k];
    }

    private static boolean isZero(long[] vector) {
        for (long entry : vector) {
            if (entry != 0) return false;
        }
        return true;
    }
}
