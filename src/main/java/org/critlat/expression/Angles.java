package org.critlat.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.critlat.expression.Syntax.Operator;
import org.critlat.kernel.number.Real;

/** The arguments of cos, sin and tan. They are not algebraic, so each is known by its ratio to π. */
final class Angles {
    private static final Set<String> FUNCTIONS = Set.of("cos", "sin", "tan");
    private static final Real DEGREE = Real.of(1, 180);
    private static final Map<String, Real> UNITS =
            Map.of("pi", Real.ONE, "π", Real.ONE, "°", DEGREE, "deg", DEGREE, "degree", DEGREE);

    private final Scope scope;
    private final Map<String, Real> names = new HashMap<>();

    Angles(Scope scope) {
        this.scope = scope;
    }

    static boolean isFunction(String name) {
        return FUNCTIONS.contains(name.toLowerCase(Locale.ROOT));
    }

    static boolean isUnit(String name) {
        return UNITS.containsKey(name.toLowerCase(Locale.ROOT));
    }

    boolean isDefined(String name) {
        return names.containsKey(name);
    }

    void define(String name, Syntax angle) {
        names.put(name, ratio(angle));
    }

    /** Whether an angle stands in the expression outside any function. A file's own pi is a number like others. */
    boolean occurIn(Syntax node) {
        if (node.kind() != Operator.NAME) {
            return node.kind() != Operator.CALL && node.parts().stream().anyMatch(this::occurIn);
        }
        return isDefined(node.text()) || (isUnit(node.text()) && !scope.isDefined(node.text()));
    }

    /** The angle over π. */
    Real ratio(Syntax node) {
        if (!occurIn(node)) {
            if (scope.exactValue(node).isZero()) return Real.ZERO;
            throw notAnAngle();
        }
        return switch (node.kind()) {
            case NAME ->
                Objects.requireNonNull(
                        isDefined(node.text())
                                ? names.get(node.text())
                                : UNITS.get(node.text().toLowerCase(Locale.ROOT)));
            case NEGATIVE -> ratio(node.part(0)).negate();
            case SUM -> node.parts().stream().map(this::ratio).reduce(Real.ZERO, scope.arithmetic()::add);
            case PRODUCT -> product(node.parts());
            case AFTER_QUOTIENT -> throw Scope.ambiguous();
            default -> throw notAnAngle();
        };
    }

    private Real product(List<Syntax> factors) {
        if (factors.stream().filter(this::occurIn).count() > 1) throw notAnAngle();
        Real product = factors.stream()
                .map(factor -> occurIn(factor) ? ratio(factor) : scope.exactValue(factor))
                .reduce(Real.ONE, scope.arithmetic()::multiply);
        if (!product.isRational()) throw notAnAngle();
        return product;
    }

    private static InputException notAnAngle() {
        return new InputException("an angle must be a rational multiple of pi, as in cos(2*pi/5) or cos(72*deg)");
    }
}
