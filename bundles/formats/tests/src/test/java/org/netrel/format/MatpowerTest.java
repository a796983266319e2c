package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.network.Link;
import org.netrel.api.network.Node;

class MatpowerTest {
    private static final String CASE = """
            function mpc = line
            mpc.version = '2'; mpc.baseMVA = 100; mpc.bus = [1 3 0; 2 1 5; 3 1 9];
            mpc.gen = [
              1 0 0 9 -9 1 100 1 300 0;
              3 0 0 9 -9 1 100 1 PMAX3 0;
            ]; mpc.branch = [
              1 2 0 .1 0 0 0 0 0 0 1
              2 3 0 .1 0 0 0 0 0 0 1
            ];
            """;

    private static Reading with(String code) {
        return Reading.of(CASE.replace("PMAX3", "0") + code);
    }

    @ParameterizedTest
    @CsvSource({
        "0,false",
        "-5,false",
        "50/3,true",
        "-50/3,false",
        "50 / 3,true",
        "3 - 3,false",
        "3-2,true",
        "(1 -1),false",
        "12/sqrt(3),true",
        "-2^2+4,false",
        "2^3^2-64,false",
        "2.^-1-.5,false",
        "1-2*3+5,false",
        "8/2/2-2,false",
        "mpc.baseMVA-100,false",
        "1d2,true",
        "Inf,true",
        "1e-3,true"
    })
    void onlyABusThatCanGenerateIsASink(String limit, boolean sink) {
        Reading read = Reading.of(CASE.replace("PMAX3", limit));
        assertThat(read.network().nodes()).extracting(Node::isSink).containsExactly(true, false, sink);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aCellThatIsNoConstantIsRefused() {
        assertThat(Reading.refusal(CASE.replace("PMAX3", "rand(1)"))).contains("line 5", "'rand(1)'");
        assertThat(Reading.refusal(CASE.replace("PMAX3", "1 -1"))).contains("line 5", "11 values");
    }

    @Test
    void doubtfulSourcesAreWarnedOf() {
        assertThat(Reading.of(CASE.replace("PMAX3", "0").replace("300", "0")).warnings())
                .contains("no bus is a sink");
        assertThat(with("mpc.gen = [1 0 0 0 0 0 0 1 5; 7 0 0 0 0 0 0 1 5];").warnings())
                .contains("does not list", "'7'");
        assertThat(with("mpc.bus = [1 REF -1; 2 PQ -5; 3 PQ 9];").warnings()).contains("negative load", ": '2'.");
    }

    @Test
    void closedSwitchesAndDcLinesAreLinks() {
        Reading read = with("""
                mpc.switch = [1 3 0 0 0 100 1; 1 3 0 0 1 100 0; 3 1 0 0 1 100 1];
                mpc.dcline = [2 1 1 10; 2 3 0 10];
                """);
        assertThat(read.links()).isEqualTo("1-2 2-3 2-1 3-1");
        assertThat(read.network().links()).extracting(Link::id).containsExactly("e1", "e2", "dc1", "sw3");
        assertThat(read.warnings()).contains("1 branch and 2 switches");
        assertThat(with("mpc.dcline = [2 1 1; 3 2 1];").links()).isEqualTo("1-2 2-3 2-1 3-2");
    }

    @Test
    void namesMayHoldPunctuation() {
        Reading read = with("""
                mpc.bus_name = { % the buses' names
                  'Tap 50%; {A}...'; 'King''s Cross' % isn't 'this'
                  "B ""2"" east"
                };
                """);
        assertThat(read.network().nodes())
                .extracting(node -> node.label().orElseThrow())
                .containsExactly("Tap 50%; {A}...", "King's Cross", "B \"2\" east");
        assertThat(with("mpc.bus_name = {'A'};").warnings()).contains("1 for 3 buses");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc.branch(from == 1 & to == 3, 11) = 0;",
                "k = x'; mpc.branch(k, BR_STATUS) = 0; % it's off",
                "if x, mpc.gen(2, [PG PMAX]) = 5; end",
                "if x mpc.bus(2, 2) = 4; end",
                "mpc.branch(2, :) = [];",
                "mpc.branch(:, BR_R) = [];",
                "mpc.branch(:, 9:11) = 0;",
                "mpc.branch(22) = 0;",
                "mpc.branch(1, end) = 0;",
                "c = 11; mpc.branch(1, c) = 0;",
                "c = 3; if x, c = 11; end, mpc.branch(1, c) = 0;",
                "mpc.branch = mpc.branch(1, :);",
                "mpc.branch = [mpc.branch; 1 3 0 .1 0 0 0 0 0 0 1];",
                "if x, mpc.branch = [1 3 0 .1 0 0 0 0 0 0 1]; end",
                "branch = mpc.branch; branch(1, 11) = 0; mpc.branch = branch;",
                "mpc.gen(:, PMAX) = mpc.gen(:, PMAX) * 0;",
                "mpc.gen(:, PMAX) = mpc.gen(:, PMAX) * 2 + 1;",
                "mpc.dcline = load('dc.txt');",
                "mpc.(name)(1, 11) = 0;",
                "[mpc, ok] = change(mpc);",
                "eval('mpc.branch(1, 11) = 0');"
            })
    void codeThatEditsATableIsWarnedOf(String code) {
        Reading read = with(code);
        assertThat(read.warnings()).contains("code changes its tables, first on line 10");
        assertThat(read.links()).isEqualTo("1-2 2-3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;",
                "mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);",
                "mpc.branch(:, 3:5) = 2 * mpc.branch(:, 3:5);",
                "mpc.branch(mpc.branch(:, 6) == 0, RATE_B) = 9900;",
                "mpc.gen(:, [PMAX PMIN]) = mpc.gen(:, [PMAX PMIN]) * 1e-3;",
                "f = 1.1; mpc.gen(:, 9) = f * mpc.gen(:, 9);",
                "[PQ, PV, REF, ...\n NONE] = idx_bus; Vbase = mpc.bus(1, BASE_KV) * 1e3;",
                "gen = mpc.gen; gen(1, 8) = 0; branch = [1 2];",
                "mpc.gencost = [2 0 0 3]; mpc.gencost(mpc.gen(:, 8) > 0, :) = 0; mpc.if.map = [1 2];",
                "disp('mpc.branch(1, 11) = 0; %');",
                "%{\n%{\n%}\nmpc.branch(1, 11) = 0;\n%}\n# mpc.branch(1, 11) = 0;"
            })
    void otherCodeIsNot(String code) {
        assertThat(with(code).warnings()).isEmpty();
    }

    @Test
    void unknownTablesAreNamed() {
        assertThat(with("mpc.storage = [2 0 0]; mpc.line3p = [1 2 3]; mpc.buslink = [];")
                        .warnings())
                .startsWith("The tables 'mpc.storage', 'mpc.line3p' are not used");
    }

    @Test
    void tablesMayBePlainVariables() {
        String plain = CASE.replace("PMAX3", "0").replace("mpc.", "");
        Reading read = Reading.of(plain + "mpc.branch = branch;");
        assertThat(read.links()).isEqualTo("1-2 2-3");
        assertThat(read.warnings()).isEmpty();
        assertThat(Reading.of(plain + "branch(1, 11) = 0;").warnings()).contains("code changes");
    }
}
