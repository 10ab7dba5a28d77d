package org.critlat.cli;

import org.critlat.report.Entry;
import org.critlat.report.JsonObject;

/** Where the results of a run go. Inputs are known by their place in the run. */
@FunctionalInterface
interface Destination {
    /** Takes whole results, in order. */
    void print(String text);

    /** Keys to add to an input's row. Called on any thread. */
    default JsonObject keys(int index) {
        return new JsonObject();
    }

    /** Sees each result, on any thread and in any order. */
    default void solved(int index, Entry entry) {}
}
