package org.critlat.format.polytope;

import java.util.function.Consumer;

/**
 * One polytope whose place in a file has been found, but whose numbers have not been read.
 *
 * @param name its own; or its place in a collection, as in [3]; or empty
 */
record Recipe(String name, Consumer<Draft> reader) {
    /** The only polytope of a file in the given format. */
    static Recipe of(String format, Consumer<Draft> reader) {
        return new Recipe("", draft -> reader.accept(draft.as(format)));
    }

    String nameIn(String file) {
        return name.isEmpty() || name.startsWith("[") ? file + name : name;
    }

    /** This recipe, with another step before it. */
    Recipe after(Consumer<Draft> first) {
        return new Recipe(name, first.andThen(reader));
    }
}
