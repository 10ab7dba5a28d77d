package org.critlat.hull;

/** The points or inequalities given describe no 3-polytope. */
public final class ShapeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What they describe instead. */
    public enum Kind {
        EMPTY,
        UNBOUNDED,
        FLAT
    }

    private final Kind kind;

    public ShapeException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
