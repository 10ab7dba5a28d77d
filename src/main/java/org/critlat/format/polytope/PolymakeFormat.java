package org.critlat.format.polytope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.critlat.expression.Arithmetic;
import org.critlat.expression.InputException;
import org.critlat.expression.Scope;
import org.critlat.format.table.Refusals;
import org.critlat.format.text.Json;
import org.critlat.format.text.Line;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** The polytopes in polymake's JSON, and Sage's ieqs. Rows are homogeneous, with the extra coordinate first, and may be sparse. */
final class PolymakeFormat {
    private PolymakeFormat() {}

    static boolean recognises(Json object) {
        return object.get("cone_ambient_dim").isPresent()
                || object.get("_ns").flatMap(spaces -> spaces.get("polymake")).isPresent()
                || object.textOf("_type").contains("::");
    }

    static boolean hasFacets(Json object) {
        return object.get("facets", "inequalities").isPresent();
    }

    static void read(Json object, Draft draft) {
        if (object.textOf("_type").matches("(?i)(polytope::)?cone.*")) {
            throw new InputException("the polyhedron is unbounded: it is a cone");
        }
        // polymake keeps these consistent, so that one of them is enough.
        draft.ledger()
                .take("vertices|points|facets|inequalities|ieqs|affinehull|equations|eqns|linealityspace|inputlineality"
                        + "|verticesinfacets|fvector|feasible|bounded|pointed|fulldim|attrs");
        Optional<Json> points = object.array("vertices", "points");
        if (points.isPresent()) {
            readRows(points.get(), draft, (line, row) -> draft.addHomogeneous(row.get(0), tail(row)));
            object.array("lineality_space", "input_lineality")
                    .ifPresent(lines -> readRows(lines, draft, (line, row) -> {
                        if (!tail(row).isZero()) throw Refusals.unbounded(0, "line");
                    }));
            return;
        }
        Json facets = object.array("facets", "inequalities", "ieqs")
                .orElseThrow(() -> new InputException("expected VERTICES, POINTS, FACETS or INEQUALITIES"));
        readRows(facets, draft, (line, row) -> draft.addConstraint(line, row.get(0), tail(row), false));
        for (Json equations : object.all("affine_hull", "equations", "eqns")) {
            readRows(equations, draft, (line, row) -> draft.addConstraint(line, row.get(0), tail(row), true));
        }
    }

    private static Vec tail(List<Real> row) {
        return Vec.of(row.subList(1, 4));
    }

    private static void readRows(Json matrix, Draft draft, BiConsumer<Line, List<Real>> action) {
        // Sparse rows are followed by their length, which must be known before any of them is blamed.
        for (Json row : matrix.children()) {
            for (Json length : row.all("cols", "_dim")) {
                length.place()
                        .run(() -> Refusals.requireDimension(length.place().count(length.text(), "a length") - 1L));
            }
        }
        for (Json row : matrix.children()) {
            if (row.get("cols").isEmpty())
                row.place().run(() -> action.accept(row.place(), entries(row, draft.scope())));
        }
    }

    private static List<Real> entries(Json row, Scope scope) {
        if (row.isScalar()) throw new InputException("expected a row, found " + InputException.quote(row.text()));
        if (row.isArray()) {
            Refusals.requireDimension(row.children().size() - 1L);
            return row.children().stream().map(entry -> number(entry, scope)).toList();
        }
        List<Real> entries = new ArrayList<>(Collections.nCopies(4, Real.ZERO));
        for (Json entry : row.children()) {
            if (entry.key().equalsIgnoreCase("_dim")) continue;
            int column = entry.place().count(entry.key(), "the number of a column");
            if (column > 3) Refusals.requireDimension(column);
            entries.set(column, number(entry, scope));
        }
        return entries;
    }

    /** In a quadratic extension, a + b√r is stored as [a, b, r] and printed as a+br5. */
    private static Real number(Json entry, Scope scope) {
        if (entry.isScalar()) return entry.number(scope);
        if (!entry.isArray() || entry.children().size() != 3)
            throw new InputException("expected a number, or [a, b, r] for a + b*sqrt(r)");
        List<Real> parts =
                entry.children().stream().map(part -> part.number(scope)).toList();
        Arithmetic arithmetic = scope.arithmetic();
        return arithmetic.add(parts.get(0), arithmetic.multiply(parts.get(1), arithmetic.nthRoot(parts.get(2), 2)));
    }
}
