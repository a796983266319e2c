package org.netrel.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One small file in each format. */
final class Samples {
    static final String JSON = """
            {"format": "netrel/1", "name": "Ring",
             "links": [{"id": "x", "from": "01", "to": "1", "p": 0.9, "cost": 3, "existing": true},
                       {"from": "1", "to": "01", "q": 1e-30}],
             "nodes": [{"id": "01", "label": "Depot", "q": 1e-5, "x": 0, "y": 2, "sensor": false}, {"id": "1"}]}
            """;
    static final String NODE_LINK = """
            {"graph": {"stats": {"nodes": 2}}, "nodes": [{"id": 0, "name": "Oslo", "pos": [10.7, 59.9]}, {"id": 1, "pos": [5.3, 60.4]}],
             "edges": [{"source": 0, "target": 1, "dist": 305, "load": {"max": NaN}}], "directed": false}
            """;
    static final String CSV = "Links;;\n;;\nFrom;To;Availability;Cost\n\"a;1\";b;0,9;1.200,5\nb;c;80%;7\n";
    static final String WORDS = "# from to q\na b 0.1\n\"c d\" b 0.25 # spare\n";
    static final String MATRIX = ",a,b,c\na,0,0.9,0.5\nb,0.9,0,0\nc,0.5,0,0\n";
    static final String GRAPHML = """
            <?xml version="1.0"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
             <key id="k" for="edge" attr.name="Availability"><default>0.9</default></key>
             <key id="k" for="node" attr.name="q"/><key id="g" for="node" yfiles.type="nodegraphics"/>
             <graph edgedefault="undirected">
              <node id="a"><data key="g"><y:ShapeNode><y:Geometry x="1" y="2"/><y:NodeLabel>R&amp;D<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
              <node id="folder"><graph><node id="b"><data key="k"><![CDATA[0.25]]></data></node></graph></node>
              <edge source="a" target="b"/><edge source="a" target="b"><data key="k">0.5</data></edge>
             </graph>
            </graphml>
            """;
    static final String GML = """
            Creator "a [tool]" # remark
            graph [ node [ id 1 label "&Aring;rhus &#8211; A&B [x]" graphics [ x 1.5 y -2 Line [ n 1 ] ] ]
              node [ id 2 ] edge [ source 1 target 2 q 2.5E-3 ] edge [ source 1 target 2 p 1 ] ]
            """;
    static final String DOT = """
            /* a { comment */ strict graph "my net" {
              rankdir=LR; edge [p=0.9]; node [label="\\N"]
              a:eth0 -- b -- "c" + "d" // chain
              subgraph core { edge [p=0.5]; core-1 -- {a b} }
              b -- a [p=1e-1]; a [label=<<b>A</b>>, pos="1,2!"]; a -- e
            }
            """;
    static final String PAJEK = """
            % remark
            *Vertices 4
             1 "New York" 0.1 0.2 0.5
            *Arcs
            1 4
            4 1
            *Edges
            2: 1 2 0.5 c Blue [1-3,7]
            *Edgeslist
            3 1 2
            """;
    static final String GEXF = """
            <gexf xmlns:viz="v"><graph>
             <attributes class="edge"><attribute id="0" title="reliability"><default>0.9</default></attribute></attributes>
             <nodes><node id="a" label="A"><viz:position x="1" y="2"/></node><node id="b"/></nodes>
             <edges><edge source="a" target="b" weight="0.1" start="2020-01-01" end="2021-01-01T00:00:00"/>
              <edge source="a" target="b"><attvalues><attvalue for="0" value="0.5"/></attvalues></edge></edges>
            </graph></gexf>
            """;
    static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            NODES (
              A ( 10.0 53.0 )
              B ( 8.0 50.0 ) # remark
            )
            LINKS (
              L1 ( A B ) 0 0 0 0.00 ( 30 88.5 480 691 )
              L2 ( A B ) 0 0 0 1300 ( )
            )
            DEMANDS (
              D ( A B ) 1 2 UNLIMITED
            )
            """;
    static final String SNDLIB_XML = """
            <network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="geographical">
             <node id="A"><coordinates><x>10</x><y>53</y></coordinates></node>
             <node id="B"><coordinates><x>8</x><y>50</y></coordinates></node></nodes>
             <links><link id="L1"><source>A</source><target>B</target><additionalModules>
              <addModule><capacity>30</capacity><cost>88.5</cost></addModule></additionalModules></link>
              <link id="L2"><source>A</source><target>B</target><setupCost>1300</setupCost></link></links>
            </networkStructure><demands><demand id="D"><source>A</source><target>B</target><demandValue>2</demandValue></demand></demands></network>
            """;
    static final String EPANET = """
            [JUNCTIONS]
            ;ID Elev
             J 10 ;
            [reservoirs]
             R 20
            [TANKS]
             T 5
            [PIPES]
             P1 J T 1500 6 150 0 Closed
            [PUMPS]
             U1 R J HEAD 1
            [DEMANDS]
             J 2 day
            [PATTERNS]
             day 0.5 1.5
            [STATUS]
             U1 0
            [OPTIONS]
             Units LPS
            [COORDINATES]
             J 1 2
            [END]
            """;
    static final String MATPOWER = """
            function mpc = tiny
            mpc.bus = [ 1 3 0; 2 1 0
              3 1 ...
              0; 4 4 0 ];
            mpc.gen = [
              1, 0, 0, Inf, 0, 1, 100, 1, 50; % on
              2, 0, 0, 0, 0, 1, 100, 0, 50;
            ];
            mpc.branch = [
              1 2 0 0 0 0 0 0 0 0 1;
              1 3 0 0 0 0 0 0 0 0 0;
              2 3 0 0 0 0 0 0 0 0 1;
              3 4 0 0 0 0 0 0 0 0 1;
            ];
            mpc.bus_name = {'A''s'; '5%'; 'C'; 'D'};
            mpc.gen(:, [2 PMAX]) = mpc.gen(:, [2 PMAX]) / sqrt(2^3);
            """;
    static final String RAW = """
            0, 100.00, 33, 0, 1, 60.00 / PSS(R)E-33.4
            A title, with 'quotes

            1,'O'HARE ', 138.0,3
            2,'MILL, N/S', 138.0,1
            3 'TOWN' 20.0 1
            4,'SPARE',,4
            0 / END OF BUS DATA, BEGIN LOAD DATA
            3,'1 ',1,1,1, 30.0, 5.0, 2.0, 0, 0.5
            3,'2 ',0,1,1, 99.0
            0 / END OF LOAD DATA, BEGIN FIXED SHUNT DATA
            0 / END OF FIXED SHUNT DATA, BEGIN GENERATOR DATA
            1,'1 ',10,0,9,-9,1,0,100,0,1,0,0,1,1,100, 80.0, 0
            2,'1 ',10,0,9,-9,1,0,100,0,1,0,0,1,0,100, 70.0, 0
            0 / END OF GENERATOR DATA, BEGIN BRANCH DATA
            1,-2,'1 ',0,0.1,0, 175.0,190,200,0,0,0,0,1,1, 12.5
            2, 1,'2 ',0,0.1
            1, 2,'3 ',0,0.1,0, 175.0,190,200,0,0,0,0,0
            1, 2,'@1',0,1E-4,0,,,,,,,,0
            2, 4,'1 ',0,0.1
            0 / END OF BRANCH DATA, BEGIN TRANSFORMER DATA
            2,3,0,'1 ',1,1,1,0,0,2,'T',1
            0, 0.08, 100
            1.0,0,0, 40.0
            1.0,0
            1,2,3,'A ',1,1,1,0,0,2,'T3',2
            0,0.2,100,0,0.3,100,0,0.2,100
            1.0,0,0, 60.0
            1.0,0,0, 50.0
            1.0,0,0, 25.0
            0 / END OF TRANSFORMER DATA, BEGIN AREA DATA
            Q
            """;
    static final String PANDAPOWER = pandapower(
            "bus",
            "name,vn_kv,in_service",
            "['Grid',110,true],['Ring',20,true],['Farm',20,true],['Mill',10,true],['Old',20,false]",
            "line",
            "from_bus,to_bus,length_km,max_i_ka,df,parallel,in_service,mttr",
            "[1,2,1.5,0.2,0.5,2,true,8],[2,1,2,0.1,1,1,true,null],[2,4,1,0.1,1,1,true,null]",
            "trafo",
            "hv_bus,lv_bus,sn_mva,in_service",
            "[0,1,25,true],[0,2,25,false]",
            "trafo3w",
            "hv_bus,mv_bus,lv_bus,sn_hv_mva,sn_mv_mva,sn_lv_mva",
            "[0,2,3,40,30,10]",
            "switch",
            "bus,element,et,closed",
            "[1,0,'l',true],[1,1,'l',false],[2,0,'t3',false],[1,2.0,'b',false]",
            "ext_grid",
            "bus,in_service",
            "[0,true]",
            "gen",
            "bus,p_mw,max_p_mw",
            "[3,1,4]",
            "sgen",
            "bus,p_mw",
            "[2,0.3]",
            "load",
            "bus,p_mw,scaling,in_service",
            "[2,2,0.6,true],[2,9,1,false]",
            "storage",
            "bus,p_mw",
            "[2,1]");
    static final String MATRIX_MARKET =
            "%%MatrixMarket matrix coordinate real symmetric\n% A path\n4 4 3\n2 1 0.9\n3 2 5e-1\n4 1 0\n";

    static final List<String> TEXTS = List.of(
            RAW,
            PANDAPOWER,
            MATRIX_MARKET,
            JSON,
            NODE_LINK,
            CSV,
            WORDS,
            MATRIX,
            GRAPHML,
            GML,
            DOT,
            PAJEK,
            GEXF,
            SNDLIB,
            SNDLIB_XML,
            EPANET,
            MATPOWER);

    static final String LINK_SHEET = """
            <row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="E2" t="inlineStr"><is><t>p</t></is></c></row>
            <row r="3"><c r="B3"><v>1.0</v></c><c r="C3" t="str"><f>A1</f><v>b</v></c><c r="E3"><v>0.99899999999999999</v></c></row>
            """;
    static final String NODE_SHEET = """
            <row><c t="str"><v>id</v></c><c t="str"><v>sink</v></c></row><row><c><v>1</v></c><c t="b"><v>1</v></c></row>
            """;

    private Samples() {}

    /** From the name, columns and rows of each table, with single quotes for double ones. */
    static String pandapower(String... tables) {
        List<String> saved = new ArrayList<>();
        for (int i = 0; i < tables.length; i += 3) {
            String index = IntStream.range(0, tables[i + 2].split("],\\[", -1).length)
                    .boxed()
                    .toList()
                    .toString();
            String frame = "{'columns':['" + tables[i + 1].replace(",", "','") + "'],'index':" + index + ",'data':["
                    + tables[i + 2] + "]}";
            saved.add("\"" + tables[i] + "\": {\"_class\": \"DataFrame\", \"_object\": \"" + frame.replace("'", "\\\"")
                    + "\"}");
        }
        return "{\"_module\": \"pandapower.auxiliary\", \"_class\": \"pandapowerNet\", \"_object\": {\n"
                + String.join(",\n", saved) + "}}";
    }

    /** A workbook whose sheets S0, S1 and so on hold these rows. */
    static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations =
                new StringBuilder("<Relationship Id='s' Type='x/sharedStrings' Target='/xl/text.xml'/>");
        for (int i = 0; i < sheets.length; i++) {
            list.append("<sheet name='S%d' r:id='r%d'/>".formatted(i, i));
            relations.append("<Relationship Id='r%d' Type='x/worksheet' Target='s%d.xml'/>".formatted(i, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/text.xml",
                "<sst><si><r><t>Fr</t></r><r><t>om</t></r></si><si><t>To</t><rPh><t>x</t></rPh></si></sst>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
