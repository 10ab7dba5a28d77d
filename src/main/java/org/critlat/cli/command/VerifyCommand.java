package org.critlat.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.checker.Referee;
import org.critlat.cli.option.CommonOptions;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Failure;
import org.critlat.cli.output.OutputFiles;
import org.critlat.cli.output.Reply;
import org.critlat.format.text.Sources;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.verify.Checker;
import org.critlat.kernel.verify.Verified;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.text.VerifiedReport;
import org.critlat.run.StoppableInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Check certificates, and say what each proves.",
            "The checker believes nothing in the file and never searches. It names the lemmas that it uses."
        },
        footer = {"", "Example:", "  critlat verify certificates/*"})
public final class VerifyCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(
            arity = "1..*",
            paramLabel = "CERTIFICATE",
            description = "A file, plain or gzipped; a folder of them; or - for standard input.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private CommonOptions options = new CommonOptions();

    private double work = 1;

    public VerifyCommand(Environment environment) {
        this.environment = environment;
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
        Batch.requireOneStandardInput(arguments);
        List<String> files = arguments.stream()
                .flatMap(argument -> Referee.files(argument).stream())
                .toList();
        List<String> names = files.stream().map(Sources::name).toList();
        Batch batch = new Batch(environment, options);
        batch.spaceOut(!options.json());
        batch.run(
                names,
                (index, progress, job) -> verify(files.get(index), names.get(index), job),
                (index, failure) -> options.json() ? json(names.get(index), "error", failure.text()) : "");
        if (files.size() > 1 && !options.json())
            batch.print("\n" + batch.succeeded() + " of " + files.size() + " certificates accepted\n");
        return batch.code();
    }

    private Reply verify(String file, String name, Job job) {
        try {
            Submission certificate = read(file, name, job);
            Verified verified = Checker.check(certificate, job);
            VerifiedReport report =
                    new VerifiedReport(name, certificate.statement(), verified, options.precision(), job);
            return Reply.of(options.json() ? report.facts().row() : report.text());
        } catch (Rejection e) {
            String reason = String.valueOf(e.getMessage());
            String text = options.json() ? json(name, "rejected", reason) : VerifiedReport.rejection(name, reason);
            return new Reply(Exit.FALSE, text, List.of());
        }
    }

    private static String json(String name, String status, String message) {
        return JsonObject.failure(name, status, message).with("file", name).row();
    }

    private Submission read(String file, String name, Job job) {
        if (OutputFiles.isFolder(file)) throw new Failure(name + ": the folder holds no files that can be read");
        try (InputStream in = file.equals("-") ? environment.streams().in() : StoppableInput.open(Path.of(file))) {
            return Submission.read(in, work, job);
        } catch (IOException e) {
            throw Failure.cannot("read " + name, e);
        } catch (InvalidPathException e) {
            throw new Failure("cannot read " + name + ": " + e.getReason());
        }
    }
}
