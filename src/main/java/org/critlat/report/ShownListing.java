package org.critlat.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.critlat.engine.LatticeClass;
import org.critlat.engine.Listing;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.verify.Census;

/** All critical lattices, in words and under the key "critical". */
public final class ShownListing {
    private ShownListing() {}

    /** What the checker alone says. */
    public static String sentence(Census census) {
        if (census instanceof Census.Finite list) return Wording.counted(list.count(), "critical lattice");
        return census instanceof Census.Undecided open
                ? "the number of critical lattices is undecided: " + open.reason()
                : "infinitely many critical lattices";
    }

    /** The same with the classes. */
    public static String sentence(Listing listing) {
        List<String> sizes =
                listing.classes().stream().map(c -> Integer.toString(c.size())).toList();
        String count = sentence(listing.census());
        if (sizes.isEmpty()) return count;
        int last = sizes.size() - 1;
        if (last == 0)
            return count + (sizes.get(0).equals("1") ? ": no other is as dense" : ", all alike under the symmetries");
        return count + ", in " + sizes.size() + " classes under the symmetries: "
                + String.join(", ", sizes.subList(0, last)) + " and " + sizes.get(last);
    }

    /** Which class a critical lattice is in. */
    public static String membership(Listing listing, int place) {
        return "this one is in " + listing.className(place) + ", which has "
                + members(listing.classes().get(place));
    }

    /** Such as "10 lattices with 12 contacts". */
    public static String members(LatticeClass c) {
        return Wording.counted(c.size(), "lattice") + " with " + c.contacts().size() + " contacts";
    }

    public static JsonObject json(Census census) {
        String kind = census instanceof Census.Finite
                ? "finite"
                : census instanceof Census.Infinite ? "infinite" : "undecided";
        return new JsonObject()
                .with("kind", kind)
                .with("count", census instanceof Census.Finite list ? list.count() : null)
                .with("message", census instanceof Census.Undecided open ? open.reason() : null);
    }

    /** Without the bases, which a table has no room for. */
    public static JsonObject counts(Listing listing) {
        List<JsonObject> classes =
                listing.classes().stream().map(ShownListing::counts).toList();
        return json(listing.census()).with("classes", classes.isEmpty() ? null : classes);
    }

    /** With the bases, which a function gives as JSON. */
    public static JsonObject json(Listing listing, Function<Mat, JsonObject> shown) {
        JsonObject json = json(listing.census());
        if (listing.census() instanceof Census.Infinite segment)
            return json.with("segment", List.of(shown.apply(segment.from()), shown.apply(segment.to())));
        if (listing.classes().isEmpty()) return json;
        List<JsonObject> classes = new ArrayList<>();
        List<JsonObject> lattices = new ArrayList<>();
        for (LatticeClass c : listing.classes()) {
            classes.add(counts(c).with("basis", shown.apply(c.basis())));
            if (listing.inFull()) c.reducedBases().stream().map(shown).forEach(lattices::add);
        }
        return json.with("classes", classes).with("lattices", listing.inFull() ? lattices : null);
    }

    private static JsonObject counts(LatticeClass c) {
        return new JsonObject()
                .with("lattices", c.size())
                .with("contacts", c.contacts().size());
    }
}
