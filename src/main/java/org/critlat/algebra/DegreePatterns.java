package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.work.Meter;

/**
 * What a polynomial's factors modulo small primes say about its factors over a tower.
 *
 * <p>If each step's polynomial has a simple root modulo p, Hensel's lemma embeds the tower in the p-adic numbers. A
 * factor over the tower is then a product of factors modulo p, so its degree is a sum of their degrees.
 *
 * @param irreducible whether the patterns prove the polynomial irreducible
 * @param fewestFactors the least number of factors seen at one prime
 * @param bestPrime a prime at which so few were seen; 0 if no prime was of use
 * @param highestDegree the highest degree of a factor seen
 */
public record DegreePatterns(boolean irreducible, int fewestFactors, long bestPrime, int highestDegree) {
    private static final int FIRST_PRIME = 101;
    private static final int LAST_PRIME = 30_000;
    private static final int PATTERNS = 24;

    /** The polynomial is monic and has no repeated root. */
    public static DegreePatterns of(Polynomial monic, Field field) {
        BigInteger possible = BigInteger.ONE.negate();
        int fewest = monic.degree();
        long best = 0;
        int highest = 0;
        int seen = 0;
        for (PrimeField mod = new PrimeField(FIRST_PRIME); seen < PATTERNS; mod = mod.next(1)) {
            // Over Q the factoring needs a prime, and all but a few are of use.
            if (mod.prime() > LAST_PRIME && (seen > 0 || !field.isRationals())) break;
            List<Integer> degrees = degrees(monic, field, mod);
            if (degrees.isEmpty()) continue;
            if (seen++ == 0 || degrees.size() < fewest) {
                fewest = degrees.size();
                best = mod.prime();
            }
            highest = Math.max(highest, degrees.get(degrees.size() - 1));
            BigInteger sums = BigInteger.ONE;
            for (int degree : degrees) sums = sums.or(sums.shiftLeft(degree));
            possible = possible.and(sums);
            if (possible.bitCount() == 2) return new DegreePatterns(true, fewest, best, highest);
        }
        return new DegreePatterns(false, fewest, best, highest);
    }

    /** The factors' degrees in increasing order; none if this prime is of no use. */
    private static List<Integer> degrees(Polynomial monic, Field field, PrimeField mod) {
        try {
            Optional<long[]> monomials = embed(field.tower(), new long[] {1}, mod);
            if (monomials.isEmpty()) return List.of();
            long[] f = image(monic, monomials.get(), mod);
            return mod.gcd(f, mod.derivative(f)).length == 1 ? distinctDegrees(f, mod) : List.of();
        } catch (PrimeField.Unlucky e) {
            return List.of();
        }
    }

    /** Extends the images of the monomials through the remaining steps. */
    private static Optional<long[]> embed(List<Field> steps, long[] monomials, PrimeField mod)
            throws PrimeField.Unlucky {
        if (steps.isEmpty()) return Optional.of(monomials);
        long[] f = image(steps.get(0).root().polynomial(), monomials, mod);
        Meter.charge(4 * mod.prime() * f.length);
        for (long root = 0; root < mod.prime(); root++) {
            if (mod.evaluate(f, root) != 0 || mod.evaluate(mod.derivative(f), root) == 0) continue;
            long[] more = Arrays.copyOf(monomials, steps.get(0).size());
            for (int k = monomials.length; k < more.length; k++)
                more[k] = more[k - monomials.length] * root % mod.prime();
            Optional<long[]> all = embed(steps.subList(1, steps.size()), more, mod);
            if (all.isPresent()) return all;
        }
        return Optional.empty();
    }

    private static long[] image(Polynomial monic, long[] monomials, PrimeField mod) throws PrimeField.Unlucky {
        long[][] coordinates = mod.image(monic, monomials.length);
        long[] f = new long[coordinates.length];
        for (int i = 0; i < f.length; i++) {
            for (int k = 0; k < monomials.length; k++) f[i] = (f[i] + coordinates[i][k] * monomials[k]) % mod.prime();
        }
        return f;
    }

    /** The factors whose degree divides d are those shared with x^(p^d) - x. */
    private static List<Integer> distinctDegrees(long[] f, PrimeField mod) {
        List<Integer> degrees = new ArrayList<>();
        int left = f.length - 1;
        long[] power = {0, 1};
        for (int d = 1; 2 * d <= left; d++) {
            power = PrimeField.power(power, mod.prime(), (a, b) -> mod.multiply(a, b, f));
            long[] difference = power.clone();
            difference[1] = (difference[1] + mod.prime() - 1) % mod.prime();
            int shared = mod.gcd(f, difference).length - 1;
            for (int earlier : degrees) shared -= d % earlier == 0 ? earlier : 0;
            for (int k = 0; k < shared / d; k++) degrees.add(d);
            left -= shared;
        }
        if (left > 0) degrees.add(left);
        return degrees;
    }
}
