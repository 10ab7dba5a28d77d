package org.critlat.format.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.InputException;
import org.critlat.expression.MeteredText;
import org.critlat.expression.Numerals;
import org.critlat.expression.Scope;
import org.critlat.kernel.number.Real;

/** Single numbers as other programs print them, and the sign ±. */
public final class Entries {
    /** Each pattern with what it means in critlat's syntax. */
    private static final List<Map.Entry<Pattern, String>> DIALECTS = List.of(
            dialect("\\b(?:np|numpy|math|sympy|sp|torch|jnp)\\.(?=[a-zA-Z])", ""),
            dialect("(?i)\\b(?:u?int(?:eger)?|float|decimal|mpf|big)[0-9]*+\\('?([^()']*+)'?\\)", "$1"),
            dialect("(?i)\\b(?:fraction|rational|qq|mpq)[(\\[]([-0-9]++),\\s*+([0-9]++)[)\\]]", "($1/$2)"),
            dialect("(?<=[0-9)])//(?=[0-9])", "/"),
            dialect("(?<![\\w.])([0-9]++\\.[0-9]++)f(-?[0-9]++)$", "$1e$2"),
            dialect("(?<![\\w.])([0-9]++\\.[0-9]++)f$", "$1"),
            dialect("(?<=[0-9.])(?:`++[0-9.]*+|\\?)", ""),
            dialect("^(-?[0-9]++)L$", "$1"),
            dialect("^([-+0-9/]*[0-9])r([0-9/]++)$", "$1*sqrt($2)"),
            dialect("\\\\\\[(Phi|Tau)]", "$1"));

    private static final Pattern NUMBERED_ROOT = Pattern.compile("Root\\[(?=[^&]{0,100000}+&)|C?RootOf\\(");
    private static final Pattern TYPED_SIGN = Pattern.compile("^\\+-|\\+/-|\\\\pm(?![a-z])");
    private static final Pattern UNCERTAINTY = Pattern.compile("[-+]?[0-9.,]++\\s*+±\\s*+[0-9.,]++");
    private static final int MOST_SIGNS = 6;

    private Entries() {}

    private static Map.Entry<Pattern, String> dialect(String pattern, String meaning) {
        return Map.entry(Pattern.compile(pattern), meaning);
    }

    /** The entry without the marks of other programs. A name that the file has defined keeps its meaning, so that 2L may be twice L. */
    static String plain(String entry, Predicate<String> isDefined) {
        String plain = entry;
        String name = entry.replaceFirst("^[-+0-9./]++", "");
        if (isDefined.test(name)) return entry;
        for (Map.Entry<Pattern, String> dialect : DIALECTS)
            plain = dialect.getKey().matcher(MeteredText.of(plain)).replaceAll(dialect.getValue());
        return plain;
    }

    public static Real value(String entry, Scope scope) {
        return scope.value(translated(entry, scope));
    }

    /** The entry in critlat's syntax, with a name in the scope for each numbered root. */
    static String translated(String entry, Scope scope) {
        if (Numerals.isDecimal(entry)) return entry;
        String text = plain(entry, scope::isDefined);
        StringBuilder named = new StringBuilder();
        int done = 0;
        for (Matcher root = NUMBERED_ROOT.matcher(text); root.find(done); ) {
            int end = Math.min(Brackets.partner(text, root.end() - 1, text.length()) + 1, text.length());
            named.append(text, done, root.start()).append(' ').append(root(text.substring(root.start(), end), scope));
            done = end;
        }
        return named.append(text.substring(done)).toString();
    }

    /** Defines a name for Mathematica's Root[p &, k], which counts real roots from 1, or SymPy's, which counts from 0. */
    private static String root(String call, Scope scope) {
        boolean fromOne = call.startsWith("Root[");
        String inner = call.substring(call.indexOf(fromOne ? '[' : '(') + 1).replaceAll("^\\{|}?.$", "");
        List<String> parts = Brackets.split(inner.replace("&", ""), ",");
        if (parts.size() < 2) throw new InputException(InputException.quote(call) + " does not say which root it is");
        if (call.startsWith("Root[{")) return "root(" + parts.get(0) + ", " + parts.get(1) + ")";
        String name = "root_" + HexFormat.of().formatHex(inner.getBytes(StandardCharsets.UTF_8));
        if (!scope.isDefined(name)) {
            int number = new Line(0, "").count(parts.get(1), "the number of a root");
            scope.define(
                    name,
                    scope.arithmetic()
                            .rootAbove(scope.polynomial(scope.parse(parts.get(0))), fromOne ? number - 1 : number));
        }
        return name;
    }

    public static boolean hasSigns(List<String> cells) {
        for (String cell : cells) {
            if (cell.indexOf('±') >= 0 || cell.indexOf('∓') >= 0) return true;
            if ((cell.contains("+-") || cell.contains("+/-") || cell.contains("\\pm"))
                    && TYPED_SIGN.matcher(cell).find()) return true;
        }
        return false;
    }

    /** A row for each choice of signs. They are free, unless there is a ∓, which ties them all. */
    public static List<List<String>> signed(List<String> given) {
        List<String> cells = given.stream()
                .map(cell -> TYPED_SIGN.matcher(cell).replaceAll("±"))
                .toList();
        for (String cell : cells) {
            if (UNCERTAINTY.matcher(cell).matches())
                throw new InputException(
                        InputException.quote(cell) + " looks like a measurement; drop its uncertainty");
        }
        String row = String.join("\n", cells);
        List<String> rows = List.of(row);
        if (row.indexOf('∓') >= 0) {
            rows = List.of(
                    row.replace('±', '+').replace('∓', '-'),
                    row.replace('±', '-').replace('∓', '+'));
        } else if (row.chars().filter(c -> c == '±').count() > MOST_SIGNS) {
            throw new InputException("a row may hold ± at most " + MOST_SIGNS + " times");
        }
        while (rows.get(0).indexOf('±') >= 0) {
            List<String> next = new ArrayList<>();
            for (String one : rows) next.addAll(List.of(one.replaceFirst("±", "+"), one.replaceFirst("±", "-")));
            rows = next;
        }
        return rows.stream().map(one -> List.of(one.split("\n", -1))).toList();
    }
}
