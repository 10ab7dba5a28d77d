package org.critlat.report.page;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.report.Resources;

/** Opens a page with a probing script in headless Chromium, without a GPU. */
final class Browser {
    private static final Pattern CONSOLE = Pattern.compile(":CONSOLE.*?] \"(.*)\", source: ");

    /** Only a page that hangs comes near this. */
    private static final int PATIENCE_SECONDS = 180;

    private Browser() {}

    /** Everything on the page's console, up to the probe's last line or the first that is not one of its checks. */
    static List<String> console(String page, String probe, Path folder) throws IOException {
        requireChromium();
        int end = page.lastIndexOf("</script>");
        Path file = folder.resolve("page.html");
        Files.writeString(file, page.substring(0, end) + Resources.text("page/" + probe) + page.substring(end));
        ProcessBuilder builder = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        // Containers often run as root, for whom the sandbox refuses to start.
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-first-run",
                        "--enable-logging=stderr",
                        "--window-size=700,900",
                        "--user-data-dir=" + folder.resolve("profile"),
                        file.toUri().toString())
                .redirectErrorStream(true);
        builder.environment().put("TMPDIR", folder.toString());
        Process chromium = builder.start();
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                () -> stop(chromium), CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
        try {
            return read(chromium.inputReader(StandardCharsets.UTF_8));
        } finally {
            watchdog.cancel(false);
            stop(chromium);
        }
    }

    private static List<String> read(BufferedReader log) throws IOException {
        List<String> messages = new ArrayList<>();
        StringBuilder whole = new StringBuilder();
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            whole.append(line).append('\n');
            Matcher matcher = CONSOLE.matcher(line);
            // The browser's advice on reading pixels back is meant for the probe.
            if (!matcher.find() || line.contains("willReadFrequently")) continue;
            messages.add(matcher.group(1));
            if (!matcher.group(1).matches("(ok|failed): .*")) return messages;
        }
        throw new AssertionError("the page did not finish:\n" + whole);
    }

    private static void stop(Process chromium) {
        List<ProcessHandle> children = chromium.descendants().toList();
        chromium.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        chromium.onExit().join();
    }

    private static void requireChromium() {
        boolean isInstalled = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "chromium").canExecute());
        assertTrue(isInstalled || System.getenv("CI") == null, "chromium must be installed where CI is set");
        assumeTrue(isInstalled, "chromium is not installed");
    }
}
