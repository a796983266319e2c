package org.netrel.cluster.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.work.Distributor;
import org.netrel.api.work.WorkFactory;
import org.netrel.cluster.internal.dispatch.Peer;
import org.netrel.cluster.internal.dispatch.RemoteDistributor;
import org.netrel.cluster.internal.grid.Connection;
import org.netrel.cluster.internal.grid.Endpoint;
import org.netrel.cluster.internal.wire.Catalogue;
import org.netrel.host.Cluster;
import org.netrel.host.HostEngine;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Connects a host to its workers, and registers the distributor that the engine then gives to every run. */
@Component
public final class ClusterService implements Cluster {
    private record Session(
            Connection connection, RemoteDistributor distributor, ServiceRegistration<Distributor> registration) {}

    private final BundleContext context;
    private final HostEngine engine;

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<WorkFactory> factories = new CopyOnWriteArrayList<>();

    private volatile @Nullable Session session;

    @Activate
    public ClusterService(BundleContext context, @Reference HostEngine engine) {
        this.context = context;
        this.engine = engine;
    }

    @Override
    public synchronized void connect(List<String> addresses, Consumer<String> warnings) {
        List<Endpoint> workers = Endpoint.parseAll(ADDRESSES, addresses);
        Connection connection = Connection.open(workers);
        disconnect();
        connection
                .absent(workers)
                .forEach(worker -> warnings.accept("The cluster has no worker at " + worker
                        + ". One that is started there is used if it has --join "
                        + connection.current().stream()
                                .map(Peer::address)
                                .findFirst()
                                .orElse("HOST:PORT") + "."));
        RemoteDistributor distributor = new RemoteDistributor(
                connection, () -> new Catalogue(engine.installed(), List.copyOf(factories)), warnings);
        session = new Session(connection, distributor, context.registerService(Distributor.class, distributor, null));
    }

    @Override
    public void runEach(Step step, List<Source> files, Monitor monitor, Consumer<Optional<Report>> reports) {
        Session current = session;
        // With fewer files than workers, it is better that each file's own samples are spread over them all.
        if (current == null
                || files.size() < Math.max(2, current.connection().current().size())) {
            for (int i = 0; i < files.size() && !monitor.isCancelled(); i++) {
                reports.accept(Optional.empty());
            }
            return;
        }
        Run run = Run.start(Arguments.of(Run.THREADS.name(), "1"), Plugins.of(), monitor);
        List<Optional<Source>> pieces = files.stream().map(Optional::of).toList();
        current.distributor().performWhole(new FileWork(engine, step, false), pieces, run, report -> {
            reports.accept(report);
            return !monitor.isCancelled();
        });
    }

    @Deactivate
    synchronized void disconnect() {
        Session old = session;
        session = null;
        if (old != null) {
            old.registration().unregister();
            old.connection().close();
        }
    }
}
