package org.critlat.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;

/** Writes numbers as a certificate spells them, and names the generators in the order that it meets them. */
final class NumberWriter {
    private static final int LETTERS = 26;

    private final Map<Field, String> names = new LinkedHashMap<>();

    /** The fields met so far, each after its base. */
    Set<Field> fields() {
        return names.keySet();
    }

    String name(Field field) {
        if (field.isRationals()) return "Q";
        String known = names.get(field);
        if (known != null) return known;
        name(field.base());
        int index = names.size();
        String name = (char) ('a' + index % LETTERS) + (index < LETTERS ? "" : String.valueOf(index / LETTERS));
        names.put(field, name);
        return name;
    }

    String text(Real x) {
        List<String> terms = new ArrayList<>();
        for (int monomial = 0; monomial < x.field().size(); monomial++) {
            if (x.numerator(monomial).signum() != 0) terms.add(term(x.numerator(monomial), monomial, x.field()));
        }
        String sum = terms.isEmpty() ? "0" : String.join(" + ", terms).replace("+ -", "- ");
        if (x.denominator().equals(BigInteger.ONE)) return sum;
        return (terms.size() > 1 ? "(" + sum + ")" : sum) + "/" + x.denominator();
    }

    private String term(BigInteger coefficient, int monomial, Field top) {
        List<String> factors = new ArrayList<>();
        if (monomial == 0 || !coefficient.abs().equals(BigInteger.ONE))
            factors.add(coefficient.abs().toString());
        for (Field step : top.tower()) {
            int exponent = monomial / step.base().size() % step.degree();
            if (exponent > 0) factors.add(name(step) + (exponent > 1 ? "^" + exponent : ""));
        }
        return (coefficient.signum() < 0 ? "-" : "") + String.join("*", factors);
    }
}
