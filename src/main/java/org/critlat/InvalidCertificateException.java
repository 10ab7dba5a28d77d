package org.critlat;

import org.critlat.kernel.certificate.Rejection;

/** A certificate is malformed or does not prove its claim. The message gives the place and the reason. */
public final class InvalidCertificateException extends Exception {
    private static final long serialVersionUID = 1;

    InvalidCertificateException(Rejection rejection) {
        super(rejection.getMessage(), rejection);
    }
}
