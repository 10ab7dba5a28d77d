package org.critlat.format.polytope;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.Parser;
import org.critlat.expression.Scope;
import org.critlat.format.text.Line;
import org.critlat.format.text.Transcript;
import org.critlat.kernel.number.Real;

/**
 * The coordinate files of Visual Polyhedra. A constant has a decimal, and may have formulas or be described as a root.
 * The exact value is taken, and must agree with the decimal. The vertices and faces that follow are plain lists.
 */
final class VisualFormat {
    private static final Pattern VERTEX = Pattern.compile("V[0-9]++\\s*+=\\s*+\\(.*");
    private static final Pattern CONSTANT = Pattern.compile("C[0-9]++");
    private static final Pattern EQUATION = Pattern.compile("(?i:where:?\\s*+)?(" + Parser.NAME + ")\\s*+=(.*)");
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,99}+\\.[0-9]{1,999}+");
    private static final Pattern ROOT =
            Pattern.compile("(?i)(square-root of )?(?:a |the )?root of the polynomial:?(.*)");
    private static final Pattern RECIPROCAL = Pattern.compile("(?i)(cot|sec|csc)(\\([^()]*+\\))");

    /** What a file says of one name, each with its line. */
    private final Map<String, List<Line>> claims = new LinkedHashMap<>();

    private final Draft draft;
    private final Scope scratch;

    private VisualFormat(Draft draft) {
        this.draft = draft;
        scratch = draft.scratch();
    }

    static boolean recognises(List<Line> lines) {
        int first = firstVertex(lines);
        return first < lines.size()
                && lines.stream()
                        .anyMatch(line -> line.opensWith("faces:")
                                || (line.number() < lines.get(first).number() && line.matches("C[0-9]++\\s*+=.*")));
    }

    private static int firstVertex(List<Line> lines) {
        int at = 0;
        while (at < lines.size() && !lines.get(at).matcher(VERTEX).matches()) at++;
        return at;
    }

    static void read(List<Line> lines, Draft draft) {
        int first = firstVertex(lines);
        VisualFormat format = new VisualFormat(draft);
        format.collect(lines.subList(0, first));
        format.define();
        PlainFormat.read(lines.subList(first, lines.size()), draft);
    }

    /** The first line is the solid's name. A line that defines nothing continues the one above. */
    private void collect(List<Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Matcher equation = line.matcher(EQUATION);
            if (!equation.matches()) {
                if (i > 0 && !isWhere(line)) draft.notes().skipTitle(line);
                continue;
            }
            StringBuilder text = new StringBuilder(equation.group(2));
            while (i + 1 < lines.size() && continues(lines.get(i + 1)))
                text.append(' ').append(lines.get(++i).text());
            for (String side : text.toString().split("=", -1)) {
                claims.computeIfAbsent(equation.group(1), name -> new ArrayList<>())
                        .add(new Line(line.number(), side.strip().replaceFirst("[,;]$", "")));
            }
            Limit.ROWS.check(claims.size());
        }
    }

    private static boolean isWhere(Line line) {
        return line.matches("(?i)where:?|vertices:?");
    }

    private static boolean continues(Line line) {
        return !line.matcher(EQUATION).matches() && !isWhere(line) && !Transcript.isComment(line);
    }

    /** Exact values among rounded ones would only be slow, so one constant without a formula makes all decimals. */
    private void define() {
        List<String> names = new ArrayList<>(claims.keySet());
        names.sort((a, b) -> Boolean.compare(
                CONSTANT.matcher(a).matches(), CONSTANT.matcher(b).matches()));
        Map<String, Real> exact = new HashMap<>();
        List<String> inexact = new ArrayList<>();
        for (String name : names) {
            Optional<Real> value = exactValue(name);
            Real known = value.orElseGet(() -> scratch.value(decimal(name).orElse("0")));
            if (value.isPresent()) exact.put(name, known);
            else if (CONSTANT.matcher(name).matches()) inexact.add(name);
            if (value.isPresent() || decimal(name).isPresent()) scratch.define(name, known);
        }
        boolean rounded = scratch.decimals().isRounded();
        if (rounded && !inexact.isEmpty() && !exact.isEmpty())
            draft.notes().add(inexact.get(0) + " has no formula that critlat can evaluate, so the decimals are read");
        for (String name : names) {
            Optional<String> decimal = decimal(name).filter(own -> rounded || !exact.containsKey(name));
            Real value = decimal.isPresent() ? draft.scope().value(decimal.get()) : exact.get(name);
            if (value != null) draft.scope().define(name, value);
        }
        draft.scope().decimals().include(scratch.decimals());
    }

    private List<Line> sides(String name) {
        return claims.getOrDefault(name, List.of());
    }

    private Optional<String> decimal(String name) {
        return sides(name).stream()
                .map(Line::text)
                .filter(DECIMAL.asMatchPredicate())
                .findFirst();
    }

    /** That of the first formula that can be evaluated. */
    private Optional<Real> exactValue(String name) {
        Optional<BigDecimal> decimal = decimal(name).map(BigDecimal::new);
        for (Line side : sides(name)) {
            if (DECIMAL.matcher(side.text()).matches()) {
                requireNear(side, name, Real.of(new BigDecimal(side.text())), decimal.orElseThrow());
                continue;
            }
            Real value;
            try {
                value = side.get(() ->
                        scratch.value(formula(side.text(), decimal.orElse(BigDecimal.ZERO), decimal.isPresent())));
            } catch (InputException e) {
                if (decimal.isEmpty() && CONSTANT.matcher(name).matches()) throw e;
                continue;
            }
            decimal.ifPresent(near -> requireNear(side, name, value, near));
            return Optional.of(value);
        }
        return Optional.empty();
    }

    private static void requireNear(Line side, String name, Real value, BigDecimal near) {
        Real slack = Real.of(near.ulp().max(new BigDecimal("1e-20")).multiply(BigDecimal.TEN));
        if (value.subtract(Real.of(near)).abs().compareTo(slack) > 0)
            throw side.error("this value of " + name + " does not agree with its decimal " + near.toPlainString());
    }

    private static String formula(String text, BigDecimal near, boolean hasDecimal) {
        Matcher root = ROOT.matcher(text);
        if (!root.matches()) {
            return RECIPROCAL.matcher(text).replaceAll(call -> {
                String inverse = Map.of("cot", "tan", "sec", "cos").getOrDefault(call.group(1), "sin");
                return Matcher.quoteReplacement("(1/" + inverse + call.group(2) + ")");
            });
        }
        if (!hasDecimal) throw new InputException("without a decimal it is not known which root this is");
        // The file may have a constant x as well.
        String polynomial = root.group(2).replace("x", "x_");
        return root.group(1) == null
                ? "root(" + polynomial + ", " + near.toPlainString() + ")"
                : "sqrt(root(" + polynomial + ", " + near.pow(2).toPlainString() + "))";
    }
}
