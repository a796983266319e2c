package org.netrel.reader.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Network;
import org.netrel.host.NetworkFiles;
import org.osgi.service.component.annotations.Component;

/** Has a file's format found, and its content made into a network. */
@Component
public final class NetworkReader implements NetworkFiles {
    private static final int LONGEST_EXTENSION = 8;

    private final Limits limits;

    public NetworkReader() {
        this(Limits.standard());
    }

    NetworkReader(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public Content read(Source source, boolean further, Arguments given, Plugins plugins, Consumer<String> warnings) {
        Options.refuseContradictions(given);
        Arguments arguments = further ? Options.forFurtherFile(given) : given;
        try {
            return build(source, further, arguments, plugins, warnings);
        } catch (NetrelException e) {
            throw e.inFile(source.name());
        } catch (OutOfMemoryError e) {
            // Counting elements cannot foresee huge attributes. All that was read is garbage by now.
            throw Limits.outOfMemory().inFile(source.name());
        }
    }

    private Content build(
            Source source, boolean further, Arguments arguments, Plugins plugins, Consumer<String> warnings) {
        NetworkDraft draft = new NetworkDraft(baseName(source.name()), arguments, limits);
        try {
            readInto(draft, source, arguments, plugins);
            draft.endMainFile();
            for (Source links : arguments.find(Options.LINKS).orElse(List.of())) {
                LinkFile file = draft.beginLinks(links.name(), baseName(links.name()));
                readInto(draft, file::isEmpty, links, arguments.without(Options.FORMAT), plugins);
                file.requireLinks();
            }
            draft.beginNodes();
            arguments
                    .find(Options.NODES)
                    .ifPresent(nodes -> readInto(draft, nodes, arguments.without(Options.FORMAT), plugins));
            arguments.find(Options.DEMANDS).ifPresent(demands -> {
                draft.beginDemands(demands.name());
                readInto(draft, demands, arguments.without(Options.FORMAT), plugins);
            });
            draft.side()
                    .read(
                            draft,
                            (file, table) -> readInto(
                                    table, table.entries()::isEmpty, file, arguments.without(Options.FORMAT), plugins));
            // A further file need not have all the columns that were mapped for the main one.
            if (!further) {
                draft.columns().requireAllUsed();
            }
            return draft.finish(!further);
        } finally {
            // A warning may be the cause of a refusal.
            draft.warnings().forEach(warnings);
        }
    }

    private void readInto(NetworkDraft draft, Source source, Arguments arguments, Plugins plugins) {
        readInto(draft, draft::isEmpty, source, arguments, plugins);
    }

    private void readInto(Draft draft, BooleanSupplier isEmpty, Source source, Arguments arguments, Plugins plugins) {
        try {
            Optional<Format> named =
                    arguments.find(Options.FORMAT).map(name -> require(name, plugins.all(Format.class), "read"));
            FileContent content = new FileContent(source, arguments, limits, draft::warn);
            if (named.isPresent()) {
                named.get().read(content, draft);
            } else {
                detectAndRead(content, source.name(), plugins, draft, isEmpty);
            }
            if (draft instanceof NetworkDraft network) {
                network.endFile();
            }
        } catch (NetrelException e) {
            throw e.inFile(source.name());
        } catch (IOException e) {
            throw FileContent.explain(e).inFile(source.name());
        } catch (UncheckedIOException e) {
            throw FileContent.explain(Objects.requireNonNull(e.getCause())).inFile(source.name());
        }
    }

    /** A format that we know of but do not read is named, unless an installed one is sure of the file and reads it. */
    private static void detectAndRead(
            FileContent content, String path, Plugins plugins, Draft draft, BooleanSupplier isEmpty)
            throws IOException {
        String extension = extension(path);
        Optional<Format> found = detect(content.head(), extension, plugins);
        boolean claimed = found.filter(format -> format.fit(content.head()) == Format.Fit.CERTAIN
                        || (format.extensions().contains(extension) && ForeignFormats.hasExtension(extension)))
                .isPresent();
        if (!claimed) {
            ForeignFormats.refuse(content.head(), extension, path);
        }
        try {
            found.orElseThrow(() -> new InputException(
                            "the file's format is not recognised",
                            "Unpack it or save it as one of these, or name one with " + Options.FORMAT + ": "
                                    + ids(plugins.all(Format.class)) + "."))
                    .read(content, draft);
        } catch (InputException e) {
            if (isEmpty.getAsBoolean()) {
                ForeignFormats.refuse(content.head(), extension, path);
            }
            throw e;
        }
        if (isEmpty.getAsBoolean()) {
            ForeignFormats.refuse(content.head(), extension, path);
        }
    }

    /** Content comes first. The extension comes next, so that a broken file gets its own format's message. */
    private static Optional<Format> detect(String head, String extension, Plugins plugins) {
        List<Format> formats = new ArrayList<>(plugins.all(Format.class));
        formats.sort(Comparator.comparing(format -> !format.extensions().contains(extension)));
        Format fallback = null;
        for (Format format : formats) {
            Format.Fit fit = format.fit(head);
            if (fit == Format.Fit.CERTAIN) {
                return Optional.of(format);
            }
            if ((fallback == null || format.id().equals(extension))
                    && (fit == Format.Fit.POSSIBLE || format.extensions().contains(extension))) {
                fallback = format;
            }
        }
        return Optional.ofNullable(fallback);
    }

    private static Format require(String name, List<Format> formats, String verb) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return Stream.concat(
                        formats.stream().filter(format -> format.id().equals(wanted)),
                        formats.stream().filter(format -> format.extensions().contains(wanted)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no format " + Names.quote(name) + " to " + verb, "Use one of " + ids(formats) + "."));
    }

    private static String ids(List<Format> formats) {
        return formats.stream().map(Format::id).collect(Collectors.joining(", "));
    }

    @Override
    public void write(Network network, String format, OutputStream out, Plugins plugins, Consumer<String> warnings)
            throws IOException {
        Format writer = require(
                format,
                plugins.all(Format.class).stream().filter(Format::canWrite).toList(),
                "write");
        Stream.concat(
                        network.aspects().stream(),
                        Stream.of(Demand.ASPECT)
                                .filter(held -> !network.demands().isEmpty()))
                .filter(aspect -> !writer.understands(aspect))
                .forEach(aspect -> warnings.accept(
                        "The format " + writer.id() + " cannot hold the network's " + aspect.description() + "."));
        writer.write(network, out, warnings);
    }

    private static String fileName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.toLowerCase(Locale.ROOT).endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    private static String extension(String path) {
        String name = fileName(path);
        int dot = name.lastIndexOf('.');
        boolean has = dot > 0
                && dot + 1 < name.length()
                && name.length() - dot - 1 <= LONGEST_EXTENSION
                && Character.isLetter(name.charAt(dot + 1));
        return has ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static String baseName(String path) {
        String name = fileName(path);
        return extension(path).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
    }
}
