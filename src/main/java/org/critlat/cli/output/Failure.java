package org.critlat.cli.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.critlat.engine.Shortfall;
import org.critlat.expression.InputException;

/** What went wrong, in words for the user, with its exit code. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int code;

    /** Bad input or usage. */
    public Failure(String message) {
        this(Exit.BAD_INPUT, message);
    }

    private Failure(int code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /**
     * Words anything that was thrown. A limit, or a fault of critlat's own, leaves the question undecided.
     *
     * @param subject the input that was being worked on, or empty
     */
    public static Failure of(String subject, Throwable cause) {
        if (cause instanceof Failure failure) return failure;
        if (cause instanceof InputException) return new Failure(String.valueOf(cause.getMessage()));
        String place = subject.isEmpty() ? "" : subject + ": ";
        Shortfall why = Shortfall.of(cause);
        String advice = why.cause() == Shortfall.Cause.TIME_LIMIT ? " before there was a result; allow more time" : "";
        return new Failure(Exit.UNDECIDED, place + why.message() + advice);
    }

    /** For instance "cannot write x: permission denied". */
    public static Failure cannot(String action, IOException cause) {
        return new Failure("cannot " + action + ": " + reason(cause));
    }

    public int code() {
        return code;
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    private static String reason(IOException e) {
        if (e instanceof FileSystemException f && f.getReason() != null) return f.getReason();
        if (e instanceof NoSuchFileException) return "no such file";
        if (e instanceof AccessDeniedException) return "permission denied";
        if (e instanceof FileAlreadyExistsException) return "a file of that name is in the way";
        return String.valueOf(e.getMessage());
    }
}
