package org.critlat.kernel.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** Reads a certificate's fields, and its numbers: sums of monomials in the generators, over one denominator. */
final class NumberReader {
    static final int MOST_DIGITS = 200_000;
    static final int MOST_STEP_DEGREE = 64;
    static final int MOST_DEGREE = 512;
    private static final int MOST_FIELDS = 1000;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]{0,7}");
    private static final Pattern POWER = Pattern.compile("(" + NAME + ")(?:\\^([1-9][0-9]?))?");
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]++");
    private static final Pattern FRACTION = Pattern.compile("(?:\\(([^()]++)\\)|([^() /]++))/([0-9]++)");

    private final Part table;
    private final Budget budget;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<Field> used = new HashSet<>();

    /** The monomial with this index in the field, times an integer. */
    private record Term(Field field, int monomial, BigInteger coefficient) {}

    NumberReader(Part table, Budget budget) {
        this.table = table;
        this.budget = budget;
        List<Part> entries = table.list(entry -> entry.only("generator", "over", "polynomial", "interval"));
        if (entries.size() > MOST_FIELDS) throw table.rejection("past the limit of " + MOST_FIELDS + " fields");
        entries.forEach(this::define);
    }

    private void define(Part entry) {
        String name = entry.get("generator").text();
        if (!NAME.matcher(name).matches() || fields.containsKey(name)) throw entry.rejection("no new generator's name");
        String over = entry.get("over").text();
        Field base = over.equals("Q") ? Field.Q : field(over, entry.get("over"));
        Polynomial polynomial = new Polynomial(entry.get("polynomial").list(this::real));
        if (polynomial.degree() > MOST_STEP_DEGREE || base.size() * polynomial.degree() > MOST_DEGREE) {
            throw entry.rejection(
                    "past the limit on degrees: " + MOST_STEP_DEGREE + " a step, " + MOST_DEGREE + " in all");
        }
        List<Real> ends = entry.get("interval").list(2, this::real);
        // A product in the field is reduced in integers, which grow with the degree, and with the fields below.
        int bits = longest(ends);
        for (Field step : base.tower())
            bits = Math.max(bits, longest(step.root().polynomial().coefficients()));
        bits = Math.max(bits, longest(polynomial.coefficients()));
        budget.spend(polynomial.degree() * Math.pow(base.size() * polynomial.degree(), 2) * bits / Byte.SIZE, "fields");
        try {
            fields.put(name, base.extend(polynomial, ends.get(0), ends.get(1)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw entry.rejection(String.valueOf(e.getMessage()));
        }
    }

    /** To be called when all numbers have been read. */
    void rejectUnusedFields() {
        fields.forEach((name, field) -> {
            if (!used.contains(field)) throw table.rejection("left over: nothing uses the generator " + name);
        });
    }

    Mat matrix(Part part) {
        return Mat.of(part.list(3, this::vector));
    }

    Vec vector(Part part) {
        return Vec.of(part.list(3, this::real));
    }

    Real real(Part part) {
        String sum = part.text();
        BigInteger denominator = BigInteger.ONE;
        Matcher fraction = FRACTION.matcher(sum);
        if (fraction.matches()) {
            sum = fraction.group(fraction.group(1) == null ? 2 : 1);
            denominator = integer(fraction.group(3), part);
            if (denominator.signum() == 0) throw part.rejection("the denominator is zero");
        }
        List<Term> terms = new ArrayList<>();
        Field top = Field.Q;
        for (String text : sum.replace(" - ", " + -").split(" \\+ ", MOST_DEGREE + 1)) {
            Term term = term(text, part);
            top = higher(top, term.field, part);
            terms.add(term);
        }
        BigInteger[] numerators = new BigInteger[top.size()];
        Arrays.fill(numerators, BigInteger.ZERO);
        for (Term term : terms) numerators[term.monomial] = numerators[term.monomial].add(term.coefficient);
        Real x = Real.of(top, numerators, denominator);
        budget.spend(100 + Integer.BYTES * top.size() + 64 * terms.size(), "file");
        // An inverse or a high power has a full set of coordinates, each longer by a factor of the field's degree.
        budget.borrow(Math.pow(top.size(), 2) * x.bitLength(), "file");
        return x;
    }

    /** The bits of the longest integer in any of the numbers. */
    static int longest(List<Real> numbers) {
        return numbers.stream().mapToInt(Real::bitLength).max().orElse(0);
    }

    private Term term(String text, Part part) {
        boolean negative = text.startsWith("-");
        List<String> factors = List.of(text.substring(negative ? 1 : 0).split("\\*", MOST_STEP_DEGREE));
        String first = factors.get(0);
        boolean hasCoefficient = !first.isEmpty() && Character.isDigit(first.charAt(0));
        BigInteger coefficient = hasCoefficient ? integer(first, part) : BigInteger.ONE;
        Field top = Field.Q;
        int monomial = 0;
        for (String factor : factors.subList(hasCoefficient ? 1 : 0, factors.size())) {
            Matcher power = POWER.matcher(factor);
            if (!power.matches()) throw part.rejection(Part.quote(part.text()) + " is not a number");
            Field field = field(power.group(1), part);
            int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
            if (field == top || !field.contains(top) || exponent >= field.degree()) {
                throw part.rejection("generators must rise through one tower, with powers below their degrees");
            }
            top = field;
            monomial += exponent * field.base().size();
        }
        return new Term(top, monomial, negative ? coefficient.negate() : coefficient);
    }

    private static Field higher(Field a, Field b, Part part) {
        if (!a.contains(b) && !b.contains(a)) throw part.rejection("generators of unrelated fields meet");
        return a.max(b);
    }

    private Field field(String name, Part part) {
        Field field = fields.get(name);
        if (field == null) throw part.rejection("unknown generator " + Part.quote(name));
        used.add(field);
        return field;
    }

    static BigInteger integer(String text, Part part) {
        if (text.length() > MOST_DIGITS) throw part.rejection("past the limit of " + MOST_DIGITS + " digits");
        if (!INTEGER.matcher(text).matches()) throw part.rejection(Part.quote(text) + " is not an integer");
        return new BigInteger(text);
    }
}
