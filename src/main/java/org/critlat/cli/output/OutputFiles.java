package org.critlat.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.work.Job;
import org.critlat.write.AtomicFile;
import org.critlat.write.CertificateWriter;

/** The files that a command will write. Each is claimed before the work starts, so that a bad path costs no time. */
public final class OutputFiles {
    /** In code points: even at four bytes each, a name stays below the usual limit of 255 bytes. */
    private static final int LONGEST_NAME = 56;

    private final Set<Object> inputs = new HashSet<>();
    private final Set<Object> claimed = new HashSet<>();

    /** No file that these arguments name, or that lies in a folder they name, will be written. */
    public OutputFiles(List<String> arguments) {
        for (String argument : arguments) {
            try {
                Path path = Path.of(argument.equals("-") ? "/dev/stdin" : argument);
                if (Files.isRegularFile(path)) inputs.add(identity(path));
                if (!Files.isDirectory(path)) continue;
                try (Stream<Path> entries = Files.list(path)) {
                    for (Path entry : entries.filter(Files::isRegularFile).toList()) inputs.add(identity(entry));
                }
            } catch (IOException | InvalidPathException e) {
                // Reading this argument fails too, and says why.
            }
        }
    }

    public static boolean isFolder(String argument) {
        try {
            return !argument.isEmpty() && Files.isDirectory(Path.of(argument));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Claims a file. */
    public Path file(String argument) {
        return file(argument, false);
    }

    /** Claims a file that will be added to, and only if what it holds fits. */
    public Path resumable(String argument) {
        return file(argument, true);
    }

    private Path file(String argument, boolean isKept) {
        if (argument.endsWith("/")) throw new Failure("cannot write " + argument + ": it names a folder");
        return claim(path(argument), isKept);
    }

    /** Makes a folder if need be, for certificates that are too many to claim, or not known yet. */
    public Path folder(String argument) {
        if (argument.matches("(?is).*\\.(json|gz)") && !isFolder(argument)) {
            throw new Failure("here --certificate needs a folder, not " + argument);
        }
        Path folder = made(argument);
        if (!Files.isWritable(folder)) throw new Failure("cannot write in " + argument + ": permission denied");
        return folder;
    }

    public static Path certificate(Path folder, String name) {
        return folder.resolve(fileNames(List.of(name)).get(0) + ".json.gz");
    }

    /** Makes a folder if need be, and claims NAME.json.gz in it for each name. */
    public List<Path> certificates(String argument, List<String> names) {
        Path folder = made(argument);
        return fileNames(names).stream()
                .map(name -> claim(folder.resolve(name + ".json.gz"), false))
                .toList();
    }

    private static Path made(String argument) {
        Path folder = path(argument);
        try {
            if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        } catch (IOException e) {
            throw Failure.cannot("make the folder " + argument, e);
        }
        return folder;
    }

    /** Names that are safe in any folder and shell, and distinct even where case is ignored. */
    public static List<String> fileNames(List<String> names) {
        Set<String> taken = new HashSet<>();
        List<String> files = new ArrayList<>();
        for (String name : names) {
            String safe = name.replaceAll("[^\\p{L}\\p{N}._]+", "-").replaceFirst("^[-.]+", "");
            int length = Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()));
            safe = safe.substring(0, safe.offsetByCodePoints(0, length)).replaceFirst("[-.]+$", "");
            String stem = safe.isEmpty() ? "polytope" : safe;
            String file = stem;
            for (int k = 2; !taken.add(file.toLowerCase(Locale.ROOT)); k++) file = stem + "-" + k;
            files.add(file);
        }
        return files;
    }

    public static Reply write(Path file, Statement certificate, String name) {
        boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        return write(file, out -> CertificateWriter.write(certificate.named(name), out, gzip));
    }

    public static Reply write(Path file, String text) {
        return write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A failure becomes the reply, so that a full disk does not cost the result as well. No limit cuts a file short. */
    private static Reply write(Path file, AtomicFile.Content content) {
        return Job.unlimited().run(() -> {
            try {
                AtomicFile.write(file, content);
                return Reply.NONE;
            } catch (IOException e) {
                return Reply.of(Failure.cannot("write " + file, e), "");
            }
        });
    }

    private static Path path(String argument) {
        if (argument.isEmpty() || argument.equals("-"))
            throw new Failure("an output needs a file name, not '" + argument + "'");
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new Failure("cannot write " + argument + ": " + e.getReason());
        }
    }

    private Path claim(Path file, boolean isKept) {
        try {
            if (Files.isDirectory(file)) throw refusal("it is a folder");
            boolean exists = Files.exists(file);
            if (exists && !Files.isWritable(file)) throw refusal("permission denied");
            if (exists && !Files.isRegularFile(file)) return file;
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null || !Files.isDirectory(folder)) throw refusal("its folder does not exist");
            Path real = folder.toRealPath().resolve(String.valueOf(file.getFileName()));
            if (!file.startsWith("/dev") && !Files.isWritable(folder)) throw refusal("permission denied");
            Object identity = identity(real);
            if (inputs.contains(identity)) throw refusal("it is an input");
            // Otherwise "--certificate *.off" would destroy the first of those files.
            if (exists
                    && !isKept
                    && file.toString().matches("(?is).*\\.(off|obj|stl|ine|ext|in|csv|txt|lattice)")
                    && isShape(file)) {
                throw refusal("it holds a polytope or a lattice; is the output's name missing?");
            }
            if (!claimed.add(identity)) throw refusal("another output goes there");
            return file;
        } catch (IOException e) {
            throw Failure.cannot("write " + file, e);
        }
    }

    /** Certificates and pages start with a brace or a tag. */
    private static boolean isShape(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int first = in.read();
            return first >= 0 && first != '{' && first != '<';
        }
    }

    /** The same for all names of one file. */
    private static Object identity(Path file) throws IOException {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : file.toRealPath();
        } catch (NoSuchFileException e) {
            return file;
        }
    }

    private static IOException refusal(String reason) {
        return new FileSystemException(null, null, reason);
    }
}
