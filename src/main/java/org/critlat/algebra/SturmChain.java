package org.critlat.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Counts the distinct real roots of a nonzero polynomial, which may be reducible, by Sturm's theorem. */
public final class SturmChain {
    private final List<Polynomial> chain = new ArrayList<>();

    public SturmChain(Polynomial p) {
        chain.add(p);
        for (Polynomial next = p.derivative(); next.degree() >= 0; ) {
            Polynomial rest = Polynomials.divide(chain.get(chain.size() - 1), next.monic(), c -> c)
                    .remainder();
            chain.add(Polynomials.primitive(next));
            next = rest.multiply(Real.of(-1));
        }
    }

    /** How many roots lie above a number that is not a repeated root. */
    public int above(Real x) {
        return signChanges(p -> p.evaluate(x).signum())
                - signChanges(p -> p.get(p.degree()).signum());
    }

    /** How many roots lie at or below a number that is not a repeated root. */
    public int upTo(Real x) {
        return signChanges(p -> p.get(p.degree()).signum() * (p.degree() % 2 == 0 ? 1 : -1))
                - signChanges(p -> p.evaluate(x).signum());
    }

    private int signChanges(ToIntFunction<Polynomial> sign) {
        int[] signs = chain.stream().mapToInt(sign).filter(s -> s != 0).toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(k -> signs[k] != signs[k - 1])
                .count();
    }
}
