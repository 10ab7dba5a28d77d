package org.critlat.engine;

import java.util.Objects;
import org.critlat.algebra.AlgebraException;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.work.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Why a result is weaker than what was asked for, or why there is none.
 *
 * @param detail the particulars, in words for the user
 */
public record Shortfall(Cause cause, String detail) {
    /** Of several causes, the one that comes last here is told. */
    public enum Cause {
        /** So many lattices are nearly best that an inner body has reached its limit. */
        TOO_FINE,
        /** A proof on all of P - P is past the checker's limits. */
        TOO_LARGE,
        /** No rule closes some cell, or the exact pass is out of reach. */
        STUCK,
        MEMORY,
        TIME_LIMIT,
        INTERRUPTED,
        /** The checker has rejected the solver's own proof, or the solver has failed in some other way. */
        BUG
    }

    /** Thrown when not even the first attempt has given a result. */
    public static final class NoResult extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Shortfall why;

        public NoResult(Shortfall why) {
            super(why.message(), null, false, false);
            this.why = why;
        }

        public Shortfall why() {
            return why;
        }
    }

    public static Shortfall of(Throwable thrown) {
        if (thrown instanceof NoResult none) return none.why;
        String message = Objects.requireNonNullElse(
                thrown.getMessage(), thrown.getClass().getSimpleName());
        if (thrown instanceof Stopped stop)
            return new Shortfall(stop.timedOut() ? Cause.TIME_LIMIT : Cause.INTERRUPTED, message);
        if (thrown instanceof OutOfMemoryError) return new Shortfall(Cause.MEMORY, "out of memory");
        if (thrown instanceof FacetSums.TooLarge) return new Shortfall(Cause.TOO_LARGE, message);
        if (thrown instanceof AlgebraException || thrown instanceof ArithmeticException)
            return new Shortfall(Cause.STUCK, message);
        if (thrown instanceof Rejection)
            return new Shortfall(Cause.BUG, "the checker rejected critlat's own proof (" + message + ")");
        StackTraceElement[] trace = thrown.getStackTrace();
        String origin = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
        return new Shortfall(Cause.BUG, "internal error" + origin + " (" + message + ")");
    }

    /** Whichever of the two matters more, and of equals the earlier. */
    Shortfall or(@Nullable Shortfall earlier) {
        return earlier != null && earlier.cause.compareTo(cause) >= 0 ? earlier : this;
    }

    /** What has happened and what to try, as far as that does not depend on the request. */
    public String message() {
        return switch (cause) {
            case MEMORY -> detail + "; allow more, as in CRITLAT_JAVA_OPTS=-Xmx8g, or use fewer --threads";
            case BUG -> detail + "; this is a BUG in critlat, so please report it with the input";
            default -> detail;
        };
    }

    /** The message for a proved optimum that lacks the list of its lattices. */
    String messageOnList() {
        String advice = cause == Cause.TIME_LIMIT ? "; allow more time" : "";
        return "the density is proved, but not the list of critical lattices: " + message() + advice;
    }

    /** The message for a result that falls short of a request. */
    String message(Request request) {
        boolean numeric = request.aim() == Aim.NUMERIC;
        boolean exact = request.aim() == Aim.EXACT;
        String unfinished = detail
                + (numeric
                        ? " in the search; the lattice is the best found until then"
                        : " before the proof was complete");
        return switch (cause) {
            case TOO_FINE ->
                detail
                        + (numeric
                                ? "; the lattice is the best found, and without --numeric it gets a proved bound"
                                : "; these are the closest bounds that it proves"
                                        + (exact ? "" : ", so ask for a wider --gap"));
            case TOO_LARGE ->
                "P - P is too large for a proof on all of it (" + detail + ")"
                        + (request.allowsInnerBody() ? "" : "; allow a certificate of version 2");
            case STUCK ->
                exact
                        ? "the exact answer is out of reach (" + detail
                                + "); simpler coordinates may give it, and --bounds asks for bounds alone"
                        : "the proof is incomplete: " + detail + "; a wider --gap, or simpler coordinates, may help";
            case TIME_LIMIT ->
                unfinished + "; allow more time"
                        + (numeric ? "" : exact ? ", or ask for --bounds" : ", or ask for a wider --gap");
            case INTERRUPTED -> unfinished;
            case MEMORY, BUG -> message();
        };
    }
}
