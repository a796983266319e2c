package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;

/** Further files of links, circuits, statuses and components. */
class SelectingTest {
    private static Reading read(String links, String files, String... options) {
        Arguments arguments = Arguments.of(options);
        List<Source> further = new ArrayList<>();
        for (String file : files.isEmpty() ? List.<String>of() : List.of(files.split("~"))) {
            String[] parts = file.split(":", 2);
            Source source = Source.ofText(parts[0] + ".csv", parts[1]);
            if (Set.of("nodes", "hazards", "units", "demands", "valves").contains(parts[0])) {
                arguments = arguments.with(parts[0], source);
            } else {
                further.add(source);
            }
        }
        return Reading.of(links.getBytes(StandardCharsets.UTF_8), arguments.withSources("links", further));
    }

    private static List<String> ids(Reading reading) {
        return reading.network().links().stream().map(Link::id).toList();
    }

    @Test
    void furtherFilesKeepTheirOwnHeadersAndIds() {
        Reading reading = read(
                "id,Here,There\n1,a,b\n2,b,c",
                "trafos:id,bus0,bus1\n2,b,a\n3,c,d~ties:from,to\nd,a",
                "map",
                "from=Here,to=There");
        assertThat(reading.links()).isEqualTo("a-b b-c b-a c-d d-a");
        assertThat(ids(reading)).containsExactly("1", "2", "trafos/2", "trafos/3", "e5");
    }

    @Test
    void linksOfDifferentFilesAreNeverMerged() {
        assertThat(read("from,to\na,b", "more:from,to\nb,a").links()).isEqualTo("a-b b-a");
    }

    @Test
    void furtherLinksNameNodesByLabel() {
        Reading reading = read(
                "graph [ node [ id 0 label \"Oslo\" ] node [ id 1 label \"Bergen\" ] ]",
                "more:from,to\nOslo,Bergen\nOslo,Bergn");
        assertThat(reading.links()).isEqualTo("0-1 0-Bergn");
        assertThat(reading.warnings()).contains("does not list: 'Bergn'");
    }

    @Test
    void aFaultNamesTheFurtherFile() {
        assertThatThrownBy(() -> read("from,to\na,b", "more:from,to,mtbf,mttr\nb,c,5,1\nc,d,x,1"))
                .hasMessageContainingAll("more.csv", "line 3");
    }

    @Test
    void circuitsShareCapacityAndHazards() {
        String table = "id,from,to,num_parallel,capacity\nL,a,b,2.0,100\nM,b,c,,7\nN,c,a,0,9";
        assertThat(read(table, "").warnings()).contains("--circuits");
        Reading reading = read(table, "hazards:id,q,links\ntower,0.1,L", "circuits", "true");
        assertThat(ids(reading)).containsExactly("L/1", "L/2", "M");
        assertThat(reading.network().link(1).attributes()).isEqualTo(Map.of("capacity", "50", "hazards", "tower"));
    }

    @ParameterizedTest
    @CsvSource({
        "in_service,1,0",
        "status,Active,Out of service",
        "decommissioned,no,yes",
        "normally_open,false,true",
        "switch state,closed,open",
        "valve status,open,closed",
        "status,,Planned"
    })
    void asOperatedLeavesOutWhatIsMarked(String column, String in, String out) {
        String table = "from,to," + column + "\na,b," + (in == null ? "" : in) + "\nb,c," + out;
        assertThat(read(table, "").links()).isEqualTo("a-b b-c");
        assertThat(read(table, "").warnings()).contains("--as-operated");
        Reading operated = read(table, "", "as-operated", "true");
        assertThat(operated.links()).isEqualTo("a-b");
        assertThat(operated.network().nodeCount()).isEqualTo(3);
        assertThat(operated.warnings()).isEqualTo("--as-operated leaves out 1 link ('e2').");
    }

    @Test
    void doubtfulStatusesAreNeverGuessed() {
        String table = "from,to,status\na,b,open\nb,c,closed";
        assertThat(Reading.refusal(table, "as-operated", "true")).contains("--out-of-service open");
        assertThat(read(table, "", "out-of-service", "closed").links()).isEqualTo("a-b");
        assertThat(read("from,to,status\na,b,\nb,c,Umbau", "", "as-operated", "true")
                        .warnings())
                .contains("--out-of-service 'Umbau'");
    }

    @Test
    void closedPipesPartSegments() {
        String model =
                "[JUNCTIONS]\nA 0\nB 0\nC 0\n[RESERVOIRS]\nR 9\n[PIPES]\n1 R A 1 1 1\n2 A B 1 1 1 0 Closed\n3 B C 1 1 1\n[END]";
        Reading operated = read(model, "valves:link,node\n1,R", "as-operated", "true");
        assertThat(ids(operated)).containsExactly("1", "3");
        assertThat(operated.network().hazards()).hasSize(2);
        assertThat(operated.warnings()).doesNotContain("are kept");
    }

    @Test
    void theLargestComponentLosesAllThatLiesOutside() {
        String links = "from,to\nx,y\na,b\nb,c";
        Reading reading = read(
                links,
                "demands:from,to,volume\na,c,1\na,x,2~units:node,supply,q\na,5,0.1\ny,5,0.1~hazards:id,q,links\nfar,0.1,e1\nboth,0.1,e1;e2",
                "largest-component",
                "true");
        assertThat(ids(reading)).containsExactly("e2", "e3");
        assertThat(reading.network().demands()).containsExactly(new Demand("a", "c", 1));
        assertThat(reading.network().units()).extracting(SupplyUnit::node).containsExactly("a");
        assertThat(reading.network().hazards()).extracting(Hazard::id).containsExactly("both");
        assertThat(reading.warnings()).contains("2 nodes", "1 demand", "1 unit", "1 hazard");
        assertThat(Reading.refusal(links, "largest-component", "true", "terminals", "a,x"))
                .contains("--terminals names 'x'");
    }

    @Test
    void unitsAreReadUnderTheirUsualNames() {
        Reading reading = read(
                "from,to\n1,2",
                "nodes:id,demand (kW)\n2,500~units:GEN UID,Plant,PMax MW,FOR,MTTF Hr,MTTR Hr\nG,1,20,0.1,0,50",
                "map",
                "node=Plant");
        Node plant = reading.network().units().get(0).plant();
        assertThat(plant.id()).isEqualTo("G");
        assertThat(plant.probability().orElseThrow().q()).isEqualTo(0.1);
        assertThat(plant.attributes()).containsEntry("supply", "20000").containsEntry("feeds", "1");
    }
}
