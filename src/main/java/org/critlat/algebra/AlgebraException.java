package org.critlat.algebra;

/** A number that does not exist or is past a limit. The message is fit for a user. */
public final class AlgebraException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AlgebraException(String message) {
        super(message);
    }
}
