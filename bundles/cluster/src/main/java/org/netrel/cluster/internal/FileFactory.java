package org.netrel.cluster.internal;

import java.io.IOException;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Plugin;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.format.Format;
import org.netrel.api.measure.Measure;
import org.netrel.api.work.Brief;
import org.netrel.api.work.Work;
import org.netrel.api.work.WorkFactory;
import org.netrel.host.HostEngine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets a worker take whole files. */
@Component
public final class FileFactory implements WorkFactory {
    private final HostEngine engine;

    @Activate
    public FileFactory(@Reference HostEngine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return FileWork.FACTORY;
    }

    /** The engine here would offer a file to plugins that the sender lacks, and one of them might change the answer. */
    @Override
    public Work<?, ?> create(Brief brief) throws IOException {
        List<Plugin> agreed = brief.plugins().all(Plugin.class);
        for (Class<? extends Plugin> kind : List.of(Format.class, Measure.class, Estimator.class)) {
            for (Plugin plugin : engine.plugins().all(kind)) {
                if (!agreed.contains(plugin)) {
                    throw new InputException("it has the further plugin " + Names.quote(plugin.id()), "");
                }
            }
        }
        return new FileWork(engine, new Step(brief.details().readUTF(), brief.arguments()), true);
    }
}
