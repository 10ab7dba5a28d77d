package org.critlat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.critlat.engine.Audit;
import org.critlat.kernel.certificate.CertificateReader;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.text.VerifiedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Check certificates, and say what each proves.",
            "The checker believes nothing in the file and never searches. It names the lemmas that it takes on trust."
        },
        footer = {"", "Example:", "  critlat verify certificates/*"})
final class VerifyCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "CERTIFICATE",
            description = "A file, plain or gzipped; a folder of them; or - for standard input.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private CommonOptions options = new CommonOptions();

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (Collections.frequency(arguments, "-") > 1) throw new Failure("standard input can be read only once");
        List<String> files =
                arguments.stream().flatMap(argument -> files(argument).stream()).toList();
        List<String> names = files.stream()
                .map(file -> file.equals("-") ? "standard input" : file)
                .toList();
        Printer printer = new Printer(streams, !options.json());
        new Batch(streams, options.threads(), names)
                .run((index, job) -> verify(files.get(index), names.get(index), job), this::failed, printer::print);
        if (files.size() > 1 && !options.json())
            streams.print("\n" + printer.done() + " of " + files.size() + " certificates accepted\n");
        return printer.code();
    }

    private Outcome verify(String file, String name, Job job) {
        try {
            Statement certificate = read(file, name);
            Verified verified = Audit.of(certificate, options.timed(job));
            String text = options.json()
                    ? VerifiedReport.facts(name, certificate.name(), verified, options.precision())
                            .row()
                    : VerifiedReport.text(name, certificate.name(), verified, options.precision());
            return new Outcome(Exit.DONE, text, List.of());
        } catch (Rejection e) {
            String reason = String.valueOf(e.getMessage());
            String text = options.json() ? json(name, "rejected", reason) : VerifiedReport.rejection(name, reason);
            return new Outcome(Exit.FALSE, text, List.of());
        }
    }

    private Outcome failed(String name, Failure failure) {
        return Outcome.of(failure, options.json() ? json(name, "error", failure.text()) : "");
    }

    private static String json(String name, String status, String message) {
        return JsonObject.failure(name, status, message).with("file", name).row();
    }

    private Statement read(String file, String name) {
        if (Outputs.isFolder(file)) throw new Failure(name + ": the folder holds no files that can be read");
        try (InputStream in = file.equals("-") ? streams.in() : Files.newInputStream(Path.of(file))) {
            return CertificateReader.read(in);
        } catch (IOException e) {
            throw Failure.cannot("read " + name, e);
        } catch (InvalidPathException e) {
            throw new Failure("cannot read " + name + ": " + e.getReason());
        }
    }

    /** A folder without files stands for itself, and fails in its turn: checking nothing is no success. */
    private static List<String> files(String argument) {
        if (argument.equals("-") || !Outputs.isFolder(argument)) return List.of(argument);
        try (Stream<Path> entries = Files.list(Path.of(argument))) {
            List<String> files = entries.filter(
                            entry -> !String.valueOf(entry.getFileName()).startsWith(".") && !Files.isDirectory(entry))
                    .sorted()
                    .map(Path::toString)
                    .toList();
            return files.isEmpty() ? List.of(argument) : files;
        } catch (IOException e) {
            return List.of(argument);
        }
    }
}
