package org.critlat.catalogue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.expression.InputException;
import org.critlat.expression.Parser;
import org.critlat.expression.Symbols;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.LazyItem;
import org.critlat.format.polytope.Template;
import org.critlat.format.text.Sources;
import org.critlat.kernel.number.Real;

/** A family of bodies: a file that uses names it does not define, or a built-in name with such names after its colon. */
public final class Parametric {
    /** A number comes first, so that the e of 1e5 is no name. */
    private static final Pattern WORD = Pattern.compile("[0-9.]++(?:[eE][-+]?[0-9]++)?|" + Parser.NAME);

    private final String name;
    private final byte[] content;
    private final Template template;
    private final boolean isBuiltIn;

    private Parametric(String name, String source, byte[] content, boolean isBuiltIn) {
        this.name = InputException.printable(name);
        this.content = content;
        this.isBuiltIn = isBuiltIn;
        template = Template.of(source, content);
    }

    /**
     * A file, standard input ("-") or a built-in name, in that order.
     *
     * @throws InputException if it is none of these, or cannot be read
     */
    public static Parametric open(String argument, InputStream stdin) {
        if (argument.equals("-")) return of(Sources.STANDARD_INPUT, Sources.read(argument, stdin));
        Optional<Path> file = Sources.existing(argument).filter(path -> !Files.isDirectory(path));
        if (file.isEmpty()) return named(argument);
        byte[] content = InputException.within(argument, 0, () -> Sources.read(file.get()));
        return new Parametric(String.valueOf(file.get().getFileName()), argument, content, false);
    }

    public static Parametric of(String name, byte[] content) {
        return new Parametric(name, name, content, false);
    }

    public static Parametric named(String typed) {
        String listed = Names.resolve(typed)
                .map(Symbols::plain)
                .orElseThrow(
                        () -> new InputException(typed, 0, "no such file or built-in family" + Names.advice(typed)));
        String stem = Names.stem(listed);
        if (listed.length() <= stem.length() + 1) {
            String advice =
                    Names.isFamily(stem) ? "name its parameters, as in " + Names.usage(stem) : "it has no parameter";
            throw new InputException(typed, 0, advice);
        }
        // The parameters are expressions, so a file that holds only them has the same undefined names.
        String asFile = "0 <= max(" + listed.substring(stem.length() + 1) + ")";
        return new Parametric(listed, listed, asFile.getBytes(StandardCharsets.UTF_8), true);
    }

    public String name() {
        return name;
    }

    /** With the name, all that the members depend on. Callers do not change it. */
    public byte[] content() {
        return content;
    }

    /** Throws {@link InputException} unless these are exactly the names that the family leaves undefined */
    public void require(List<String> parameters) {
        Set<String> undefined = template.undefined(Set.copyOf(parameters));
        for (String parameter : parameters) {
            if (undefined.contains(parameter)) continue;
            String has = undefined.isEmpty() ? "it has none" : "it has " + String.join(", ", undefined);
            throw new InputException(
                    name, 0, InputException.quote(parameter) + " is no parameter of this family; " + has);
        }
        for (String other : undefined) {
            if (parameters.contains(other)) continue;
            throw new InputException(name, 0, InputException.quote(other) + " is not defined, and is given no values");
        }
    }

    /** The member at these values, which lie in one tower of fields. Its name shows them. */
    public Item member(Map<String, Real> values) {
        if (isBuiltIn) {
            String member = substituted(values);
            return new LazyItem(member, member, () -> BuiltIns.load(member));
        }
        String member = values.entrySet().stream()
                .map(value -> value.getKey() + "=" + written(value.getValue()))
                .collect(Collectors.joining(",", name + ":", ""));
        return new LazyItem(member, member, () -> template.at(member, values));
    }

    /** A value as files, names and rows have it. */
    public static String written(Real value) {
        return ClosedForms.of(value).plain();
    }

    /** A value needs no brackets if it is a whole parameter. */
    private String substituted(Map<String, Real> values) {
        String stem = Names.stem(name);
        String parameters = name.substring(stem.length());
        return stem
                + WORD.matcher(parameters).replaceAll(word -> {
                    Real value = values.get(word.group());
                    if (value == null) return Matcher.quoteReplacement(word.group());
                    boolean isAlone = parameters.substring(0, word.start()).matches(".*[:,]\\s*")
                            && parameters.substring(word.end()).matches("\\s*(,.*)?");
                    return isAlone ? written(value) : "(" + written(value) + ")";
                });
    }
}
