package org.critlat.algebra;

import java.util.Optional;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * Greatest common divisors over a tower, from images modulo primes. The remainders of Euclid's algorithm are far longer
 * than its result. No image has a lower degree than the divisor, so a common divisor of an image's degree is greatest.
 */
public final class Gcd {

    private static final int MAX_UNLUCKY_IN_A_ROW = 10_000;

    private Gcd() {}

    /** The monic greatest common divisor, or zero if both polynomials are. */
    public static Polynomial of(Polynomial a, Polynomial b) {
        if (a.degree() < b.degree()) return of(b, a);
        if (b.degree() < 0) return a.degree() < 0 ? a : a.monic();
        if (b.degree() == 0) return Polynomial.of(Real.ONE);
        Field field = Fields.of(a).max(Fields.of(b));
        ChineseRemainders images = new ChineseRemainders(field, b.degree() + 1);
        int nextTry = 0;
        int unlucky = 0;
        for (PrimeField mod = PrimeField.LARGEST; unlucky < MAX_UNLUCKY_IN_A_ROW; mod = mod.next(-1)) {
            long[][] image;
            try {
                image = new Residues(field, mod).gcd(a, b);
                unlucky = 0;
            } catch (PrimeField.Unlucky e) {
                unlucky++;
                continue;
            }
            if (image.length == 1) return Polynomial.of(Real.ONE);
            if (image.length > images.length()) continue;
            if (image.length < images.length()) images = new ChineseRemainders(field, image.length);
            images.add(image, mod);
            if (images.bits() < nextTry) continue;
            nextTry = images.bits() * 5 / 4;
            Optional<Polynomial> divisor = images.polynomial()
                    .filter(d -> Polynomials.divides(d, b) && (a.equals(b) || Polynomials.divides(d, a)));
            if (divisor.isPresent()) return divisor.get();
        }
        throw new ArithmeticException("every prime meets a divisor of zero; is a field's polynomial reducible?");
    }

    /** The monic multiple. Outside Q it is found as a gcd, since an inverse is often far longer than the quotients. */
    static Polynomial monic(Polynomial p) {
        return p.get(p.degree()).isRational() ? p.monic() : of(p, p);
    }

    /** The monic polynomial that has each repeated root of p, once less often. It is 1 if there is none. */
    public static Polynomial repeatedPart(Polynomial p) {
        return of(p, p.derivative());
    }

    /** The polynomial with the same leading coefficient that has each root of p once. */
    public static Polynomial squareFreePart(Polynomial p) {
        return Polynomials.quotient(p, repeatedPart(p));
    }
}
