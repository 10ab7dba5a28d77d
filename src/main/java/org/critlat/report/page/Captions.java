package org.critlat.report.page;

import org.critlat.algebra.Decimals;
import org.critlat.kernel.number.Real;
import org.critlat.report.Sketch;

/** What the two pictures of a scene show, as HTML. */
final class Captions {
    static final String DIFFERENCE = "<i>P</i>&nbsp;−&nbsp;<i>P</i>";

    private Captions() {}

    /** @param isExact whether the scene's contacts are exact, or only within the solver's tolerance */
    static String packing(Scene scene, boolean isExact) {
        return bodies(scene, isExact) + simplification(scene, scene.polytope()) + distortion(scene);
    }

    static String difference(Scene scene, boolean isExact) {
        return points(scene, isExact) + simplification(scene, scene.difference());
    }

    private static String points(Scene scene, boolean isExact) {
        if (scene.isOverlap()) {
            return "A lattice packs <i>P</i> only if the origin is its one point inside " + DIFFERENCE
                    + ". The red points are inside too.";
        }
        if (scene.touchingCount() == 0) return "Every lattice point but the origin lies outside " + DIFFERENCE + ".";
        return DIFFERENCE + " and the " + scene.touchingCount() + " lattice points " + (isExact ? "on" : "at")
                + " its boundary, one for each neighbour. "
                + (scene.hasSelection()
                        ? "The selected facets are gold, and their opposites pale gold."
                        : "The facets "
                                + (scene.isCurved() || scene.difference().error() > 0 ? "under" : "that hold")
                                + " them are gold.");
    }

    private static String bodies(Scene scene, boolean isExact) {
        if (scene.isOverlap())
            return "<i>P</i>, in gold, and a translate that collides with it. Their common part is red.";
        String touch = isExact ? "touch it" : "touch it to within a relative 10<sup>−6</sup>";
        String touching = scene.touchingCount() == 0
                ? "<i>P</i>, in gold. No translate touches it."
                : "<i>P</i>, in gold, and the " + scene.touchingCount() + " translates that " + touch + ".";
        return scene.apartCount() == 0
                ? touching
                : touching + " The " + scene.apartCount() + " grey ones are near it without touching.";
    }

    private static String simplification(Scene scene, Sketch sketch) {
        if (scene.isCurved()) return " A mesh stands for the curved surface.";
        if (sketch.error() == 0) return "";
        Real percent = Real.exactly(100 * sketch.error());
        return " <strong>Simplified for drawing:</strong> "
                + sketch.mesh().vertices().size() + " points of the surface" + " stand for it, to within about "
                + Typeset.decimal(percent, Decimals.up(percent, 1)) + "% of its width.";
    }

    private static String distortion(Scene scene) {
        if (!scene.isEvenedOut()) return "";
        return " <strong>Not to scale:</strong> <i>P</i> is about " + Typeset.decimal(scene.elongation(), 2)
                + " times as long as it is thick, so both pictures show an affine image. Density and contacts are the"
                + " same.";
    }
}
