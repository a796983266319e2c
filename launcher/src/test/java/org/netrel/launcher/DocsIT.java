package org.netrel.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's {@code netrel} commands in order, in a folder that holds the examples, checks the output that it shows, and follows its links. */
class DocsIT {
    /** Commands, and then perhaps a block with no language, which holds lines of their output in order. */
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```\n(.*?)```)?");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    /** These run until they are stopped, and have tests of their own. */
    private static final Pattern NEEDS_A_SERVER = Pattern.compile(" (serve|worker|--cluster)\\b");

    /** A shell would only split such a line at its spaces. */
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\w ./,:=%+-]+");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsRunAndPrintWhatItShows(Path page, @TempDir Path folder) throws Exception {
        Files.createSymbolicLink(folder.resolve("docs"), Netrel.EXAMPLES.getParent());
        List<MatchResult> blocks =
                SHELL_BLOCK.matcher(Files.readString(page)).results().toList();
        List<String> commands =
                blocks.stream().flatMap(block -> commandsOf(block).stream()).toList();

        Iterator<String> outputs = (!page.endsWith("README.md")
                                && !commands.isEmpty()
                                && commands.stream().allMatch(PLAIN_WORDS.asMatchPredicate())
                        ? OneProcess.outputsOf(
                                commands.stream()
                                        .map(line -> line.substring("netrel ".length()))
                                        .toList(),
                                folder)
                        : outputsInShell(commands, folder))
                .iterator();

        for (MatchResult block : blocks) {
            String printed =
                    commandsOf(block).stream().map(command -> outputs.next()).collect(joining("\n"));
            if (block.group(2) != null) {
                assertThat(words(printed))
                        .as(block.group(1))
                        .containsSubsequence(block.group(2)
                                .lines()
                                .map(DocsIT::words)
                                .filter(line -> !line.isEmpty())
                                .toList());
            }
        }
    }

    private static List<String> commandsOf(MatchResult block) {
        return block.group(1)
                .replace("\\\n", " ")
                .lines()
                .map(line -> line.replaceFirst("^launcher/netrel ", "netrel "))
                .filter(line -> line.startsWith("netrel ")
                        && !NEEDS_A_SERVER.matcher(line).find())
                .toList();
    }

    /** A page may wrap lines and align columns in its own way. */
    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static List<String> outputsInShell(List<String> commands, Path folder) throws Exception {
        Netrel shell = new Netrel(folder)
                .at(Path.of("/bin/sh"))
                .with("PATH", Netrel.DISTRIBUTION.resolve("bin") + ":" + System.getenv("PATH"));
        List<String> outputs = new ArrayList<>();
        for (String command : commands) {
            Netrel.Outcome outcome = shell.run("-c", command);

            assertThat(outcome.exit()).as(command + "\n" + outcome.err()).isZero();
            outputs.add(outcome.out());
        }
        return outputs;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream().filter(line -> line.startsWith("#")))
                        .map(heading -> heading.replaceAll("[^\\w -]", "")
                                .strip()
                                .replace(' ', '-')
                                .toLowerCase(Locale.ROOT))
                        .contains(link.group(2));
            }
        }
    }
}
