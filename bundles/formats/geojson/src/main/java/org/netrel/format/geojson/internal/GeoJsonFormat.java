package org.netrel.format.geojson.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.netrel.api.Parameter;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.text.NamedFormat;
import org.osgi.service.component.annotations.Component;

/** GeoJSON by RFC 7946, with the {@code crs} of the 2008 specification, and sequences of features by RFC 8142. */
@Component(service = Format.class)
public final class GeoJsonFormat extends NamedFormat {
    /** The member that holds what is no feature, such as hazards and demands. */
    static final String OWN = "netrel";

    static final Parameter<String> CRS = Parameter.text(
            "crs", "The coordinate system of GeoJSON files, such as EPSG:27700; it overrules their own.");

    public GeoJsonFormat() {
        super(
                "geojson",
                "A GeoJSON layer, whose lines are links and whose points are nodes.",
                "geojson",
                "geojsonl",
                "geojsons",
                "json");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CRS);
    }

    @Override
    public Fit fit(String head) {
        return certainIf((head.contains("\"Feature") || head.contains("\"coordinates\"")) && GeoJsonReader.opens(head));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (BufferedReader text = input.text()) {
            new GeoJsonReader(text, input, draft).read();
        }
    }

    @Override
    public boolean understands(Aspect aspect) {
        return Set.of(Demand.ASPECT, Hazard.ASPECT, SupplyUnit.ASPECT, Aspect.ONE_WAY)
                .contains(aspect);
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        GeoJsonWriter.write(network, out, warnings);
    }
}
