package org.critlat.engine;

import org.critlat.engine.Solution.Grade;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Rejection;

/** Why a result is weaker than what was asked for, and what to try next. */
final class Shortfalls {
    private Shortfalls() {}

    static String outOfTime(Solution reached, Aim aim) {
        if (reached.status() == Grade.NUMERIC) {
            return "the time limit was reached in the search; the lattice is the best found until then, so allow more time";
        }
        return "the time limit was reached before the proof was complete"
                + (reached.certificate() == null ? ", and there was no time to check a certificate" : "")
                + "; allow more time, "
                + (aim == Aim.BOUNDED ? "ask for a wider --gap, " : "")
                + "or use --numeric, which proves nothing";
    }

    static String tooFine(int facets, Aim aim) {
        String reason =
                "so many lattices are nearly best that the inner body reached its limit, at " + facets + " facets";
        if (aim == Aim.NUMERIC)
            return reason + "; the lattice is the best found, and without --numeric it gets a proved bound";
        return reason + "; these are the closest bounds that it proves"
                + (aim == Aim.BOUNDED ? ", so ask for a wider --gap" : "");
    }

    static String notExact(RuntimeException cause) {
        return "the exact answer is out of reach (" + cause.getMessage()
                + "), so these are bounds; simpler coordinates may give it";
    }

    static String unproved(RuntimeException cause) {
        if (cause instanceof Rejection) {
            return "the checker rejected the proof, which is a fault in critlat; please report it: "
                    + cause.getMessage();
        }
        if (cause instanceof FacetSums.TooLarge) {
            return "P - P is too large for a certificate of version 1 to hold a proof (" + cause.getMessage()
                    + "); allow version 2";
        }
        return "the proof is incomplete: " + cause.getMessage() + "; a wider --gap, or simpler coordinates, may help";
    }
}
