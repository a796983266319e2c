package org.netrel.engine.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Operation;
import org.netrel.api.network.Network;
import org.netrel.host.NetworkFiles;
import org.netrel.kernel.model.Modelling;

/** Takes networks in from files, through reading and then modelling, and out to files. */
final class NetworkLoader {
    private final NetworkFiles files;

    NetworkLoader(NetworkFiles files) {
        this.files = files;
    }

    /** The parameters of reading that hold for every format, and those of modelling. */
    List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(files.parameters());
        all.addAll(Modelling.PARAMETERS);
        return all;
    }

    /** The network for an operation; with none, for a caller that may need no probabilities. */
    Network read(
            Source source,
            @Nullable Operation operation,
            Arguments arguments,
            Plugins plugins,
            Consumer<String> warnings) {
        NetworkFiles.Content content = files.read(source, false, arguments, plugins, warnings);
        try {
            if (content.onlySites() && (operation == null || !operation.addsElements())) {
                throw NetworkFiles.noLinks();
            }
            return model(content.network(), operation, new Modelling(arguments, content.locator()::apply, warnings));
        } catch (NetrelException e) {
            throw e.inFile(source.name());
        }
    }

    static Network model(Network read, @Nullable Operation operation, Modelling modelling) {
        Network ducted = modelling.withDucts(read, operation);
        if (operation == null || !operation.addsElements()) {
            modelling.warnOfIdleRules(ducted);
        }
        boolean needsProbabilities = operation != null && operation.needsProbabilities();
        Network derived = modelling.derive(ducted, needsProbabilities);
        if (needsProbabilities) {
            modelling.requireAllOrNone(derived);
        }
        return derived;
    }

    /** A network that goes with the main one, such as its candidate links. */
    Network readFurther(Source source, Arguments arguments, Plugins plugins, Consumer<String> warnings) {
        Consumer<String> named = warning -> warnings.accept(source.name() + ": " + warning);
        NetworkFiles.Content content = files.read(source, true, arguments, plugins, named);
        try {
            if (content.onlySites()) {
                throw NetworkFiles.noLinks();
            }
            return new Modelling(arguments, content.locator()::apply, named).derive(content.network(), true);
        } catch (NetrelException e) {
            throw e.inFile(source.name());
        }
    }

    /** A file in the native format. Nothing is derived, so that other rates and repair times still take effect on it. */
    String toNative(Source source, Arguments arguments, Plugins plugins) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(
                    files.read(source, false, arguments, plugins, warning -> {}).network(),
                    "json",
                    out,
                    plugins,
                    warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    void write(Network network, String format, OutputStream out, Plugins plugins, Consumer<String> warnings)
            throws IOException {
        files.write(network, format, out, plugins, warnings);
    }
}
