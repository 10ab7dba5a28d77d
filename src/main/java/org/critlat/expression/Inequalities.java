package org.critlat.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.critlat.expression.Syntax.Operator;
import org.critlat.hull.Halfspaces.Halfspace;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** Turns inequalities such as 2|x| + |y| ≤ 1 or -1 ≤ x, y, z ≤ 1 into half-spaces. */
public final class Inequalities {
    private static final Pattern RELATION = Pattern.compile("<=|=<|>=|=>|==|[<>=]");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9],[0-9]");
    private static final List<String> VARIABLES = List.of("x", "y", "z", "x1", "x2", "x3");

    /** The function slope . x + constant. A list of them stands for their maximum, which is convex. */
    private record Affine(Vec slope, Real constant) {}

    private final Scope scope;
    private final Arithmetic arithmetic;

    public Inequalities(Scope scope) {
        this.scope = scope;
        arithmetic = scope.arithmetic();
    }

    /** The axis that a name stands for, or -1. */
    public static int axis(String name) {
        int index = VARIABLES.indexOf(name.toLowerCase(Locale.ROOT).replaceAll("[_{}\\[\\]]", ""));
        return index < 0 ? -1 : index % 3;
    }

    /** A line holds one chain of comparisons, or several between commas. */
    public List<Halfspace> read(String text) {
        List<String> parts = Brackets.split(text, ",;").stream()
                .filter(part -> !part.isEmpty())
                .toList();
        // Inside brackets a comma separates arguments.
        if (COMMA_IN_NUMBER.matcher(Brackets.outside(text)).find()) {
            throw new InputException("a comma between digits is ambiguous; write a decimal point, or a blank after it");
        }
        Limit.ROWS.check((double) RELATION.matcher(text).results().count());
        List<Halfspace> halfspaces = new ArrayList<>();
        for (int start = 0, end = 1; end <= parts.size(); end++) {
            String[] sides = RELATION.split(parts.get(end - 1), -1);
            boolean listGoesOn = end < parts.size()
                    && (sides.length == 1
                            || (!RELATION.matcher(parts.get(end)).find()
                                    && varies(scope.parse(sides[sides.length - 1]))));
            if (listGoesOn) continue;
            readChain(String.join(",", parts.subList(start, end)), halfspaces);
            start = end;
        }
        return halfspaces;
    }

    private void readChain(String text, List<Halfspace> halfspaces) {
        List<String> relations =
                RELATION.matcher(text).results().map(MatchResult::group).toList();
        if (relations.isEmpty()) {
            throw new InputException(
                    InputException.quote(text) + " has no <= or >=; a file holds vertices or inequalities, not both");
        }
        String[] sides = RELATION.split(text, -1);
        for (int i = 0; i < relations.size(); i++) {
            List<Syntax> rights =
                    Brackets.split(sides[i + 1], ",").stream().map(scope::parse).toList();
            for (String leftText : Brackets.split(sides[i], ",")) {
                Syntax left = scope.parse(leftText);
                for (Syntax right : rights) {
                    if (!relations.get(i).contains(">")) atMost(left, right, halfspaces);
                    if (!relations.get(i).contains("<")) atMost(right, left, halfspaces);
                }
            }
        }
    }

    private void atMost(Syntax small, Syntax large, List<Halfspace> halfspaces) {
        for (Affine piece : sum(pieces(small, Real.ONE), pieces(large, Real.of(-1)))) {
            halfspaces.add(new Halfspace(piece.slope(), piece.constant().negate()));
        }
        Limit.ROWS.check(halfspaces.size());
    }

    private boolean varies(Syntax node) {
        return Scope.mentions(node, name -> !scope.isDefined(name) && (axis(name) >= 0 || name.matches("w|x_?[0-9]+")));
    }

    /** The affine functions whose maximum is the factor times the expression. */
    private List<Affine> pieces(Syntax node, Real factor) {
        if (!varies(node)) return List.of(new Affine(Vec.ZERO, arithmetic.multiply(factor, scope.value(node))));
        return switch (node.kind()) {
            case NAME -> List.of(variable(node.text(), factor));
            case NEGATIVE -> pieces(node.part(0), factor.negate());
            case AFTER_QUOTIENT -> pieces(node.part(0), factor);
            case SUM ->
                node.parts().stream()
                        .map(term -> pieces(term, factor))
                        .reduce(this::sum)
                        .orElseThrow();
            case PRODUCT -> product(node, factor);
            case CALL -> maximum(node, factor);
            default -> throw notLinear();
        };
    }

    private static Affine variable(String name, Real factor) {
        int axis = axis(name);
        if (axis < 0) {
            throw new InputException(
                    "wrong dimension: " + InputException.quote(name) + " is none of x, y, z or x1, x2, x3");
        }
        return new Affine(
                new Vec(axis == 0 ? factor : Real.ZERO, axis == 1 ? factor : Real.ZERO, axis == 2 ? factor : Real.ZERO),
                Real.ZERO);
    }

    private List<Affine> product(Syntax node, Real factor) {
        List<Syntax> varying = new ArrayList<>();
        Real constant = factor;
        for (Syntax part : node.parts()) {
            if (varies(part)) {
                varying.add(part);
            } else {
                constant = arithmetic.multiply(constant, scope.value(part));
            }
        }
        if (varying.size() > 1) throw notLinear();
        return pieces(varying.get(0), constant);
    }

    private List<Affine> maximum(Syntax node, Real factor) {
        if (!node.isCall("abs") && !node.isCall("max")) throw notLinear();
        if (factor.signum() < 0) {
            throw new InputException("non-convex: an absolute value or maximum may only be bounded from above");
        }
        List<Affine> pieces = new ArrayList<>();
        for (Syntax part : node.parts()) {
            pieces.addAll(pieces(part, factor));
            if (node.isCall("abs")) pieces.addAll(pieces(Syntax.of(Operator.NEGATIVE, part), factor));
            Limit.ROWS.check(pieces.size());
        }
        return pieces;
    }

    private List<Affine> sum(List<Affine> first, List<Affine> second) {
        Limit.ROWS.check((double) first.size() * second.size());
        List<Affine> sums = new ArrayList<>();
        for (Affine f : first) {
            for (Affine g : second) {
                sums.add(new Affine(
                        f.slope().add(g.slope()).map(arithmetic::charged), arithmetic.add(f.constant(), g.constant())));
            }
        }
        return sums;
    }

    private static InputException notLinear() {
        return new InputException("the inequality is not linear in x, y and z");
    }
}
