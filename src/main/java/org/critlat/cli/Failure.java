package org.critlat.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.critlat.algebra.AlgebraException;
import org.critlat.expression.InputException;
import org.critlat.kernel.work.Stopped;

/** What went wrong, in words for the user, with its exit code. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int code;

    /** Bad input or usage. */
    Failure(String message) {
        this(Exit.BAD_INPUT, message);
    }

    private Failure(int code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The subject is the input that was being worked on, or empty. A fault of ours decides nothing, like a limit. */
    static Failure of(String subject, Throwable cause) {
        if (cause instanceof Failure failure) return failure;
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof InputException) return new Failure(message);
        String place = subject.isEmpty() ? "" : subject + ": ";
        if (cause instanceof Stopped || cause instanceof AlgebraException)
            return new Failure(Exit.UNDECIDED, place + message);
        if (cause instanceof OutOfMemoryError) {
            return new Failure(
                    Exit.UNDECIDED,
                    place + "out of memory; allow more, as in CRITLAT_JAVA_OPTS=-Xmx8g, or use fewer --threads");
        }
        StackTraceElement[] trace = cause.getStackTrace();
        String origin = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
        String what =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return new Failure(
                Exit.UNDECIDED, place + "internal error" + origin + " (" + what + "); please report it with the input");
    }

    /** For instance "cannot write x: permission denied". */
    static Failure cannot(String action, IOException cause) {
        return new Failure("cannot " + action + ": " + reason(cause));
    }

    int code() {
        return code;
    }

    String text() {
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
