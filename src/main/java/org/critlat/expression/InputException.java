package org.critlat.expression;

import java.util.function.Supplier;
import org.critlat.algebra.AlgebraException;
import org.critlat.hull.ShapeException;

/** Bad input. The message names the file, the line where there is one, and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 40;

    /** The causes that a caller may act on. The message is only for people. */
    public enum Kind {
        UNDEFINED_NAME,
        OTHER
    }

    private final String source;
    private final int line;
    private final String reason;
    private final Kind kind;

    public InputException(String reason) {
        this("", 0, reason);
    }

    /** An empty source or line 0 is not known yet. */
    public InputException(String source, int line, String reason) {
        this(source, line, reason, Kind.OTHER);
    }

    private InputException(String source, int line, String reason, Kind kind) {
        super(printable(place(source, line) + reason));
        this.source = source;
        this.line = line;
        this.reason = reason;
        this.kind = kind;
    }

    static InputException undefinedName(String name) {
        return new InputException(
                "", 0, quote(name) + " is neither a number nor a name defined earlier", Kind.UNDEFINED_NAME);
    }

    public Kind kind() {
        return kind;
    }

    /** Runs a step of reading, and adds to its failure whichever of the source and the line it lacks. */
    public static <T> T within(String source, int line, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            if (!e.source.isEmpty()) throw e;
            throw new InputException(source, e.line > 0 ? e.line : line, e.reason, e.kind);
        } catch (AlgebraException | ShapeException | ArithmeticException e) {
            throw new InputException(source, line, String.valueOf(e.getMessage()));
        }
    }

    /** The same, with a remark after the cause. */
    public InputException and(String remark) {
        return new InputException(source, line, reason + "; " + remark, kind);
    }

    /** A user's text, cut short for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Keeps a file's control characters from reaching a terminal. */
    public static String printable(String text) {
        return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    private static String place(String source, int line) {
        if (line == 0) return source.isEmpty() ? "" : source + ": ";
        return (source.isEmpty() ? "" : source + ", ") + "line " + line + ": ";
    }
}
