package org.netrel.launcher;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Starts the platform, runs one command and exits. */
public final class Main {
    /** How long Ctrl-C waits for the best answer so far to be printed. */
    private static final int SECONDS_TO_FINISH = 5;

    private Main() {}

    public static void main(String[] words) {
        Terminal terminal = Terminal.ofProcess();
        CountDownLatch finished = new CountDownLatch(1);
        AtomicReference<@Nullable Platform> started = new AtomicReference<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.interrupt();
            awaitQuietly(finished);
            Platform platform = started.get();
            if (platform != null) {
                platform.discardCache();
            }
        }));
        ExitCode code = terminal.guard(() -> {
            if (words.length == 1 && (words[0].equals("--version") || words[0].equals("-V"))) {
                terminal.print(version());
                return ExitCode.ANSWERED;
            }
            WarmUp.begin();
            Platform platform = Platform.create(Cli.commandIn(words), List.of(words), Cli.homeIn(words));
            started.set(platform);
            platform.start();
            return new Cli(platform, terminal).execute(words);
        });
        finished.countDown();
        if (!terminal.isInterrupted()) {
            System.exit(code.number());
        }
    }

    static String version() {
        return "netrel " + Main.class.getPackage().getImplementationVersion();
    }

    private static boolean awaitQuietly(CountDownLatch finished) {
        try {
            return finished.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
