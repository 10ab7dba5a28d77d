package org.critlat.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.run.StoppableInput;

/** Fetches bytes, never more than the limit, from files, streams and the jar. */
public final class Sources {
    public static final String STANDARD_INPUT = "standard input";

    private Sources() {}

    /** What messages call the file that an argument names, or standard input for "-". */
    public static String name(String argument) {
        return argument.equals("-") ? STANDARD_INPUT : argument;
    }

    /** The content of the file that an argument names, or of standard input for "-". An error says which it was. */
    public static byte[] read(String argument, InputStream stdin) {
        return InputException.within(
                name(argument),
                0,
                () -> argument.equals("-")
                        ? read(stdin)
                        : read(existing(argument).orElseThrow(() -> new InputException("no such file"))));
    }

    /** The path that an argument names, if something is there. */
    public static Optional<Path> existing(String argument) {
        try {
            return argument.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Path.of(argument)).filter(path -> !Files.notExists(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) throw new InputException("this is a folder, not a file");
        try (InputStream in = StoppableInput.open(file)) {
            return read(in);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public static byte[] read(InputStream in) {
        try {
            byte[] content = in.readNBytes(Limit.BYTES.most());
            if (content.length == Limit.BYTES.most() && in.read() >= 0) throw Limit.BYTES.exceeded();
            return content;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The text of a file under polytopes/. */
    public static String resource(String name) {
        try (InputStream in = Sources.class.getResourceAsStream("/org/critlat/catalogue/polytopes/" + name)) {
            if (in == null) throw new IllegalStateException("the jar lacks polytopes/" + name);
            return Text.decode(read(in));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public static InputException unreadable(IOException e) {
        if (e instanceof NoSuchFileException) return new InputException("no such file");
        if (e instanceof AccessDeniedException) return new InputException("cannot be read: permission denied");
        return new InputException(
                "cannot be read: " + (e instanceof FileSystemException f ? f.getReason() : e.getMessage()));
    }
}
