package org.critlat.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.critlat.algebra.Tower;
import org.critlat.expression.InputException;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;

/** A file of vertices or inequalities that uses names it does not define. Safe to use on several threads. */
public final class Template {
    private final String source;
    private final List<Line> lines;

    private Template(String source, List<Line> lines) {
        this.source = source;
        this.lines = lines;
    }

    /** @param source the file, as messages name it */
    public static Template of(String source, byte[] content) {
        return InputException.within(source, 0, () -> {
            String text = Text.decode(content);
            Text.requireNoZeros(text);
            return new Template(source, Text.lines(text));
        });
    }

    /**
     * The names that the file leaves undefined, in the order of their first use. A name that stands only inside
     * root(...) may be the polynomial's variable, so it counts only if it is among the candidates.
     */
    public Set<String> undefined(Set<String> candidates) {
        return InputException.within(source, 0, () -> new LinkedHashSet<>(PlainFormat.undefined(lines, candidates)));
    }

    /**
     * The polytope for some values of the names. The values must lie in one tower of fields.
     *
     * @throws InputException if a name has no value, or the body is no polytope there
     */
    public PolytopeInput at(String name, Map<String, Real> values) {
        return InputException.within(source, 0, () -> {
            Draft draft = new Draft(
                    new Tower(values.values().stream().map(Real::field).reduce(Field.Q, Field::max)));
            values.forEach(draft.scope()::define);
            PlainFormat.read(lines, draft);
            return draft.finish(name, false);
        });
    }
}
