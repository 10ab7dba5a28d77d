package org.critlat.write;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. After a failure or Ctrl-C, the old file is intact and nothing else is left. */
public final class AtomicFile {
    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private final Path temporary;
    private boolean discarded;

    private AtomicFile(Path temporary) {
        this.temporary = temporary;
    }

    /** A symbolic link is followed, an old file keeps its permissions, and a device or pipe is written in place. */
    public static void write(Path target, Content content) throws IOException {
        if (Files.isDirectory(target)) throw new FileSystemException(target.toString(), null, "it is a folder");
        Path file = followLinks(target);
        if (isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile(), true))) {
                content.writeTo(out);
            }
            return;
        }
        Path name = file.resolveSibling(
                ".critlat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (!Files.isWritable(name.resolveSibling(".")) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new AccessDeniedException(target.toString(), null, "permission denied");
        }
        new AtomicFile(name).replace(file, content);
    }

    private static Path followLinks(Path target) throws IOException {
        Path file = target.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = file.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
            }
            file = folder.toRealPath().resolve(String.valueOf(file.getFileName()));
            if (isDescriptor(file) || !Files.isSymbolicLink(file)) return file;
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new FileSystemException(target.toString(), null, "too many symbolic links");
    }

    /** /dev/stdout may lead to a regular file, which the shell holds open and so must not be replaced. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/proc") || file.startsWith("/dev/fd");
    }

    private void replace(Path file, Content content) throws IOException {
        Thread hook = new Thread(this::discard);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            throw new IOException("the program is stopping", stopping);
        }
        try {
            try (FileOutputStream raw = create()) {
                PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                if (old != null && Files.exists(file)) {
                    Files.setPosixFilePermissions(
                            temporary, old.readAttributes().permissions());
                }
                OutputStream out = new BufferedOutputStream(raw) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                raw.getFD().sync();
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException stopping) {
                // The hook is running already, and finds nothing to delete.
            }
        }
    }

    /** Locked, so that the file is not made just after the hook has looked for it. */
    private synchronized FileOutputStream create() throws IOException {
        if (discarded) throw new IOException("the program is stopping");
        return new FileOutputStream(Files.createFile(temporary).toFile());
    }

    private synchronized void discard() {
        discarded = true;
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
