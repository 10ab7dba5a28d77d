package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Symja's {@code Resultant}, behind a guard. Version 3.0.0 is silently wrong on unequal degrees, on symbolic
 * coefficients and on long integers. So it gets only integer polynomials of equal degree with short coefficients, and
 * each result is compared with Sylvester's determinant.
 */
final class Symja {
    /** Symja is right while a product of one coefficient from each row of the determinant has at most these bits. */
    private static final int SAFE_BITS = 800;

    private static final Map<BigInteger, BigInteger> NEXT_PRIME = new ConcurrentHashMap<>();

    private Symja() {}

    /** The resultant of two integer polynomials, constant first. A leading zero counts towards the degree. */
    static BigInteger resultant(List<BigInteger> a, List<BigInteger> b) {
        BigInteger value = ofAnyDegrees(a, b);
        if (!value.equals(sylvester(a, b))) {
            throw new ArithmeticException("Symja's resultant differs from Sylvester's determinant");
        }
        return value;
    }

    private static BigInteger ofAnyDegrees(List<BigInteger> a, List<BigInteger> b) {
        int m = a.size() - 1;
        int n = b.size() - 1;
        if (m == 0 || n == 0) return a.get(0).pow(n).multiply(b.get(0).pow(m));
        if (a.get(m).signum() == 0) return signed(n, b.get(n).multiply(ofAnyDegrees(a.subList(0, m), b)));
        if (b.get(n).signum() == 0) return a.get(m).multiply(ofAnyDegrees(a, b.subList(0, n)));
        if (m < n) return signed(m * n, ofAnyDegrees(b, a));
        return Math.max(longest(a), longest(b)) + 1 < SAFE_BITS / (2 * m)
                ? padded(a, b).divide(a.get(m).pow(m - n))
                : byPrimes(a, b);
    }

    /** The resultant times lc(a)^(deg a - deg b): adding a to a shorter b evens the degrees and does no more. */
    private static BigInteger padded(List<BigInteger> a, List<BigInteger> b) {
        if (a.size() == b.size()) return Engine.resultant(a, b);
        List<BigInteger> sum = new ArrayList<>(a);
        for (int i = 0; i < b.size(); i++) sum.set(i, a.get(i).add(b.get(i)));
        return Engine.resultant(a, sum);
    }

    private static BigInteger signed(int swaps, BigInteger value) {
        return swaps % 2 == 0 ? value : value.negate();
    }

    /** Long coefficients go modulo primes, up to Hadamard's bound. */
    private static BigInteger byPrimes(List<BigInteger> a, List<BigInteger> b) {
        int m = a.size() - 1;
        int n = b.size() - 1;
        int bound = (n * squaredNorm(a).bitLength() + m * squaredNorm(b).bitLength()) / 2 + 2;
        BigInteger value = BigInteger.ZERO;
        BigInteger modulus = BigInteger.ONE;
        BigInteger prime = BigInteger.ONE.shiftLeft(SAFE_BITS / (2 * m) - 2);
        while (modulus.bitLength() <= bound) {
            prime = NEXT_PRIME.computeIfAbsent(prime, BigInteger::nextProbablePrime);
            List<BigInteger> first = residues(a, prime);
            List<BigInteger> second = residues(b, prime);
            if (first.get(m).signum() == 0 || second.get(n).signum() == 0) continue;
            BigInteger excess = first.get(m).pow(m - n);
            BigInteger gap = padded(first, second).divide(excess).subtract(value);
            BigInteger digit =
                    gap.mod(prime).multiply(modulus.modInverse(prime)).mod(prime);
            value = value.add(modulus.multiply(digit));
            modulus = modulus.multiply(prime);
        }
        return Gcd.centred(value, modulus);
    }

    private static BigInteger squaredNorm(List<BigInteger> p) {
        return p.stream().map(c -> c.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static int longest(List<BigInteger> p) {
        return p.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    }

    private static List<BigInteger> residues(List<BigInteger> p, BigInteger prime) {
        return p.stream().map(c -> Gcd.centred(c, prime)).toList();
    }

    /** By Bareiss's elimination, whose divisions are exact. */
    private static BigInteger sylvester(List<BigInteger> a, List<BigInteger> b) {
        int n = b.size() - 1;
        int size = a.size() - 1 + n;
        BigInteger[][] rows = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            List<BigInteger> p = i < n ? a : b;
            Arrays.fill(rows[i], BigInteger.ZERO);
            for (int k = 0; k < p.size(); k++) rows[i][(i < n ? i : i - n) + k] = p.get(p.size() - 1 - k);
        }
        BigInteger previous = BigInteger.ONE;
        int swaps = 0;
        for (int k = 0; k < size; k++) {
            int at = k;
            while (at < size && rows[at][k].signum() == 0) at++;
            if (at == size) return BigInteger.ZERO;
            BigInteger[] pivot = rows[at];
            rows[at] = rows[k];
            if (at != k) swaps++;
            for (int i = k + 1; i < size; i++) {
                for (int j = k + 1; j < size; j++) {
                    BigInteger minor = rows[i][j].multiply(pivot[k]).subtract(rows[i][k].multiply(pivot[j]));
                    rows[i][j] = minor.divide(previous);
                }
            }
            previous = pivot[k];
        }
        return signed(swaps, previous);
    }

    /** Initialized on first use, and by one thread while the others wait. */
    private static final class Engine {
        static {
            // In a program that has no logger, log4j and SLF4J would each print a warning.
            quieten(
                    "org.apache.logging.log4j.spi.Provider",
                    "log4j2.loggerContextFactory",
                    "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
            quieten("org.slf4j.spi.SLF4JServiceProvider", "slf4j.internal.verbosity", "ERROR");
            // A thread of JAS would delay exit.
            Config.JAS_NO_THREADS = true;
            F.initSymbols();
        }

        private Engine() {}

        private static void quieten(String provider, String property, String value) {
            if (Engine.class.getResource("/META-INF/services/" + provider) == null) {
                System.getProperties().putIfAbsent(property, value);
            }
        }

        static BigInteger resultant(List<BigInteger> a, List<BigInteger> b) {
            IExpr value = EvalEngine.get().evaluate(F.ternaryAST3(F.Resultant, polynomial(a), polynomial(b), F.x));
            if (value instanceof IInteger integer) return integer.toBigNumerator();
            throw new ArithmeticException("Symja left a resultant unevaluated");
        }

        private static IExpr polynomial(List<BigInteger> coefficients) {
            IASTAppendable sum = F.PlusAlloc(coefficients.size());
            sum.append(F.ZZ(coefficients.get(0)));
            for (int i = 1; i < coefficients.size(); i++) {
                sum.append(F.Times(F.ZZ(coefficients.get(i)), i == 1 ? F.x : F.Power(F.x, F.ZZ(i))));
            }
            return sum;
        }
    }
}
