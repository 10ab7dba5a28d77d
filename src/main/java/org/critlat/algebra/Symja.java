package org.critlat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.work.Meter;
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

    /** The coefficients are short, so a call costs about this much times the square of their number. */
    private static final long STEPS_PER_TERM = 20_000;

    private Symja() {}

    /** Whether {@link #resultant} may be given these polynomials. */
    static boolean isSafe(List<BigInteger> a, List<BigInteger> b) {
        return Math.max(longest(a), longest(b)) + 1 < SAFE_BITS / (2 * (Math.max(a.size(), b.size()) - 1));
    }

    /** The resultant of two integer polynomials of positive degree, constant first. */
    static BigInteger resultant(List<BigInteger> a, List<BigInteger> b) {
        int m = a.size() - 1;
        int n = b.size() - 1;
        if (m < n) return signed(m * n, resultant(b, a));
        Meter.charge(STEPS_PER_TERM * a.size() * a.size());
        BigInteger value = padded(a, b).divide(a.get(m).pow(m - n));
        if (!value.equals(sylvester(a, b))) {
            throw new ArithmeticException("Symja's resultant differs from Sylvester's determinant");
        }
        return value;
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

    private static int longest(List<BigInteger> p) {
        return p.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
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

    /** Initialized on first use, and by one thread while the others wait. That takes a second or so, and cannot be stopped. */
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
