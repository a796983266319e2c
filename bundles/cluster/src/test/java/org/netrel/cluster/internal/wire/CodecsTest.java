package org.netrel.cluster.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.Source;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Interval;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.api.network.SupplyUnit;
import org.netrel.cluster.internal.worker.Desk;

class CodecsTest {
    @Test
    void aNetworkKeepsEveryFieldAndBit() throws IOException {
        Probability odd = Probability.of(0.7 + 1e-12, 0.3);
        Network network = Network.builder("n\ud800é")
                .add(Node.builder("a")
                        .label("x".repeat(70_000))
                        .probability(odd)
                        .position(Position.geographic(60.1, 10.7))
                        .group("g")
                        .sink(true)
                        .build())
                .add(Node.builder("b")
                        .position(Position.of(1, 2, 3))
                        .sensor(false)
                        .attributes(Map.of("radius", "2", "k", ""))
                        .build())
                .add(Node.builder("").relay(false).build())
                .add(Link.builder("e", "b", "a")
                        .probability(Probability.failing(1e-200))
                        .cost(0.0)
                        .group("h")
                        .existing(true)
                        .attributes(Map.of("length", "4"))
                        .build())
                .add(Link.builder("f", "a", "").build())
                .add(new Hazard(Node.builder("a")
                        .probability(odd)
                        .position(Position.of(1, 2))
                        .attributes(Map.of("exclusive", "x"))
                        .build()))
                .add(new SupplyUnit(Node.builder("u")
                        .attributes(Map.of(SupplyUnit.NODE, "b"))
                        .build()))
                .build();
        Network copy = NetworkCodec.read(Wire.reading(Wire.bytes(out -> NetworkCodec.write(network, out))));
        assertThat(copy.name()).isEqualTo(network.name());
        assertThat(copy.nodes()).isEqualTo(network.nodes());
        assertThat(copy.links()).isEqualTo(network.links());
        assertThat(copy.hazards()).isEqualTo(network.hazards());
        assertThat(copy.units()).isEqualTo(network.units());
    }

    @Test
    void argumentsKeepTheirShapes() throws IOException {
        Arguments given = Arguments.of("a", " x,y")
                .with("b", List.of("x,y", " z"))
                .with("c", Source.ofText("f.csv", "1,2"))
                .withSources("d", List.of(Source.ofText("g", "3"), Source.ofText("h", "4")));
        Arguments copy = ArgumentsCodec.read(Wire.reading(Wire.bytes(out -> ArgumentsCodec.write(given, out))));
        assertThat(copy.get(Parameter.text("a", ""))).isEqualTo(" x,y");
        assertThat(copy.get(Parameter.list("b", ""))).containsExactly("x,y", " z");
        assertThat(copy.get(Parameter.input("c", "")).name()).isEqualTo("f.csv");
        assertThat(copy.get(Parameter.input("c", "")).open()).hasContent("1,2");
        assertThat(copy.get(Parameter.inputs("d", ""))).extracting(Source::name).containsExactly("g", "h");
    }

    @Test
    void aReportPrintsAsItDid() throws IOException {
        DataTable table = DataTable.of("Title", List.of(0.5, Double.NaN, 1e-300))
                .column(Cell.Type.ELEMENT, "id", "Element", x -> Cell.element("node", "n", "Name"))
                .number("x", "X", x -> x)
                .in("km")
                .digits(2)
                .ranking()
                .shown(1, "see --output")
                .build("output");
        Report report = Report.builder()
                .field(
                        "z",
                        Report.object(
                                "n",
                                Long.MAX_VALUE,
                                "list",
                                Arrays.asList(1e-300, Double.POSITIVE_INFINITY, null, true)))
                .field("a", "text")
                .line("line")
                .add(Figure.of("Lost", Cell.of(new Interval(2, 1, 3)))
                        .in("MW")
                        .noting("of 9")
                        .as(Figure.Role.KEY))
                .add(table)
                .add(new Part.Series(table))
                .warning("warning")
                .decision(Decision.BELOW)
                .build();
        Report copy = ReportCodec.read(Wire.reading(Wire.bytes(out -> ReportCodec.write(report, out))));
        assertThat(copy.fields()).hasToString(report.fields().toString());
        assertThat(List.of(copy.parts(), copy.lines(), copy.warnings(), copy.decision()))
                .isEqualTo(List.of(report.parts(), report.lines(), report.warnings(), report.decision()));
    }

    @Property(seed = "9", tries = 200)
    void aDeskAnswersDamagedRequestsWithoutThrowing(@ForAll Message.Kind kind, @ForAll byte[] body) {
        Desk desk = new Desk(new Catalogue(List.of(), List.of()), 1, line -> {}, line -> {});
        assertThat(desk.answer(new Message(kind, body)).kind())
                .isIn(Message.Kind.FAILED, Message.Kind.UNKNOWN, Message.Kind.DONE);
        assertThat(desk.tasks()).isZero();
    }
}
