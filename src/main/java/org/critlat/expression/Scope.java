package org.critlat.expression;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.critlat.algebra.Tower;
import org.critlat.expression.Syntax.Operator;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** Evaluates the expressions of one input, with the names that it has defined so far. */
public final class Scope {
    private static final Set<String> GOLDEN = Set.of("tau", "phi", "goldenratio", "τ", "φ", "ϕ");
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");
    private static final Set<String> MISSING = Set.of("n/a", "na", "null", "none", "#n/a");
    private static final Set<String> TRANSCENDENTAL = Set.of("exp", "log", "ln");

    private final Arithmetic arithmetic;
    private final Angles angles = new Angles(this);
    private final Numerals decimals = new Numerals();
    private final Map<String, Real> names = new HashMap<>();
    /** A printed number repeats its generator, with the whole polynomial, in every term. */
    private final Map<Syntax, Real> roots = new HashMap<>();

    private String beingDefined = "";
    /** Above zero inside root(...) and exponents, whose decimals are not coordinates. */
    private int insideExact;

    public Scope(Tower tower) {
        arithmetic = new Arithmetic(tower);
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    public Numerals decimals() {
        return decimals;
    }

    public Real value(String text) {
        if (Numerals.isDecimal(text)) return value(Numerals.parse(text));
        if (MISSING.contains(text.toLowerCase(Locale.ROOT)) && !isDefined(text.split("/", 2)[0])) {
            throw new InputException("an entry is missing: found " + InputException.quote(text));
        }
        return value(parse(text));
    }

    public Syntax parse(String text) {
        return Parser.parse(text, this::isDefined);
    }

    public Real value(BigDecimal decimal) {
        if (insideExact == 0) decimals.observe(decimal);
        return arithmetic.of(decimal);
    }

    /** The three entries from the given one on. */
    public Vec vector(List<String> entries, int first) {
        return new Vec(value(entries.get(first)), value(entries.get(first + 1)), value(entries.get(first + 2)));
    }

    public void define(String name, String expression) {
        roots.clear();
        beingDefined = name;
        if (Numerals.isDecimal(expression) || !angles.occurIn(parse(expression))) {
            define(name, value(expression));
        } else {
            requireNew(name);
            angles.define(name, parse(expression));
        }
        beingDefined = "";
        roots.clear();
    }

    public void define(String name, Real value) {
        requireNew(name);
        names.put(name, value);
    }

    private void requireNew(String name) {
        if (Parser.isFunction(name)) throw new InputException(name + " is a function and cannot be defined");
        if (names.containsKey(name) || angles.isDefined(name)) {
            throw new InputException(InputException.quote(name) + " is defined twice");
        }
    }

    public boolean isDefined(String name) {
        return names.containsKey(name) || angles.isDefined(name) || GOLDEN.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether the value depends on a name with some property. The variable of a root is bound, so it does not count. */
    static boolean mentions(Syntax node, Predicate<String> test) {
        if (node.kind() == Operator.NAME) return test.test(node.text());
        if (node.isCall("root")) return false;
        boolean takesAngle = node.kind() == Operator.CALL && Angles.isFunction(node.text());
        for (Syntax part : node.parts()) {
            if (mentions(part, takesAngle ? name -> !Angles.isUnit(name) && test.test(name) : test)) return true;
        }
        return false;
    }

    public Real value(Syntax node) {
        return switch (node.kind()) {
            case NUMBER -> value(Numerals.parse(node.text()));
            case NAME -> arithmetic.charged(lookUp(node.text()));
            case SUM, PRODUCT -> fold(node);
            case NEGATIVE -> value(node.part(0)).negate();
            case INVERSE -> arithmetic.inverse(value(node.part(0)));
            case POWER -> arithmetic.power(value(node.part(0)), exactValue(node.part(1)));
            case CALL -> call(node);
            case AFTER_QUOTIENT -> {
                value(node.part(0));
                throw ambiguous();
            }
        };
    }

    static InputException ambiguous() {
        return new InputException("a/bc is ambiguous; write a/(b*c) or a/b*c");
    }

    private Real fold(Syntax node) {
        Real result = value(node.part(0));
        for (Syntax part : node.parts().subList(1, node.parts().size())) {
            Real next = value(part);
            result = node.kind() == Operator.SUM ? arithmetic.add(result, next) : arithmetic.multiply(result, next);
        }
        return result;
    }

    /** The value of an expression whose decimals are not coordinates, and so do not make the input rounded. */
    public Real exactValue(Syntax node) {
        insideExact++;
        Real value = value(node);
        insideExact--;
        return value;
    }

    private Real lookUp(String name) {
        Real known = names.get(name);
        if (known != null) return known;
        String lower = name.toLowerCase(Locale.ROOT);
        if (GOLDEN.contains(lower) && !angles.isDefined(name))
            return arithmetic.nthRoot(Real.of(5), 2).add(Real.ONE).multiply(Real.of(1, 2));
        String quoted = InputException.quote(name);
        if (NOT_FINITE.contains(lower)) throw new InputException(quoted + " is not a finite number");
        if (angles.isDefined(name) || Angles.isUnit(name)) {
            throw new InputException(quoted + " is an angle, and may stand only in cos, sin or tan");
        }
        if (Angles.isFunction(name)) throw new InputException(quoted + " needs brackets, as in " + lower + "(pi/5)");
        if (TRANSCENDENTAL.contains(lower)) {
            throw new InputException(quoted + " is not supported; write the number with sqrt or root, or as a decimal");
        }
        throw InputException.undefinedName(name);
    }

    private Real call(Syntax node) {
        return switch (node.text()) {
            case "sqrt" -> arithmetic.nthRoot(value(node.part(0)), 2);
            case "cbrt" -> arithmetic.nthRoot(value(node.part(0)), 3);
            case "cos", "sin", "tan" -> arithmetic.circular(node.text(), angles.ratio(node.part(0)));
            case "abs" -> value(node.part(0)).abs();
            case "max" ->
                node.parts().stream()
                        .map(this::value)
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
            default -> root(node);
        };
    }

    private Real root(Syntax call) {
        Real root = roots.get(call);
        if (root == null) {
            root = arithmetic.root(polynomial(call.part(0)), exactValue(call.part(1)));
            roots.put(call, root);
        }
        return root;
    }

    /** The variable of a polynomial: the name being defined, or else its one undefined name. */
    public String variable(Syntax node) {
        Set<String> free = new TreeSet<>();
        mentions(node, name -> {
            if (name.equals(beingDefined) || !isDefined(name)) free.add(name);
            return false;
        });
        if (free.size() != 1) {
            String found = free.isEmpty() ? "none" : InputException.quote(String.join(", ", free));
            throw new InputException("a polynomial needs one undefined name as its variable, and this has " + found);
        }
        return free.iterator().next();
    }

    public Polynomial polynomial(Syntax node) {
        insideExact++;
        Polynomial p = polynomial(node, variable(node));
        insideExact--;
        return p;
    }

    private Polynomial polynomial(Syntax node, String variable) {
        if (!mentions(node, variable::equals)) return Polynomial.of(value(node));
        if (node.kind() == Operator.NAME) return Polynomial.X;
        Polynomial result = polynomial(node.part(0), variable);
        List<Syntax> rest = node.parts().subList(1, node.parts().size());
        switch (node.kind()) {
            case SUM -> {
                for (Syntax term : rest) result = arithmetic.add(result, polynomial(term, variable));
            }
            case PRODUCT, AFTER_QUOTIENT -> {
                for (Syntax factor : rest) result = arithmetic.multiply(result, polynomial(factor, variable));
            }
            case NEGATIVE -> result = result.multiply(Real.of(-1));
            case POWER -> result = power(result, node.part(1), variable);
            default -> throw notPolynomial(variable);
        }
        return result;
    }

    private Polynomial power(Polynomial base, Syntax exponent, String variable) {
        if (mentions(exponent, variable::equals)) throw notPolynomial(variable);
        Real n = value(exponent);
        if (!n.isInteger() || n.signum() < 0) throw notPolynomial(variable);
        Limit.DEGREE.check(n.numerator(0).doubleValue());
        Polynomial power = Polynomial.of(Real.ONE);
        for (int k = n.numerator(0).intValue(); k > 0; k--) power = arithmetic.multiply(power, base);
        return power;
    }

    private static InputException notPolynomial(String variable) {
        return new InputException("expected a polynomial in " + InputException.quote(variable));
    }
}
