package org.critlat.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.critlat.engine.LatticeClass;
import org.critlat.engine.Listing;
import org.critlat.engine.PointwisePackingTest;
import org.critlat.engine.Solution;
import org.critlat.kernel.certificate.Statement.Placement;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.verify.Census;
import org.critlat.report.Precision;
import org.critlat.report.ShownBasis;
import org.critlat.report.ShownListing;

/**
 * The critical lattices that a reader can choose besides a result's own: one of each further class, or stops along a
 * segment.
 *
 * @param control the HTML that says how many there are, and lets the reader choose
 */
record Choices(String control, List<Choice> others) {
    static final Choices NONE = new Choices("", List.of());

    private static final int STEPS = 24;

    /** A lattice as it is drawn, and its basis as HTML. */
    record Choice(Scene scene, String basis) {}

    static Choices of(Solution solution, Scene scene, Precision precision) {
        Listing listing = solution.listing();
        if (listing == null) return NONE;
        String sentence = Html.escape(ShownListing.sentence(listing));
        List<Choice> others = new ArrayList<>();
        String control = "";
        if (listing.census() instanceof Census.Infinite segment) {
            PointwisePackingTest test = new PointwisePackingTest(solution.solid());
            for (int step = 0; step <= STEPS; step++) {
                Mat basis =
                        segment.from().add(segment.to().subtract(segment.from()).scale(Real.of(step, STEPS)));
                Placement packed = test.place(basis, test.reduction(basis)).orElseThrow();
                ShownBasis shown =
                        new ShownBasis(basis, true, step % STEPS == 0 ? precision : precision.withoutClosedForms());
                others.add(new Choice(scene.with(shown, packed.touching()), Typeset.basis(shown)));
            }
            control =
                    "<label><input type=\"checkbox\" class=\"follow\" autocomplete=\"off\"> Move along a segment of them</label>"
                            + "<input type=\"range\" class=\"choice\" aria-label=\"Place on the segment\" min=\"1\" max=\""
                            + others.size() + "\" value=\"1\" autocomplete=\"off\">";
        } else if (listing.classes().size() > 1) {
            for (LatticeClass other :
                    listing.classes().subList(1, listing.classes().size())) {
                ShownBasis shown = new ShownBasis(other.basis(), true, precision);
                others.add(new Choice(scene.with(shown, other.contacts()), Typeset.basis(shown)));
            }
            control = IntStream.range(0, listing.classes().size())
                    .mapToObj(k -> "<option value=\"" + k + "\">" + listing.className(k) + ": "
                            + ShownListing.members(listing.classes().get(k)) + "</option>")
                    .collect(Collectors.joining(
                            "", "<label>Show <select class=\"choice\" autocomplete=\"off\">", "</select></label>"));
        }
        return new Choices(
                "<div class=\"lattices\"><span>In all: " + sentence + ".</span>" + control + "</div>", others);
    }

    /** A part of the page in a version for each lattice, of which the script shows the chosen one. */
    String each(String tag, String own, Function<Choice, String> other) {
        if (others.isEmpty()) return own;
        return IntStream.rangeClosed(0, others.size())
                .mapToObj(k -> "<" + tag + " data-choice=\"" + k
                        + (k == 0 ? "\">" + own : "\" hidden>" + other.apply(others.get(k - 1))) + "</" + tag + ">")
                .collect(Collectors.joining());
    }
}
