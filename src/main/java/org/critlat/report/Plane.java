package org.critlat.report;

import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;

/** The plane normal . x = level of a facet, with the outward normal. */
public record Plane(Vec normal, Real level) {
    /** In the order of the facets. The normals have coprime integer coefficients. */
    public static List<Plane> of(Polyhedron body) {
        return IntStream.range(0, body.facets().size())
                .mapToObj(facet -> {
                    Vec any = body.normal(facet);
                    Vec normal = any.scale(Real.primitiveScale(any.entries()).abs());
                    return new Plane(normal, normal.dot(body.corner(facet, 0)));
                })
                .toList();
    }

    /** 1 beyond the plane, 0 on it, and -1 on the body's side. */
    public int side(Vec point) {
        return normal.side(point, level);
    }
}
