package org.critlat.kernel.verify;

import java.util.ArrayList;
import java.util.List;
import org.critlat.kernel.verify.Census.Place;

/**
 * What tight cells have met that ties with the bound.
 *
 * @param critical admissible bases with that determinant
 * @param level where a segment of such bases may lie
 * @param open where a sign stayed open
 */
record Ties(List<Place> critical, List<Place> level, List<Place> open) {
    Ties() {
        this(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));
    }

    void addAll(Ties more) {
        critical.addAll(more.critical);
        level.addAll(more.level);
        open.addAll(more.open);
    }
}
