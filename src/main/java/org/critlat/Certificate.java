package org.critlat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.critlat.format.AtomicFile;
import org.critlat.format.CertificateWriter;
import org.critlat.kernel.certificate.CertificateReader;
import org.critlat.kernel.certificate.Rejection;

/** A claim about a packing, with its proof. Reading one checks only its form; {@link Critlat#verify} checks the proof. */
public final class Certificate {
    private final org.critlat.kernel.certificate.Statement content;

    Certificate(org.critlat.kernel.certificate.Statement content) {
        this.content = content;
    }

    /**
     * Reads a file of JSON, or gzip of it.
     *
     * @throws IOException if the file cannot be read
     * @throws InvalidCertificateException if it is malformed
     */
    public static Certificate read(Path file) throws IOException, InvalidCertificateException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /**
     * Reads JSON, or gzip of it, to the end of a stream, which stays open.
     *
     * @throws IOException if the stream fails
     * @throws InvalidCertificateException if it is malformed
     */
    public static Certificate read(InputStream in) throws IOException, InvalidCertificateException {
        try {
            return new Certificate(CertificateReader.read(in));
        } catch (Rejection e) {
            throw new InvalidCertificateException(e);
        }
    }

    /**
     * Writes a file, whole or not at all: JSON, compressed if the name ends in {@code .gz}.
     *
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        AtomicFile.write(
                file,
                out -> CertificateWriter.write(content, out, file.toString().endsWith(".gz")));
    }

    /**
     * Writes JSON to a stream, which stays open.
     *
     * @throws IOException if the stream fails
     */
    public void write(OutputStream out) throws IOException {
        CertificateWriter.write(content, out, false);
    }

    /** The polytope's label, which proves nothing. */
    public String name() {
        return content.name();
    }

    org.critlat.kernel.certificate.Statement content() {
        return content;
    }
}
