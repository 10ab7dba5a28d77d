package org.critlat.format.polytope;

/** One polytope of an input, not yet built. Different items may be loaded at the same time. */
public interface Item {
    String name();

    /**
     * Reads the numbers and builds the polytope. The item does not keep it.
     *
     * @throws InputException if this item is unreadable or no convex 3-polytope
     */
    PolytopeInput load();
}
