package org.netrel.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Engine;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** The audit in the real engine, against the commands that it is made of and against figures worked out by hand. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class AuditIT {
    /** A triangle, with d hanging from c. */
    private static final String KITE = "id,from,to\nab,a,b\nbc,b,c\nca,c,a\ncd,c,d\n";

    private static final String KNOWN = "link-q 0.1 repair-hours 2";

    @Inject
    private Engine engine;

    @Inject
    private BundleContext context;

    @Configuration
    public Option[] bundles() throws Exception {
        return ExamOptions.features("core", "formats", "sensors", "sampling", "insight");
    }

    private static Arguments arguments(String options) {
        return options.isEmpty() ? Arguments.NONE : Arguments.of(options.split(" ", 0));
    }

    private Report run(Source network, String command, Arguments arguments) {
        List<Report> reports = new ArrayList<>();
        engine.run(new Pipeline(network, List.of(new Step(command, arguments))), Monitor.NONE, reports::add);
        return reports.get(0);
    }

    private Report audit(String links, String options) {
        return run(Source.ofText("links.csv", links), "audit", arguments(options));
    }

    /** The kite with attributes of its nodes a and d, and further members of the file's object. */
    private static Source kite(String ofA, String ofD, String further) {
        return Source.ofText(
                "kite.json",
                ("{'format': 'netrel/2', 'nodes': [{'id': 'a'" + ofA + "}, {'id': 'b'}, {'id': 'c'}, {'id': 'd'" + ofD
                                + "}], 'links': [{'from': 'a', 'to': 'b'}, {'from': 'b', 'to': 'c'}, {'from': 'c', 'to': 'a'}, {'from': 'c', 'to': 'd'}]"
                                + further + "}")
                        .replace('\'', '"'));
    }

    private static Object at(Report report, Object... path) {
        Object value = report.fields();
        for (Object step : path) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    /** One field of each object of a list, by the objects' ids. */
    private static Map<Object, Object> byId(Report report, String list, String field) {
        Map<Object, Object> found = new LinkedHashMap<>();
        ((List<?>) at(report, list))
                .forEach(item -> found.put(((Map<?, ?>) item).get("id"), ((Map<?, ?>) item).get(field)));
        return found;
    }

    private static void assertSays(Report report, String section, String words) {
        String summary = String.valueOf(byId(report, "sections", "summary").get(section));
        assertTrue(summary, summary.contains(words));
    }

    @Test
    public void theMeasureFollowsTheDataUnlessTheUserChooses() {
        String matrix = ", 'demands': [{'from': 'a', 'to': 'd', 'volume': 3}]";
        Source everything = kite(", 'supply': 9, 'sink': true", ", 'demand': 5", matrix);
        Source noSource = kite("", ", 'demand': 5", "");

        assertEquals("supply", measure(everything, ""));
        assertEquals("supply", measure(everything, "share 0.5"));
        assertEquals("traffic", measure(kite(", 'sink': true", "", matrix), ""));
        assertEquals("connected-sensors", measure(kite(", 'sink': true", "", ""), ""));
        assertEquals("all-terminal", measure(noSource, ""));
        assertEquals("pairwise", measure(everything, "measure pairwise"));
        assertEquals("k-terminal", measure(everything, "terminals a,b"));
        assertEquals("connected-sensors", at(run(everything, "analyse", arguments(KNOWN)), "measure"));
        assertEquals(
                Map.of("supply", List.of("sources")),
                byId(run(noSource, "audit", arguments(KNOWN)), "missing", "parameter"));
        assertEquals(
                Map.of("traffic", List.of("measure")),
                byId(run(everything, "audit", arguments(KNOWN)), "unused", "parameter"));
    }

    private Object measure(Source network, String options) {
        return at(run(network, "audit", arguments(options)), "measure");
    }

    @Test
    public void eachObjectIsWhatItsCommandGives() {
        Source links = Source.ofText("links.csv", "from,to,hazards\na,b,duct\nb,c,\nc,a,duct\nc,d,\n");
        for (String question : List.of("", " sources a", " hazard-q 0.01", " sinks a hazard-q 0.01 down-links e2")) {
            Arguments arguments = arguments(KNOWN + question);
            Report audit = run(links, "audit", arguments);
            for (String command : List.of("analyse", "contingencies", "importance", "outages")) {
                assertEquals(
                        command + question,
                        lasting(run(links, command, arguments).fields()),
                        lasting(at(audit, command.equals("analyse") ? "result" : command)));
            }
        }
    }

    private static Map<?, ?> lasting(Object fields) {
        Map<?, ?> copy = new LinkedHashMap<>((Map<?, ?>) fields);
        copy.keySet().removeAll(Set.of("seconds", "inputs", "warnings"));
        return copy;
    }

    @Test
    public void thePlainWordsHaveTheRightFigures() {
        Report whole = audit(KITE, KNOWN);
        // The triangle holds with 0.972, and the tail with 0.9.
        assertSays(whole, "headline", "All 4 nodes are connected 87.48% of the time, which leaves 45.7 days a year");
        assertSays(whole, "sufferers", "Node d suffers most: it is cut off from c for 36.5 days a year.");
        assertSays(whole, "singles", "There is 1 single point of failure. It is link cd (c - d).");
        assertSays(
                whole, "importance", "Link cd (c - d) matters most: if it never failed, the risk would fall by 78%.");
        // Each link fails 438.3 times a year, and the Birnbaum factors sum to 0.972 + 3 * 0.162.
        assertSays(whole, "outages", "There are 639 outages a year");

        Report supplied = audit(KITE, KNOWN + " sources d");
        assertSays(supplied, "headline", "On average 0.3342 of 3 nodes are cut off");
        assertSays(supplied, "singles", "with a loss of 3 of 3 nodes");
        assertSays(supplied, "pairs", "3 pairs of failures do more harm together than apart");
    }

    @Test
    public void aNodeIsASinglePointOnlyIfItCutsOffOthers() {
        Report report = audit(KITE, "with-nodes true");

        assertSays(
                report,
                "singles",
                "There are 2 single points of failure, apart from 3 nodes whose failure cuts off no other. One is node c.");
    }

    @Test
    public void aNetworkInPiecesIsNotCalledSafe() {
        Report report = audit("from,to\na,b\nc,d\n", KNOWN);

        assertSays(report, "headline", "connected 0% of the time");
        assertSays(report, "singles", "fails even with every element working");
    }

    @Test
    public void withNoProbabilitiesItGivesTheContingenciesAndSaysWhatToAdd() {
        Report bare = audit(KITE, "threshold 0.5");

        assertTrue(bare.fields().keySet().containsAll(List.of("result", "importance")));
        assertNull(at(bare, "result"));
        assertNull(at(bare, "importance"));
        assertFalse(bare.fields().containsKey("outages"));
        assertEquals(4L, at(bare, "contingencies", "harmful"));
        assertEquals(Optional.of(Decision.UNDECIDED), bare.decision());
        assertEquals(
                Map.of("probabilities", List.of("link-q"), "repair-times", List.of("repair-hours")),
                byId(bare, "missing", "parameter"));
        assertEquals(
                List.of("link-q", "failures-per-km", "repair-hours"),
                needs("from,to,length\na,b,3\n", "", "probabilities"));
        assertEquals(List.of("repair-hours"), needs("from,to,mtbf\na,b,900\n", "", "probabilities"));
        assertEquals(List.of("link-p", "link-q"), needs("from,to,q\na,b,0.1\nb,c,\n", "", "probabilities"));
        assertEquals(List.of("repair-hours"), needs("from,to,q,mttr\na,b,0.1,4\nb,c,0.1,\n", "", "outages"));
        assertEquals(List.of("hazard-q", "hazards"), needs("from,to,srlg\na,b,duct\n", KNOWN, "hazard-probabilities"));
        assertEquals(List.of(), at(audit(KITE, KNOWN), "missing"));
    }

    /** The default must not stand in for a rate that could not be used. */
    @Test
    public void aRateWithNoRepairTimeGivesNoResult() {
        assertNull(at(audit("from,to,mtbf\na,b,900\nb,c,\n", "link-q 0.1"), "result"));
    }

    private Object needs(String links, String options, String id) {
        return byId(audit(links, options), "missing", "parameter").get(id);
    }

    @Test
    public void dataThatIsNotUsedIsNamedWithItsFlag() {
        assertEquals(
                Map.of("capacities", List.of("capacities"), "directions", List.of("one-way")),
                byId(audit("from,to,capacity,directed\na,b,5,true\nb,c,5,false\n", KNOWN), "unused", "parameter"));
    }

    @Test
    public void aSlipIsRefusedAndNotCalledMissing() {
        assertThrows(InputException.class, () -> audit(KITE, "terminals a,nowhere"));
        assertThrows(InputException.class, () -> audit(KITE, "link-q 0.1 share 0.5"));
    }

    @Test
    public void theAnswerAndItsDerivativesAreFoundOnce() {
        Counting counting = new Counting(frontier(), false);

        Report report = auditWith(counting, KNOWN + " terminals a,d");

        assertEquals(List.of(), at(report, "missing"));
        assertEquals(1, counting.answers.get());
        assertEquals(1, counting.derivatives.get());
    }

    @Test
    public void aPartThatHangsCostsNoOther() {
        Report report = auditWith(new Counting(frontier(), true), KNOWN + " sources d time-limit 1s");

        assertEquals(List.of("time-limit"), byId(report, "missing", "parameter").get("importance"));
        assertNull(at(report, "importance"));
        assertEquals(0.3342, (Double) at(report, "result", "shortfall", "value"), 1e-12);
        assertEquals("exact", at(report, "outages", "guarantee"));
    }

    private Estimator frontier() {
        return engine.plugins().require(Estimator.class, "frontier");
    }

    private Report auditWith(Estimator estimator, String options) {
        ServiceRegistration<Estimator> registration = context.registerService(Estimator.class, estimator, null);
        try {
            return audit(KITE, options + " estimator " + estimator.id());
        } finally {
            registration.unregister();
        }
    }

    /** Counts what it is asked for. If it hangs, it does so on the derivatives, until the engine gives it up. */
    private static final class Counting extends NamedPlugin implements Estimator {
        private final Estimator solver;
        private final boolean hangs;
        private final AtomicInteger answers = new AtomicInteger();
        private final AtomicInteger derivatives = new AtomicInteger();

        Counting(Estimator solver, boolean hangs) {
            super("counting", "Counts its calls.");
            this.solver = solver;
            this.hangs = hangs;
        }

        @Override
        public Plan plan(Problem problem, Run run) {
            return Plan.of(Guarantee.EXACT, 0, work -> {
                answers.incrementAndGet();
                return solver.estimate(problem, Run.start(Arguments.NONE));
            });
        }

        @Override
        public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
            derivatives.incrementAndGet();
            while (hangs && !Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return solver.sensitivities(problem, run);
        }

        @Override
        public Optional<List<Interval>> partDerivatives(Problem problem, double[] direction, Run run) {
            return solver.partDerivatives(problem, direction, Run.start(Arguments.NONE));
        }
    }
}
