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
import org.critlat.checker.Referee;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.text.VerifiedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

    private double work = 1;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Option(
            names = "--work",
            order = 4,
            paramLabel = "FACTOR",
            description = "Multiplies the limit on work, which is in proportion to a file's size (default: 1).")
    void setWork(String text) {
        work = Referee.factor(text);
        if (work == 0) throw new Failure("--work needs a positive number, not '" + text + "'");
    }

    @Override
    public Integer call() {
        if (Collections.frequency(arguments, "-") > 1) throw new Failure("standard input can be read only once");
        List<String> files = arguments.stream()
                .flatMap(argument -> Referee.files(argument).stream())
                .toList();
        List<String> names = files.stream()
                .map(file -> file.equals("-") ? "standard input" : file)
                .toList();
        Printer printer = new Printer(streams, !options.json());
        new Batch(streams, options.threads(), names)
                .run(
                        (index, job) -> verify(files.get(index), names.get(index), options.timed(job)),
                        this::failed,
                        printer::print);
        if (files.size() > 1 && !options.json())
            streams.print("\n" + printer.done() + " of " + files.size() + " certificates accepted\n");
        return printer.code();
    }

    private Outcome verify(String file, String name, Job job) {
        try {
            Submission certificate = read(file, name, job);
            Verified verified = Checker.check(certificate, job);
            String label = certificate.statement().name();
            String text = options.json()
                    ? VerifiedReport.facts(name, label, verified, options.precision(), job)
                            .row()
                    : VerifiedReport.text(name, label, verified, options.precision(), job);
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

    private Submission read(String file, String name, Job job) {
        if (Outputs.isFolder(file)) throw new Failure(name + ": the folder holds no files that can be read");
        try (InputStream in = file.equals("-") ? streams.in() : Files.newInputStream(Path.of(file))) {
            return Submission.read(in, work, job);
        } catch (IOException e) {
            throw Failure.cannot("read " + name, e);
        } catch (InvalidPathException e) {
            throw new Failure("cannot read " + name + ": " + e.getReason());
        }
    }
}
