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
import org.critlat.kernel.shape.Vec;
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
    record Choice(Scene scene, String basis) {
        static Choice of(Scene own, Mat basis, List<Vec> contacts, Precision precision) {
            ShownBasis shown = new ShownBasis(basis, true, precision);
            return new Choice(own.with(shown, contacts), Typeset.basis(shown));
        }
    }

    static Choices of(Solution solution, Scene scene, Precision precision) {
        Listing listing = solution.listing();
        if (listing == null) return NONE;
        Choices offer = listing.census() instanceof Census.Infinite segment
                ? slider(segment, new PointwisePackingTest(solution.solid()), scene, precision)
                : listing.classes().size() > 1 ? menu(listing, scene, precision) : NONE;
        String sentence = Html.escape(ShownListing.sentence(listing));
        return new Choices(
                "<div class=\"lattices\"><span>In all: " + sentence + ".</span>" + offer.control + "</div>",
                offer.others);
    }

    private static Choices slider(
            Census.Infinite segment, PointwisePackingTest test, Scene scene, Precision precision) {
        List<Choice> stops = new ArrayList<>();
        Mat span = segment.to().subtract(segment.from());
        for (int step = 0; step <= STEPS; step++) {
            Mat basis = segment.from().add(span.scale(Real.of(step, STEPS)));
            Placement packed = test.place(basis, test.reduction(basis)).orElseThrow();
            stops.add(Choice.of(
                    scene, basis, packed.touching(), step % STEPS == 0 ? precision : precision.withoutClosedForms()));
        }
        return new Choices(
                "<label><input type=\"checkbox\" class=\"follow\" autocomplete=\"off\"> Move along a segment of them</label>"
                        + "<input type=\"range\" class=\"choice\" aria-label=\"Place on the segment\" min=\"1\" max=\""
                        + stops.size() + "\" value=\"1\" autocomplete=\"off\">",
                stops);
    }

    private static Choices menu(Listing listing, Scene scene, Precision precision) {
        List<LatticeClass> classes = listing.classes();
        String options = IntStream.range(0, classes.size())
                .mapToObj(k -> "<option value=\"" + k + "\">" + listing.className(k) + ": "
                        + ShownListing.members(classes.get(k)) + "</option>")
                .collect(Collectors.joining());
        return new Choices(
                "<label>Show <select class=\"choice\" autocomplete=\"off\">" + options + "</select></label>",
                classes.stream()
                        .skip(1)
                        .map(c -> Choice.of(scene, c.basis(), c.contacts(), precision))
                        .toList());
    }

    List<Scene> scenes() {
        return others.stream().map(Choice::scene).toList();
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
