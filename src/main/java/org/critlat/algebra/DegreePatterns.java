package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;

/**
 * What a polynomial's factors modulo small primes say about its factors over a tower.
 *
 * <p>If each step's polynomial has a simple root modulo p, Hensel's lemma embeds the tower in the p-adic numbers. A
 * factor over the tower is then a product of factors modulo p, so its degree is a sum of their degrees.
 *
 * @param irreducible whether the patterns prove the polynomial irreducible
 * @param fewestFactors the least number of factors seen at one prime
 * @param highestDegree the highest degree of a factor seen
 */
record DegreePatterns(boolean irreducible, int fewestFactors, int highestDegree) {
    private static final int FIRST_PRIME = 101;
    private static final int LAST_PRIME = 30_000;
    private static final int PATTERNS = 24;

    /** The polynomial is monic and has no repeated root. */
    static DegreePatterns of(Polynomial monic, Field field) {
        BigInteger possible = BigInteger.ONE.negate();
        int fewest = monic.degree();
        int highest = 0;
        int seen = 0;
        for (int prime = FIRST_PRIME; prime < LAST_PRIME && seen < PATTERNS; prime += 2) {
            if (!Residues.isPrime(prime)) continue;
            List<Integer> degrees = new Prime(prime).degrees(monic, field);
            if (degrees.isEmpty()) continue;
            seen++;
            BigInteger sums = BigInteger.ONE;
            for (int degree : degrees) sums = sums.or(sums.shiftLeft(degree));
            possible = possible.and(sums);
            fewest = Math.min(fewest, degrees.size());
            highest = Math.max(highest, degrees.get(degrees.size() - 1));
            if (possible.bitCount() == 2) return new DegreePatterns(true, fewest, highest);
        }
        return new DegreePatterns(false, fewest, highest);
    }

    /** Arithmetic on polynomials modulo a small prime: constant first, no leading zero. */
    private record Prime(int p) {
        /** The factors' degrees in increasing order; none if this prime is of no use. */
        List<Integer> degrees(Polynomial monic, Field field) {
            try {
                Optional<long[]> monomials = embed(field.tower(), new long[] {1});
                if (monomials.isEmpty()) return List.of();
                long[] f = image(monic, monomials.get());
                return gcd(f, derivative(f)).length == 1 ? distinctDegrees(f) : List.of();
            } catch (Residues.Unlucky e) {
                return List.of();
            }
        }

        /** Extends the images of the monomials through the remaining steps. */
        private Optional<long[]> embed(List<Field> steps, long[] monomials) throws Residues.Unlucky {
            if (steps.isEmpty()) return Optional.of(monomials);
            long[] f = image(steps.get(0).root().polynomial(), monomials);
            for (int root = 0; root < p; root++) {
                if (evaluate(f, root) != 0 || evaluate(derivative(f), root) == 0) continue;
                long[] more = Arrays.copyOf(monomials, steps.get(0).size());
                for (int k = monomials.length; k < more.length; k++) more[k] = more[k - monomials.length] * root % p;
                Optional<long[]> all = embed(steps.subList(1, steps.size()), more);
                if (all.isPresent()) return all;
            }
            return Optional.empty();
        }

        private long[] image(Polynomial monic, long[] monomials) throws Residues.Unlucky {
            long[][] coordinates = Residues.reduce(monic, monomials.length, p);
            long[] f = new long[coordinates.length];
            for (int i = 0; i < f.length; i++) {
                for (int k = 0; k < monomials.length; k++) f[i] = (f[i] + coordinates[i][k] * monomials[k]) % p;
            }
            return f;
        }

        /** The factors whose degree divides d are those shared with x^(p^d) - x. */
        private List<Integer> distinctDegrees(long[] f) {
            List<Integer> degrees = new ArrayList<>();
            int left = f.length - 1;
            long[] power = {0, 1};
            for (int d = 1; 2 * d <= left; d++) {
                power = frobenius(power, f);
                long[] difference = Arrays.copyOf(power, Math.max(2, power.length));
                difference[1] = (difference[1] + p - 1) % p;
                int shared = gcd(f, trim(difference)).length - 1;
                for (int earlier : degrees) shared -= d % earlier == 0 ? earlier : 0;
                for (int k = 0; k < shared / d; k++) degrees.add(d);
                left -= shared;
            }
            if (left > 0) degrees.add(left);
            return degrees;
        }

        private long[] frobenius(long[] a, long[] f) {
            long[] result = a;
            for (int bit = Integer.highestOneBit(p) / 2; bit > 0; bit /= 2) {
                result = remainder(multiply(result, result), f);
                if ((p & bit) != 0) result = remainder(multiply(result, a), f);
            }
            return result;
        }

        /** Unreduced: the prime is so small that the sums cannot overflow. */
        private static long[] multiply(long[] a, long[] b) {
            long[] product = new long[a.length + b.length];
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
            }
            return product;
        }

        private long[] remainder(long[] a, long[] b) {
            long[] rest = a.clone();
            long scale = p - Residues.inverse(b[b.length - 1], p);
            for (int shift = a.length - b.length; shift >= 0; shift--) {
                long factor = rest[shift + b.length - 1] % p * scale % p;
                for (int i = 0; i < b.length; i++) rest[shift + i] += factor * b[i];
            }
            for (int i = 0; i < rest.length; i++) rest[i] %= p;
            return trim(rest);
        }

        private long[] gcd(long[] a, long[] b) {
            return b.length == 0 ? a : gcd(b, remainder(a, b));
        }

        private long[] derivative(long[] f) {
            long[] derived = new long[f.length - 1];
            for (int i = 1; i < f.length; i++) derived[i - 1] = f[i] * i % p;
            return trim(derived);
        }

        private int evaluate(long[] f, int x) {
            int value = 0;
            for (int i = f.length - 1; i >= 0; i--) value = (value * x + (int) f[i]) % p;
            return value;
        }

        private static long[] trim(long[] f) {
            int length = f.length;
            while (length > 0 && f[length - 1] == 0) length--;
            return Arrays.copyOf(f, length);
        }
    }
}
