package org.netrel.cluster.internal.worker;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.Plugins;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Network;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.cluster.internal.wire.Catalogue;
import org.netrel.cluster.internal.wire.Message;
import org.netrel.cluster.internal.wire.NetworkCodec;
import org.netrel.cluster.internal.wire.PackedBrief;
import org.netrel.cluster.internal.wire.Parcel;
import org.netrel.cluster.internal.wire.Recent;
import org.netrel.cluster.internal.wire.Wire;

/** Answers a worker's requests. It keeps recent networks and prepared works while memory allows. Thread-safe. */
public final class Desk {
    private static final int MOST_KEPT = 64;
    private static final int MOST_ENDED = 4096;
    private static final Message DONE = Message.of(Message.Kind.DONE);
    private static final Message UNKNOWN = Message.of(Message.Kind.UNKNOWN);

    private record Prepared(Work<?, ?> work, Plugins plugins, String title, AtomicBoolean begun) {}

    private final Catalogue catalogue;
    private final int threads;
    private final Consumer<String> news;
    private final Consumer<String> warnings;
    private final Map<String, SoftReference<Network>> networks = Recent.map(MOST_KEPT);
    private final Map<String, SoftReference<Prepared>> works = Recent.map(MOST_KEPT);

    /** Calls that were stopped, and coordinators that are gone. */
    private final Set<String> ended = Recent.set(MOST_ENDED);

    private final Map<AtomicBoolean, Parcel> running = new ConcurrentHashMap<>();
    private final AtomicLong tasks = new AtomicLong();

    public Desk(Catalogue catalogue, int threads, Consumer<String> news, Consumer<String> warnings) {
        this.catalogue = catalogue;
        this.threads = threads;
        this.news = news;
        this.warnings = warnings;
    }

    public int threads() {
        return threads;
    }

    public Map<String, String> versions() {
        return catalogue.versions();
    }

    /** How many parcels it has finished. */
    public long tasks() {
        return tasks.get();
    }

    /** Never throws: whatever goes wrong is told to the sender as text. */
    public Message answer(Message request) {
        try {
            return switch (request.kind()) {
                case HAS_NETWORK -> kept(networks, request.text()) == null ? UNKNOWN : DONE;
                case NETWORK -> keep(request.body());
                case BRIEF -> prepare(request.body());
                case PARCEL -> perform(Parcel.of(request.body()));
                case STOP -> {
                    end(request.text());
                    yield DONE;
                }
                case RESUME -> {
                    ended.remove(request.text());
                    yield DONE;
                }
                default -> refuse("it was sent a reply in place of a request");
            };
        } catch (NetrelException e) {
            return refuse(e.fault());
        } catch (IOException | RuntimeException | Error e) {
            return refuse("it met " + e);
        }
    }

    /** Stops the parcels of a call or a coordinator, and any of them that come later. */
    private void end(String callOrCoordinator) {
        ended.add(callOrCoordinator);
        running.forEach((stop, parcel) -> stop.compareAndSet(false, isEnded(parcel)));
    }

    private boolean isEnded(Parcel parcel) {
        return ended.contains(parcel.call()) || ended.contains(parcel.coordinator());
    }

    private Message refuse(String reason) {
        warnings.accept("This worker turned down some work: " + reason + ".");
        return Message.of(Message.Kind.FAILED, reason);
    }

    private Message keep(byte[] bytes) throws IOException {
        Network network = NetworkCodec.read(Wire.reading(bytes));
        networks.put(Wire.digest(bytes), new SoftReference<>(network));
        news.accept("Received " + network);
        return DONE;
    }

    private Message prepare(byte[] bytes) throws IOException {
        String digest = Wire.digest(bytes);
        if (kept(works, digest) != null) {
            return DONE;
        }
        PackedBrief packed = PackedBrief.of(bytes);
        Optional<String> shortcoming = Catalogue.shortcoming(catalogue.versions(), packed.needs());
        if (shortcoming.isPresent()) {
            return refuse(shortcoming.get());
        }
        Brief brief = Brief.of(packed.factory(), catalogue.plugins(packed.needs()))
                .withArguments(packed.arguments())
                .withDetails(out -> out.write(packed.details()));
        String title = packed.factory();
        if (!packed.network().isEmpty()) {
            Network network = kept(networks, packed.network());
            if (network == null) {
                return UNKNOWN;
            }
            brief = brief.withNetwork(network);
            title += " of " + network.name();
        }
        Work<?, ?> work = catalogue.factory(packed.factory()).orElseThrow().create(brief);
        works.put(digest, new SoftReference<>(new Prepared(work, brief.plugins(), title, new AtomicBoolean())));
        return DONE;
    }

    private Message perform(Parcel parcel) throws IOException {
        Prepared prepared = kept(works, parcel.brief());
        if (prepared == null) {
            return UNKNOWN;
        }
        if (!prepared.begun().getAndSet(true)) {
            news.accept("Working on " + prepared.title());
        }
        AtomicBoolean stop = new AtomicBoolean();
        running.put(stop, parcel);
        try {
            stop.compareAndSet(false, isEnded(parcel));
            Run run = start(parcel, prepared.plugins(), stop);
            ByteArrayOutputStream results = new ByteArrayOutputStream();
            DataOutput out = new DataOutputStream(results);
            DataInput in = Wire.reading(parcel.pieces());
            for (int i = 0; i < parcel.count() && !run.isStopped(); i++) {
                performNext(prepared.work(), in, out, run);
            }
            // A piece that was cut short has another result than it would have had.
            if (run.isStopped()) {
                return Message.of(Message.Kind.STOPPED);
            }
            out.writeDouble(run.secondsElapsed());
            if (results.size() > Wire.MOST_BYTES) {
                return refuse("its results are too large to send");
            }
            tasks.incrementAndGet();
            return new Message(Message.Kind.DONE, results.toByteArray());
        } finally {
            running.remove(stop);
        }
    }

    private Run start(Parcel parcel, Plugins plugins, AtomicBoolean stop) {
        Arguments arguments = Arguments.of(Run.THREADS.name(), Integer.toString(Math.min(threads, parcel.threads())));
        if (Double.isFinite(parcel.seconds())) {
            arguments = arguments.with(Run.TIME_LIMIT.name(), Double.toString(Math.max(1e-9, parcel.seconds())));
        }
        return Run.start(arguments, plugins, new Monitor() {
            @Override
            public boolean isCancelled() {
                return stop.get();
            }
        });
    }

    private static <P, R> void performNext(Work<P, R> work, DataInput in, DataOutput out, Run run) throws IOException {
        work.writeResult(work.perform(work.readPiece(in), run), out);
    }

    private static <T> @Nullable T kept(Map<String, SoftReference<T>> shelf, String digest) {
        SoftReference<T> reference = shelf.get(digest);
        return reference == null ? null : reference.get();
    }
}
