package org.critlat.algebra.form;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.Decimals;
import org.critlat.algebra.Fields;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.Multivariate;
import org.critlat.algebra.Polynomials;
import org.critlat.algebra.RealRoot;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/** Numbers as a mathematician would write them down. */
public final class ClosedForms {
    /** A generator's name and its value, which may use the names defined before it. */
    public record Definition(String name, Expr value) {}

    /** Expressions that share named generators. */
    public record Named(List<Definition> definitions, List<Expr> values) {
        /** The values with the definitions substituted, so that each stands alone. */
        public List<Expr> inlined() {
            Map<String, Expr> meanings = new HashMap<>();
            for (Definition d : definitions) meanings.put(d.name(), Exprs.substitute(d.value(), meanings));
            return values.stream().map(v -> Exprs.substitute(v, meanings)).toList();
        }
    }

    /** The generators' letters: not e or i, which mean something else, nor those that {@link Notation} gives to variables. */
    private static final String NAMES = "abcdfghjkl";

    private static final int FEWEST_DIGITS = 10;

    private final Surds surds = new Surds();
    private final Map<Field, Expr> generators = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();

    private ClosedForms() {}

    /** A sum of square roots of integers if the number is one, otherwise a root of its minimal polynomial over Q. */
    public static Expr of(Real x) {
        ClosedForms forms = new ClosedForms();
        return forms.surds.expression(x).orElseGet(() -> forms.rootOf(MinimalPolynomial.over(Field.Q, x), x));
    }

    /** Each number as a sum of square roots of integers if it is one, otherwise as a polynomial in generators. */
    public static Named named(List<Real> numbers) {
        return new ClosedForms().name(numbers);
    }

    /** As {@link #named}, for a few numbers such as a basis's entries, with a last generator chosen to make them short. */
    public static Named shortened(List<Real> numbers) {
        ClosedForms forms = new ClosedForms();
        Field top = Fields.of(numbers);
        boolean isSurd =
                top.isRationals() || forms.surds.expression(top.generator()).isPresent();
        return forms.name(isSurd ? numbers : ShortGenerator.rewrite(numbers));
    }

    private Named name(List<Real> numbers) {
        List<Expr> values = numbers.stream().map(this::value).toList();
        return new Named(List.copyOf(definitions), values);
    }

    /** A polynomial as the only value, given a letter for each variable. Generators take the letters a to l. */
    public static Named polynomial(Multivariate p, List<String> letters) {
        ClosedForms forms = new ClosedForms();
        List<Expr> terms = new ArrayList<>();
        for (Map.Entry<Long, Real> term : p.terms()) {
            Expr product = forms.value(term.getValue());
            for (int k = 0; k < letters.size(); k++) {
                int exponent = Multivariate.exponent(term.getKey(), k);
                product = Exprs.product(product, Exprs.power(new Expr.Name(letters.get(k)), exponent));
            }
            terms.add(product);
        }
        return new Named(List.copyOf(forms.definitions), List.of(Exprs.sum(terms)));
    }

    /** A polynomial in a named variable, with each coefficient standing alone. */
    static Expr polynomial(Polynomial p, String variable) {
        return Exprs.polynomial(named(p.coefficients()).inlined(), new Expr.Name(variable));
    }

    /** The polynomial of a relation, by falling powers of d. */
    public static Expr relation(Bivariate relation, String s, String d) {
        return Exprs.polynomial(
                relation.coefficients().stream().map(c -> polynomial(c, s)).toList(), new Expr.Name(d));
    }

    private Expr value(Real x) {
        return surds.expression(x).orElseGet(() -> {
            Polynomial whole = x.multiply(Real.of(x.denominator())).over(x.field());
            return Exprs.quotient(Exprs.polynomial(values(whole), generator(x.field())), x.denominator());
        });
    }

    private List<Expr> values(Polynomial p) {
        return p.coefficients().stream().map(this::value).toList();
    }

    private Expr generator(Field field) {
        Expr known = generators.get(field);
        if (known == null) {
            known = surds.expression(field.generator()).orElseGet(() -> define(field));
            generators.put(field, known);
        }
        return known;
    }

    private Expr define(Field field) {
        Polynomial p = field.root().polynomial();
        Real x = field.generator();
        boolean isSquareRoot = p.degree() == 2 && p.get(1).isZero() && x.signum() > 0;
        Expr value = isSquareRoot ? new Expr.SquareRoot(value(p.get(0).negate())) : rootOf(p, x);
        String name = NAMES.substring(definitions.size(), definitions.size() + 1);
        definitions.add(new Definition(name, value));
        return new Expr.Name(name);
    }

    /** The root is within half a unit of its decimal, so it is the nearest if no other is within a whole unit. */
    private Expr rootOf(Polynomial monic, Real root) {
        Polynomial whole = Polynomials.primitive(monic);
        for (int digits = FEWEST_DIGITS; ; digits *= 2) {
            BigDecimal near = Decimals.decimal(root, digits, RoundingMode.HALF_UP);
            if (RealRoot.isolates(whole, Real.of(near.subtract(near.ulp())), Real.of(near.add(near.ulp())))) {
                return new Expr.RootOf(values(whole), near.toPlainString());
            }
        }
    }
}
