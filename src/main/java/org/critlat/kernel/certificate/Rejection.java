package org.critlat.kernel.certificate;

/** A certificate is malformed or does not prove its claim. The message gives the place, then the reason. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Rejection(String place, String reason) {
        super(place + ": " + reason);
    }

    /** The same rejection, seen from the part of the certificate that encloses its place. */
    public Rejection within(String place) {
        return new Rejection(place, String.valueOf(getMessage()));
    }

    public static void unless(boolean holds, String place, String reason) {
        if (!holds) throw new Rejection(place, reason);
    }
}
