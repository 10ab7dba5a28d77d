package org.critlat.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.critlat.engine.Ruling;
import org.critlat.engine.Solution;
import org.critlat.exact.Derivation;
import org.critlat.hull.Reduction;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.report.Extents;
import org.critlat.report.Sketch;

/**
 * What a page draws. Everything is moved and scaled exactly to about unit size before it is rounded, so that doubles
 * suffice for any input.
 */
final class Scene {
    /** A polytope longer than this many times its thickness is drawn as an affine image of even widths. */
    private static final BigDecimal MOST_ELONGATION = BigDecimal.valueOf(12);

    /** A lattice with fewer contacts is shown with its nearest other translates, up to this many in all. */
    private static final int FEWEST_NEIGHBOURS = 12;

    /** In widths of the polytope. Translates further off would shrink it to a dot. */
    private static final int REACH = 4;

    private static final int LONGEST_LABEL = 16;

    private final Sketch polytope;
    private final Sketch difference;

    /** Whether that is the body whose facets a selection counts. An inner body is never drawn. */
    private final boolean hasOwnDifference;

    private final boolean isCurved;
    private final Extents extents;
    private final Mat toPicture;
    private final Mat basis;
    private final List<Vec> touching = new ArrayList<>();
    private final List<Vec> apart = new ArrayList<>();
    private final List<Vec> colliding = new ArrayList<>();
    private final List<Integer> selected = new ArrayList<>();

    private Scene(Solution solution, Mat basis) {
        polytope = Sketch.of(solution.polytope());
        isCurved = solution.isCurved();
        hasOwnDifference = solution.whole() && solution.difference().vertices().size() <= 4 * Sketch.MOST_VERTICES;
        difference = hasOwnDifference ? new Sketch(solution.difference(), 0) : Sketch.ofDifference(solution.polytope());
        extents = Extents.of(polytope.mesh());
        toPicture = isElongated(extents) ? extents.evening() : Mat.IDENTITY.scale(Extents.reciprocal(extents.widest()));
        this.basis = basis.multiply(toPicture.transpose());
    }

    static Scene of(Solution solution) {
        Scene scene = new Scene(solution, solution.basis());
        scene.touching.addAll(solution.contacts());
        Derivation derivation = solution.derivation();
        if (derivation != null && scene.hasOwnDifference)
            scene.selected.addAll(derivation.selection().facets());
        return scene;
    }

    static Scene of(Ruling judgement) {
        Scene scene = new Scene(judgement.optimum(), judgement.claim().basis());
        if (!judgement.fit().packs()) {
            scene.colliding.add(judgement.fit().shortest());
        } else {
            scene.touching.addAll(judgement.contacts());
            if (scene.touching.size() < FEWEST_NEIGHBOURS) scene.addNearest();
        }
        return scene;
    }

    Sketch polytope() {
        return polytope;
    }

    Sketch difference() {
        return difference;
    }

    boolean isCurved() {
        return isCurved;
    }

    boolean isEvenedOut() {
        return isElongated(extents);
    }

    /** The longest width over the thinnest. */
    Real elongation() {
        return Real.of(extents.widest()).divide(Real.of(extents.thinnest()));
    }

    boolean isOverlap() {
        return !colliding.isEmpty();
    }

    boolean hasSelection() {
        return !selected.isEmpty();
    }

    int touchingCount() {
        return touching.size();
    }

    int apartCount() {
        return apart.size();
    }

    /** Holds numbers only, and none of the user's text. */
    String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        List<Vec> vertices = polytope.mesh().vertices();
        Vec centre = vertices.stream().reduce(Vec.ZERO, Vec::add).scale(Real.of(1, vertices.size()));
        write(root.putObject("polytope"), polytope, centre);
        write(root.putObject("difference"), difference, Vec.ZERO);
        write(root.putArray("touching"), touching);
        write(root.putArray("apart"), apart);
        write(root.putArray("colliding"), colliding);
        selected.forEach(root.putArray("selected")::add);
        return root.toString();
    }

    /** Integer coordinates, as a reader sees them. */
    static String label(Vec u) {
        return u.entries().stream()
                .map(x -> x.round().toString().replace('-', '−'))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private void addNearest() {
        Mat reducing = Reduction.of(basis);
        List<Vec> candidates = new ArrayList<>();
        // Of the 27 triples of -1, 0 and 1 in order, those after the middle one hold one of each opposite pair.
        for (int k = 14; k < 27; k++) candidates.add(reducing.at(Vec.of(k / 9 - 1, k / 3 % 3 - 1, k % 3 - 1)));
        candidates.stream()
                .filter(u -> !touching.contains(u) && squaredLength(u).compareTo(Real.of(REACH * REACH)) <= 0)
                .sorted(Comparator.comparing(this::squaredLength))
                .limit((FEWEST_NEIGHBOURS - touching.size()) / 2)
                .forEach(u -> apart.addAll(List.of(u, u.negate())));
    }

    private Real squaredLength(Vec u) {
        Vec point = basis.at(u);
        return point.dot(point);
    }

    private void write(ObjectNode node, Sketch sketch, Vec centre) {
        Polyhedron solid = sketch.mesh();
        node.put("smooth", isCurved || sketch.error() > 0);
        ArrayNode vertices = node.putArray("vertices");
        for (Vec v : solid.vertices()) write(vertices.addArray(), toPicture.apply(v.subtract(centre)));
        ArrayNode facets = node.putArray("facets");
        for (int[] cycle : solid.facets()) {
            ArrayNode facet = facets.addArray();
            for (int i : cycle) facet.add(i);
        }
    }

    private void write(ArrayNode points, List<Vec> coordinates) {
        for (Vec u : coordinates) {
            ObjectNode point = points.addObject();
            write(point.putArray("at"), basis.at(u));
            String label = label(u);
            point.put("label", label.length() <= LONGEST_LABEL ? label : "");
        }
    }

    private static void write(ArrayNode triple, Vec v) {
        for (double x : v.doubles()) triple.add(Math.rint(x * 1e12) / 1e12);
    }

    private static boolean isElongated(Extents extents) {
        return extents.widest().compareTo(extents.thinnest().multiply(MOST_ELONGATION)) > 0;
    }
}
