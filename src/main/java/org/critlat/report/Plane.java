package org.critlat.report;

import java.util.List;
import java.util.stream.IntStream;
import org.critlat.geometry.Polytope;
import org.critlat.geometry.Vec;
import org.critlat.number.Real;

/** The plane normal . x = level of a facet, with the outward normal. */
record Plane(Vec normal, Real level) {
    /** In the order of the facets. The normals have coprime integer coefficients. */
    static List<Plane> of(Polytope body) {
        return IntStream.range(0, body.facets().size())
                .mapToObj(facet -> {
                    Vec any = body.normal(facet);
                    Vec normal = any.scale(Real.primitiveScale(any.entries()).abs());
                    return new Plane(normal, normal.dot(body.corner(facet, 0)));
                })
                .toList();
    }

    /** 1 beyond the plane, 0 on it, and -1 on the body's side. */
    int side(Vec point) {
        return normal.side(point, level);
    }
}
