package org.netrel.cluster.internal.grid;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.cluster.Member;
import com.hazelcast.config.ListenerConfig;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent;
import com.hazelcast.core.LifecycleListener;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.netrel.api.InputException;
import org.netrel.cluster.internal.dispatch.Peer;
import org.netrel.cluster.internal.dispatch.Peers;
import org.netrel.cluster.internal.wire.Message;
import org.netrel.cluster.internal.wire.Recent;
import org.netrel.cluster.internal.wire.Wire;

/** A coordinator's connection. It is a Hazelcast client, so it opens no port and its going disturbs no worker. */
public final class Connection implements Peers, AutoCloseable {
    private static final int MOST_WORKERS = 1 << 14;
    private static final int MOST_THREADS = 1024;

    private record Known(Member member, Peer peer) {}

    private final HazelcastInstance client;
    private final AtomicBoolean connected;
    private final String self;
    private final Map<String, Known> known = Recent.map(MOST_WORKERS);

    private Connection(HazelcastInstance client, AtomicBoolean connected) {
        this.client = client;
        this.connected = connected;
        self = String.valueOf(client.getLocalEndpoint().getUuid());
    }

    /**
     * Connects to a cluster through any of some workers.
     *
     * @throws InputException if none answers
     */
    public static Connection open(List<Endpoint> workers) {
        Patience patience = new Patience();
        AtomicBoolean connected = new AtomicBoolean();
        ClientConfig config = Settings.client(workers);
        LifecycleListener listener = event -> {
            if (event.getState() == LifecycleEvent.LifecycleState.CLIENT_CONNECTED) {
                connected.set(true);
            } else if (event.getState() == LifecycleEvent.LifecycleState.CLIENT_DISCONNECTED) {
                connected.set(false);
            }
        };
        config.addListenerConfig(new ListenerConfig(listener));
        Connection connection = new Connection(HazelcastClient.newHazelcastClient(config), connected);
        if (!patience.await(() -> !connection.current().isEmpty())) {
            // Closing waits for attempts that are under way, which would delay the message.
            Thread closer = new Thread(connection::close, "netrel-disconnect");
            closer.setDaemon(true);
            closer.start();
            throw new InputException(
                    "the cluster is unreachable: no worker answered at " + String.join(", ", Endpoint.texts(workers))
                            + " within " + Patience.SECONDS + " s",
                    "Start one there with 'netrel worker --bind HOST:PORT', or leave out --cluster.");
        }
        return connection;
    }

    /** Those of some addresses at which the cluster has no worker. */
    public List<Endpoint> absent(List<Endpoint> workers) {
        List<String> present = current().stream().map(Peer::address).toList();
        return workers.stream()
                .filter(worker -> !present.contains(worker.toString()))
                .toList();
    }

    @Override
    public String self() {
        return self;
    }

    @Override
    public List<Peer> current() {
        if (!connected.get()) {
            return List.of();
        }
        return client.getCluster().getMembers().stream()
                .map(member -> known.computeIfAbsent(
                                member.getUuid().toString(), id -> new Known(member, describe(id, member)))
                        .peer())
                .toList();
    }

    private static Peer describe(String id, Member member) {
        String threads = String.valueOf(member.getAttribute(Settings.THREADS));
        return new Peer(
                id,
                Endpoint.of(member.getSocketAddress()).toString(),
                threads.matches("[1-9]\\d{0,3}") ? Math.min(MOST_THREADS, Integer.parseInt(threads)) : 1,
                Settings.versions(member.getAttributes()));
    }

    @Override
    public CompletableFuture<Message> send(Peer peer, Message request) {
        CompletableFuture<Message> reply = new CompletableFuture<>();
        ExecutionCallback<byte[]> callback = new ExecutionCallback<>() {
            @Override
            public void onResponse(byte[] bytes) {
                try {
                    reply.complete(Message.read(Wire.reading(bytes)));
                } catch (IOException | RuntimeException e) {
                    reply.completeExceptionally(e);
                }
            }

            @Override
            public void onFailure(Throwable failure) {
                reply.completeExceptionally(failure);
            }
        };
        try {
            client.getExecutorService(request.isUrgent() ? Settings.CONTROL : Settings.WORK)
                    .submitToMember(
                            Envelope.holding(request),
                            Objects.requireNonNull(known.get(peer.id())).member(),
                            callback);
        } catch (RuntimeException offline) {
            reply.completeExceptionally(offline);
        }
        return reply;
    }

    @Override
    public void close() {
        connected.set(false);
        client.shutdown();
    }
}
