package org.critlat.family;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.critlat.algebra.Tower;
import org.critlat.catalogue.Parametric;
import org.critlat.expression.Expressions;
import org.critlat.expression.InputException;
import org.critlat.expression.Parser;
import org.critlat.format.polytope.Item;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;

/** A family with exact values for its parameters, all in one tower. Points are numbered so that the last runs fastest. */
public record Grid(Parametric family, List<Axis> axes) {
    private static final int MOST_POINTS = 1_000_000_000;

    public Grid(Parametric family) {
        this(family, List.of());
    }

    /** Varies one more parameter. Throws {@link InputException} unless the ends are exact expressions, and the values distinct and not too many */
    public Grid with(String name, String from, String to, int count) {
        if (!name.matches(Parser.NAME) || Parser.isFunction(name)) {
            throw new InputException(InputException.quote(name) + " cannot be the name of a parameter");
        }
        if (names().contains(name)) throw new InputException(name + " is given values twice");
        if (count < 1) throw new InputException("the count of values must be positive");
        if (count > 1 && varied().size() == 2) throw new InputException("at most two parameters can vary");
        if ((long) size() * count > MOST_POINTS) throw new InputException("a sweep has at most 1,000,000,000 points");
        Tower tower = new Tower(axes.stream()
                .flatMap(axis -> Stream.of(axis.from().field(), axis.to().field()))
                .reduce(Field.Q, Field::max));
        Axis axis = new Axis(name, Expressions.evaluate(from, tower), Expressions.evaluate(to, tower), count);
        if ((count == 1) != axis.from().equals(axis.to())) {
            throw new InputException(count == 1 ? "one value cannot include both ends" : "the ends are equal");
        }
        return new Grid(family, Stream.concat(axes.stream(), Stream.of(axis)).toList());
    }

    /** Throws {@link InputException} unless the family's parameters, and no others, have values */
    public Grid complete() {
        family.require(names());
        return this;
    }

    public List<String> names() {
        return axes.stream().map(Axis::name).toList();
    }

    /** The axes that have more than one value. */
    public List<Axis> varied() {
        return axes.stream().filter(axis -> axis.count() > 1).toList();
    }

    public int size() {
        return axes.stream().mapToInt(Axis::count).reduce(1, Math::multiplyExact);
    }

    /** The value of each parameter, in their order. */
    public Map<String, Real> point(int index) {
        Map<String, Real> values = new LinkedHashMap<>();
        int stride = size();
        for (Axis axis : axes) {
            stride /= axis.count();
            values.put(axis.name(), axis.value(index / stride % axis.count()));
        }
        return values;
    }

    /** The point at which the first parameter that varies has any value. */
    public Map<String, Real> point(Real value) {
        Map<String, Real> values = point(0);
        values.put(varied().get(0).name(), value);
        return values;
    }

    public Item member(int index) {
        return family.member(point(index));
    }
}
