package org.critlat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.work.Job;
import org.critlat.write.AtomicFile;
import org.critlat.write.CertificateWriter;

/** A claim about a packing, with its proof. Reading one checks only its form; {@link Critlat#verify} checks the proof. */
public final class Certificate {
    private final Submission content;

    /** The solver's own, for which there is no limit on work. */
    Certificate(Statement statement) {
        this(new Submission(statement, Double.POSITIVE_INFINITY));
    }

    private Certificate(Submission content) {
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
        return read(in, 1);
    }

    /**
     * As {@link #read(InputStream)}, with a multiple of the usual limit on work. That limit is in proportion to the
     * certificate's size, and holds both here and when the certificate is verified.
     *
     * @throws IllegalArgumentException unless the factor is positive; it may be infinite
     * @throws IOException if the stream fails
     * @throws InvalidCertificateException if it is malformed
     */
    public static Certificate read(InputStream in, double workFactor) throws IOException, InvalidCertificateException {
        if (!(workFactor > 0))
            throw new IllegalArgumentException("the work factor must be positive, not " + workFactor);
        try {
            return new Certificate(Submission.read(in, workFactor, Job.unlimited()));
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
                out -> CertificateWriter.write(
                        content.statement(), out, file.toString().endsWith(".gz")));
    }

    /**
     * Writes JSON to a stream, which stays open.
     *
     * @throws IOException if the stream fails
     */
    public void write(OutputStream out) throws IOException {
        CertificateWriter.write(content.statement(), out, false);
    }

    /** The polytope's label, which proves nothing. */
    public String name() {
        return content.statement().name();
    }

    Submission content() {
        return content;
    }
}
