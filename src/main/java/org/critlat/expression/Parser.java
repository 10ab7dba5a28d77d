package org.critlat.expression;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Syntax.Operator;
import org.critlat.kernel.work.Meter;

/** Parses one expression by recursive descent. A sign binds more weakly than a power, and 2x is a product. */
public final class Parser {
    /** A Greek letter is a name by itself, so that τx is a product. */
    public static final String NAME = "(?:[A-Za-z_][A-Za-z0-9_]*+|\\p{IsGreek}[0-9_]*+)";

    private static final Set<String> FUNCTIONS = Set.of("sqrt", "cbrt", "root", "abs", "max");
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?:(?<number>" + Numerals.UNSIGNED
            + "|[¼-¾⅐-⅞])|\\\\?(?<name>(?i:sqrt)(?=[0-9])|[xX](?:_\\{[0-9]}|\\[[0-9]])|" + NAME + ")|\\*\\*|(?s:.))");

    private final String text;
    private final Predicate<String> isDefined;
    private final Matcher matcher;
    private String token = "";
    private boolean isNumber;
    private boolean isName;
    private int depth;
    private int symbols;
    /** Between bars, the next bar after a value closes; elsewhere it opens a factor. */
    private boolean betweenBars;

    private Parser(String text, Predicate<String> isDefined) {
        this.isDefined = isDefined;
        this.text = text.strip();
        matcher = TOKEN.matcher(MeteredText.of(this.text));
        advance();
    }

    public static Syntax parse(String text) {
        return parse(text, name -> false);
    }

    /** A file may have cos, sin and tan as names of its own, and then they are no functions. */
    static Syntax parse(String text, Predicate<String> isDefined) {
        Parser parser = new Parser(text, isDefined);
        Syntax node = parser.sum();
        if (!parser.token.isEmpty()) throw parser.unexpected();
        return node;
    }

    public static boolean isFunction(String name) {
        return FUNCTIONS.contains(name.toLowerCase(Locale.ROOT));
    }

    private String advance() {
        Limit.SYMBOLS.check(symbols++);
        Meter.charge(200);
        String last = token;
        boolean found = matcher.find();
        isNumber = found && matcher.group("number") != null;
        isName = found && matcher.group("name") != null;
        token = isName ? matcher.group("name") : found ? matcher.group().strip() : "";
        return last;
    }

    private boolean accept(String expected) {
        boolean found = token.equals(expected);
        if (found) advance();
        return found;
    }

    private InputException unexpected() {
        if (text.isEmpty()) return new InputException("an entry is missing");
        String where = InputException.quote(text);
        if (token.isEmpty()) return new InputException(where + " ends too early");
        return new InputException("unexpected " + InputException.quote(token) + " in " + where);
    }

    private Syntax sum() {
        List<Syntax> terms = new ArrayList<>(List.of(product()));
        while (token.equals("+") || token.equals("-")) {
            terms.add(advance().equals("-") ? Syntax.of(Operator.NEGATIVE, product()) : product());
        }
        return terms.size() == 1 ? terms.get(0) : new Syntax(Operator.SUM, "", terms);
    }

    private Syntax product() {
        List<Syntax> factors = new ArrayList<>(List.of(signed()));
        while (true) {
            if (accept("*")) {
                factors.add(signed());
            } else if (accept("/")) {
                factors.add(Syntax.of(Operator.INVERSE, signed()));
            } else if (isName || token.equals("(") || isRadical() || (token.equals("|") && !betweenBars)) {
                boolean afterQuotient = factors.get(factors.size() - 1).kind() == Operator.INVERSE;
                factors.add(afterQuotient ? Syntax.of(Operator.AFTER_QUOTIENT, signed()) : signed());
            } else {
                return factors.size() == 1 ? factors.get(0) : new Syntax(Operator.PRODUCT, "", factors);
            }
        }
    }

    private boolean isRadical() {
        return token.equals("√") || token.equals("∛");
    }

    private Syntax signed() {
        Limit.NESTING.check(++depth);
        Syntax node;
        if (accept("-")) {
            node = Syntax.of(Operator.NEGATIVE, signed());
        } else if (accept("+")) {
            node = signed();
        } else {
            node = atom();
            if (accept("°")) node = Syntax.of(Operator.PRODUCT, node, new Syntax(Operator.NAME, "°", List.of()));
            if (accept("^") || accept("**")) node = Syntax.of(Operator.POWER, node, signed());
        }
        depth--;
        return node;
    }

    private Syntax atom() {
        if (isNumber) return number(advance());
        if (isRadical()) return call(advance().equals("√") ? "sqrt" : "cbrt");
        if (isName && isFunction(token)) return call(advance().toLowerCase(Locale.ROOT));
        if (isName) {
            String name = advance();
            boolean isCall = Angles.isFunction(name) && !isDefined.test(name) && token.matches("[(\\[{]");
            return isCall ? call(name.toLowerCase(Locale.ROOT)) : new Syntax(Operator.NAME, name, List.of());
        }
        if (token.equals("|")) return Syntax.call("abs", enclosed("|", false));
        // A sum of one term keeps the brackets, and so tells (1/2)x from 1/2x.
        return new Syntax(Operator.SUM, "", enclosed(closer(), false));
    }

    private static Syntax number(String digits) {
        if (digits.charAt(0) < 0x80) return new Syntax(Operator.NUMBER, digits, List.of());
        return parse(Symbols.plain(Normalizer.normalize(digits, Normalizer.Form.NFKD)));
    }

    private Syntax call(String function) {
        Limit.NESTING.check(depth + 1);
        List<Syntax> arguments;
        if (isNumber || isName || isRadical()) {
            depth++;
            arguments = List.of(atom());
            depth--;
        } else {
            arguments = enclosed(closer(), true);
        }
        if (function.equals("root") && arguments.size() != 2) {
            throw new InputException("root takes a polynomial and a number near the root, as in root(t^3 - 2, 1.26)");
        }
        if (!function.equals("root") && !function.equals("max") && arguments.size() != 1) {
            throw new InputException(function + " takes one argument");
        }
        return Syntax.call(function, arguments);
    }

    private String closer() {
        return switch (token) {
            case "(" -> ")";
            case "[" -> "]";
            case "{" -> "}";
            default -> throw unexpected();
        };
    }

    private List<Syntax> enclosed(String closer, boolean several) {
        boolean outer = betweenBars;
        betweenBars = closer.equals("|");
        advance();
        List<Syntax> parts = new ArrayList<>(List.of(sum()));
        while (several && (accept(",") || accept(";"))) parts.add(sum());
        if (token.isEmpty())
            throw new InputException("a closing " + closer + " is missing in " + InputException.quote(text));
        if (!accept(closer)) throw unexpected();
        betweenBars = outer;
        return parts;
    }
}
