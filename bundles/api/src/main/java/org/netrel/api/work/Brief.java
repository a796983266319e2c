package org.netrel.api.work;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/** What all pieces of a {@link Work} share, as data. Plugins travel as their ids and versions, never as code. Immutable. */
public final class Brief {
    /** Writes what only the factory understands. */
    @FunctionalInterface
    @ConsumerType
    public interface Details {
        void writeTo(DataOutput out) throws IOException;
    }

    private final String factory;
    private final List<Plugin> plugins;
    private final @Nullable Network network;
    private final Arguments arguments;
    private final byte[] details;

    private Brief(
            String factory, List<Plugin> plugins, @Nullable Network network, Arguments arguments, byte[] details) {
        this.factory = factory;
        this.plugins = plugins;
        this.network = network;
        this.arguments = arguments;
        this.details = details;
    }

    /**
     * Starts a brief.
     *
     * @param factory the id of a {@link WorkFactory}
     * @param plugins all that the work calls on: a worker must have each at the same version, and offers it no other
     */
    public static Brief of(String factory, Collection<? extends Plugin> plugins) {
        return new Brief(factory, List.copyOf(new LinkedHashSet<>(plugins)), null, Arguments.NONE, new byte[0]);
    }

    /** This brief with a network, which travels to each worker once, however many briefs have it. */
    public Brief withNetwork(Network shared) {
        return new Brief(factory, plugins, shared, arguments, details);
    }

    public Brief withArguments(Arguments given) {
        return new Brief(factory, plugins, network, given, details);
    }

    public Brief withDetails(Details writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.writeTo(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Brief(factory, plugins, network, arguments, bytes.toByteArray());
    }

    public String factory() {
        return factory;
    }

    public Plugins plugins() {
        return Plugins.of(plugins);
    }

    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    public Arguments arguments() {
        return arguments;
    }

    /** A new stream over the details, from the first byte. */
    public DataInputStream details() {
        return new DataInputStream(new ByteArrayInputStream(details));
    }
}
