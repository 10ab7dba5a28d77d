package org.critlat.kernel.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.critlat.engine.Fixtures;
import org.critlat.hull.Frames;
import org.critlat.hull.Hull;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticePoints;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;

/** True statements of version 2, made without the solver's own way of finding an inner body. */
public final class Inners {
    private Inners() {}

    /** The same claim and proof, with the whole difference body as the inner body. */
    public static Statement converted(Statement c) {
        Polyhedron p = (Polyhedron) c.shape().solid();
        Statement.Difference whole = (Statement.Difference) c.core();
        Polyhedron d = new Polyhedron(p.differences(whole.pairs()), whole.facets());
        List<List<Statement.Share>> within = whole.pairs().stream()
                .limit(whole.pairs().size() / 2)
                .map(pair -> List.of(new Statement.Share(pair[0], pair[1], Real.ONE)))
                .toList();
        Body body = Rivals.body(c);
        Mat basis = Rivals.shortBasis(c);
        List<Statement.Separator> planes = new ArrayList<>();
        for (Vec u : LatticePoints.candidates(p, basis)) {
            Vec normal = Collections.max(
                    body.normals(), Comparator.comparing(body.toFrame().at(basis.at(u))::dot));
            planes.add(new Statement.Separator(u, body.toFrame().apply(normal)));
        }
        return new Statement(
                c.name(),
                c.claim(),
                c.shape(),
                c.density(),
                new Statement.Placement(
                        c.lattice().basis(),
                        c.lattice().reduction(),
                        c.lattice().contacts(),
                        planes),
                c.derivation(),
                new Statement.Inner(d.vertices(), d.facets(), whole.frame(), within),
                c.proof());
    }

    /**
     * The superball of exponent 20 in a cubic lattice, with a cube as the inner body. Twice the superball reaches 2 along
     * the axes, and 2 / 3^(1/20) = 1.893101645280318... in each coordinate along the diagonals.
     */
    public static Statement superball() {
        Statement.Shape shape = new Checker(new Superellipsoid(Real.of(20), Real.of(20)), Forgery.JOB).shape();
        Polyhedron cube = Hull.of(Fixtures.builtIn("cube").vertices().stream()
                .map(v -> v.scale(Real.of(189, 100)))
                .toList());
        return new Statement(
                "superball:20",
                Statement.Claim.BOUNDED,
                shape,
                new Statement.Density(Real.of(97, 100), "", List.of(), Real.ONE),
                new Statement.Placement(Mat.IDENTITY.scale(Real.of(2001, 1000)), Mat.IDENTITY, List.of(), List.of()),
                null,
                new Statement.Inner(
                        cube.vertices(), cube.facets(), Frames.round(cube).frame(), List.of()),
                null);
    }
}
