package org.netrel.server.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.host.HostEngine;
import org.netrel.host.Installed;
import org.netrel.host.Transcript;
import org.netrel.server.internal.jobs.Admission;
import org.netrel.server.internal.jobs.Fault;

/** The routes that tell what the server can do. */
public final class EngineRoutes {
    private static final Parameter<String> COMMAND =
            Parameter.text("command", "A step's command.").withDefault("analyse");

    private final HostEngine engine;
    private final Admission admission;

    /** A preview is read outside the queue, so only a few may be under way. */
    private final Semaphore previews = new Semaphore(4);

    public EngineRoutes(HostEngine engine, Admission admission) {
        this.engine = engine;
        this.admission = admission;
    }

    public void addTo(Routes routes) {
        routes.add("GET", Routes.API + "/openapi.json", EngineRoutes::describe);
        routes.add(
                "GET",
                Routes.API + "/plugins",
                exchange -> exchange.json(engine.toJson(
                        engine.installed().stream().map(Installed::fields).toList())));
        routes.add("GET", Routes.API + "/faults", exchange -> exchange.json(engine.toJson(engine.rejected())));
        routes.add("GET", Routes.API + "/parameters", this::parameters, COMMAND, Step.OPTIMISER);
        routes.add("POST", Routes.API + "/preview", exchange -> read(exchange, this::preview));
        routes.add("POST", Routes.API + "/native", exchange -> read(exchange, engine::toNative));
    }

    private static void describe(Exchange exchange) throws IOException {
        try (InputStream in = Objects.requireNonNull(EngineRoutes.class.getResourceAsStream("/openapi.json"))) {
            exchange.send("application/json", in.readAllBytes());
        }
    }

    private void parameters(Exchange exchange) throws IOException {
        Arguments query = exchange.query();
        List<Map<String, Object>> sections = new ArrayList<>();
        engine.parameters(new Step(query.get(COMMAND), query)).forEach((heading, all) -> {
            List<Parameter<?>> allowed = all.stream()
                    .filter(parameter -> parameter.type() != Parameter.Type.OUTPUT)
                    .toList();
            sections.add(Report.object("heading", heading, "parameters", Installed.describe(allowed)));
        });
        exchange.json(engine.toJson(sections));
    }

    private Map<String, Object> preview(Pipeline pipeline) {
        Transcript transcript = engine.transcribe(pipeline);
        transcript.readNetwork();
        return transcript.fields();
    }

    private void read(Exchange exchange, Function<Pipeline, Map<String, Object>> reading) throws IOException {
        Pipeline pipeline = admission.admit(exchange.body());
        if (!previews.tryAcquire()) {
            throw new Fault(429, "Too many networks are being read. Try again shortly.");
        }
        Map<String, Object> read;
        try {
            read = reading.apply(pipeline);
        } finally {
            previews.release();
        }
        exchange.json(engine.toJson(read));
    }
}
