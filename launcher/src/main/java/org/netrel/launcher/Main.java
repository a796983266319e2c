package org.netrel.launcher;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Starts the platform, runs one command and exits. */
public final class Main {
    /** How long Ctrl-C waits for a command to end. */
    private static final int SECONDS_TO_FINISH = 5;

    /** The same while the best answer so far is on its way, which the engine's own, shorter grace nearly always ends. */
    private static final int MOST_SECONDS = 30;

    private static final int TICKS_PER_SECOND = 10;

    private Main() {}

    public static void main(String[] words) {
        Terminal terminal = Terminal.ofProcess();
        CountDownLatch finished = new CountDownLatch(1);
        AtomicReference<@Nullable Platform> started = new AtomicReference<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.interrupt();
            awaitQuietly(finished, terminal);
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
            ClassArchive.renewInBackground();
            System.exit(code.number());
        }
    }

    static String version() {
        return "netrel " + Main.class.getPackage().getImplementationVersion();
    }

    /** Counts ticks and does not read the clock, so that a pause of the whole process does not use the time up. */
    private static void awaitQuietly(CountDownLatch finished, Terminal terminal) {
        int ticksLeft = TICKS_PER_SECOND * MOST_SECONDS;
        try {
            while (ticksLeft > 0 && !finished.await(1000 / TICKS_PER_SECOND, TimeUnit.MILLISECONDS)) {
                ticksLeft -= terminal.isWatching() ? 1 : MOST_SECONDS / SECONDS_TO_FINISH;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
