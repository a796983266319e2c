package org.netrel.estimator.auto.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.cuts.MinimalCuts;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.run.Scenarios;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.measure.demand.internal.Traffic;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;
import org.netrel.testkit.Recorder;

class HazardsTest {
    private static final List<Measure> MEASURES = Stream.concat(
                    Problems.bundledMeasures().stream(), Stream.of(new Supply(), new Traffic(), new Supply()))
            .toList();

    private static HazardCase random(long seed, boolean exclusive) {
        return HazardCase.random(seed, MEASURES.get(new SplittableRandom(seed).nextInt(MEASURES.size())), exclusive);
    }

    private static Run run(String... arguments) {
        return Run.start(Arguments.of(arguments).with("threads", "1"), Cases.ALL, Monitor.NONE);
    }

    private static Estimator estimator(String id) {
        return Cases.ALL.require(Estimator.class, id);
    }

    @Property(seed = "18", tries = 60)
    void everyEstimatorIsRightOrRefuses(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase given = random(seed, exclusive);
        Estimate truth = given.truth();
        for (Estimator estimator : Cases.ALL.all(Estimator.class)) {
            Run run = run("samples", "1000", "confidence", "0.9999999");
            Plan plan = estimator.plan(given.problem(), run);
            if (plan.refusal().isEmpty()) {
                Agreement.assertHolds(plan.execute(run), truth);
            }
        }
    }

    @Property(seed = "25", tries = 150)
    void theSamplersOfCutsAreRight(@ForAll long seed) {
        HazardCase given = random(seed, false);
        for (Estimator estimator : List.of(estimator("small-cuts"), estimator("residual-cuts"))) {
            Run run = run("samples", "5000", "confidence", "0.9999999");
            Plan plan = estimator.plan(given.problem(), run);
            if (plan.refusal().isEmpty()) {
                Agreement.assertHolds(plan.execute(run), given.truth());
            }
        }
    }

    @Property(seed = "19", tries = 300)
    void theExactMethodsAreExact(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase given = random(seed, exclusive);
        Problem problem = given.problem();
        Estimate truth = given.truth();
        Agreement.assertExact(estimator("conditioning").estimate(problem, run()), truth);
        boolean carried = !exclusive
                && !given.measure().id().endsWith("threshold")
                && !given.arguments().names().contains("sources")
                && estimator("frontier")
                        .plan(CommonCauses.of(problem).orElseThrow().marginal(problem), run())
                        .refusal()
                        .isEmpty();
        Plan plan = estimator("frontier").plan(problem, run());
        if (carried || plan.refusal().isEmpty()) {
            Agreement.assertExact(plan.execute(run()), truth);
        }
    }

    @Property(seed = "20", tries = 250)
    void derivativesAgreeWithEnumeration(@ForAll long seed, @ForAll boolean exclusive) {
        Problem problem = random(seed, exclusive).problem();
        Optional<Sensitivities> truth = estimator("enumeration").sensitivities(problem, run());
        double noise = 1e-12 * problem.scale().span();
        for (String id : truth.isEmpty() ? List.<String>of() : List.of("frontier", "conditioning")) {
            Optional<Sensitivities> found = estimator(id).sensitivities(problem, run());
            assertTrue(found.isPresent() || id.equals("frontier"));
            for (int i = 0; found.isPresent() && i < problem.uncertainElements().length; i++) {
                Sensitivity expected = truth.get().elements().get(i);
                Sensitivity actual = found.get().elements().get(i);
                assertEquals(expected.birnbaum().value(), actual.birnbaum().value(), noise, id);
                assertEquals(expected.ifFailed().value(), actual.ifFailed().value(), noise, id);
                assertEquals(expected.ifWorking().value(), actual.ifWorking().value(), noise, id);
            }
        }
    }

    @Property(seed = "24", tries = 150)
    void theFrontierCountsTheStatesOfHazardsToo(@ForAll long seed) {
        Problem problem = HazardCase.random(seed, seed % 2 == 0 ? new KTerminal() : new AllTerminal(), false)
                .problem();
        if (TerminalGraphs.withHazards(problem).isPresent()) {
            assertEquals(
                    estimator("enumeration").countStates(problem, run()),
                    estimator("frontier").countStates(problem, run()));
        }
    }

    @Property(seed = "21", tries = 100)
    void eachPartsDerivativeAgreesWithConditioningOnEachElement(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase given = HazardCase.random(seed, seed % 2 == 0 ? new Supply() : new Traffic(), exclusive);
        Problem problem =
                Problem.of(given.network(), given.measure(), given.arguments().without(Parameter.text("share", "")));
        Problem parts = PartEstimates.problemOf(problem);
        double[] direction = new SplittableRandom(seed)
                .doubles(problem.network().elementCount())
                .toArray();
        double[] expected = new double[parts.function().outputCount()];
        for (int element : problem.uncertainElements()) {
            List<Estimate> up = BruteForce.solve(parts.with(element, Probability.ALWAYS_WORKS))
                    .parts();
            List<Estimate> down = BruteForce.solve(parts.with(element, Probability.ALWAYS_FAILS))
                    .parts();
            Arrays.setAll(
                    expected,
                    i -> expected[i]
                            + direction[element]
                                    * (up.get(i).value().value()
                                            - down.get(i).value().value()));
        }
        for (String id : exclusive ? List.of("conditioning") : List.of("frontier", "conditioning")) {
            List<Interval> found =
                    estimator(id).partDerivatives(problem, direction, run()).orElseThrow();
            for (int i = 0; i < expected.length; i++) {
                assertEquals(expected[i], found.get(i).value(), 1e-12, id);
            }
        }
    }

    /** A grid in which each hazard takes two links that are near each other in the list, and now and then a node. */
    private static Network ducted(int side, int count, double q, long seed) {
        Network grid = Networks.grid(side, side, Probability.failing(q));
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = new ArrayList<>(grid.links());
        List<Node> nodes = new ArrayList<>(grid.nodes());
        List<Hazard> hazards = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            List<String> id = List.of("h" + number);
            int first = random.nextInt(links.size() - 2);
            for (int link : new int[] {first, first + 1 + random.nextInt(2)}) {
                links.set(
                        link,
                        links.get(link).toBuilder()
                                .attributes(Hazard.joining(links.get(link), id))
                                .build());
            }
            int node = random.nextInt(5 * nodes.size());
            if (node > 0 && node < nodes.size() - 1) {
                nodes.set(
                        node,
                        nodes.get(node).toBuilder()
                                .attributes(Hazard.joining(nodes.get(node), id))
                                .build());
            }
            hazards.add(new Hazard(Node.of(id.get(0))).with(Probability.failing(q)));
        }
        return grid.withNodes(nodes).withLinks(links).withHazards(hazards);
    }

    @Property(seed = "22", tries = 8)
    void smallCutsFindsRareFailuresAmongManyHazards(@ForAll long seed, @ForAll boolean corners) {
        Problem problem = Problem.of(
                ducted(6, 25, corners ? 1e-5 : 0.02, seed),
                corners ? new KTerminal() : new AllTerminal(),
                Arguments.of("terminals", "0,35"));
        Estimate sampled = estimator("small-cuts").estimate(problem, run("samples", "30000", "confidence", "0.99999"));
        Agreement.assertHolds(sampled, estimator("frontier").estimate(problem, run()));
        assertTrue(sampled.relativeError() < 0.1, sampled::toString);
    }

    @Test
    void conditioningGivesBoundsThatTightenAroundTheCarriedAnswer() {
        Problem problem = Problem.of(ducted(5, 30, 1e-3, 1), new KTerminal(), Arguments.of("terminals", "0,24"));
        Estimate truth = estimator("frontier").estimate(problem, run());
        Recorder recorder = new Recorder();
        Estimate bounds = estimator("conditioning")
                .estimate(problem, Run.start(Arguments.of("rel-error", "0.3"), Cases.ALL, recorder));
        assertEquals(Guarantee.EXACT, truth.guarantee());
        assertEquals(Guarantee.BOUNDS, bounds.guarantee());
        recorder.assertTightensAround(truth);
    }

    @Test
    void aFrontierThatIsCutShortStillBoundsTheAnswer() {
        Problem problem = Problem.of(ducted(8, 40, 0.01, 2), new KTerminal(), Arguments.of("terminals", "0,63"));
        Estimate bounds = estimator("frontier").estimate(problem, run("memory-limit", "1M"));
        assertEquals(Guarantee.BOUNDS, bounds.guarantee());
        Agreement.assertHolds(bounds, estimator("frontier").estimate(problem, run()));
    }

    @Property(seed = "23", tries = 150)
    void theLikeliestCutsAreThoseOfEnumeration(@ForAll long seed, @ForAll boolean exclusive) {
        Problem problem = HazardCase.random(seed, new KTerminal(), exclusive).problem();
        Scenarios scenarios = new Scenarios(problem);
        Problem free = scenarios.independent();
        int[] elements = free.uncertainElements();
        IntPredicate fails = set -> BruteForce.solve(free.withEach(element -> {
                            int place = Arrays.binarySearch(elements, element);
                            return place < 0 ? free.probability(element) : Probability.failing(set >> place & 1);
                        }))
                        .value()
                        .value()
                == 0;
        List<Double> expected = new ArrayList<>();
        for (int set = 1; set < 1 << elements.length && !fails.test(0); set++) {
            int bits = set;
            int[] places = IntStream.range(0, elements.length)
                    .filter(i -> (bits >> i & 1) == 1)
                    .toArray();
            boolean possible = Arrays.stream(places)
                    .noneMatch(a ->
                            Arrays.stream(places).anyMatch(b -> a < b && scenarios.exclude(elements[a], elements[b])));
            if (possible && fails.test(bits) && Arrays.stream(places).noneMatch(i -> fails.test(bits ^ 1 << i))) {
                expected.add(Arrays.stream(places)
                        .mapToDouble(i -> free.probability(elements[i]).q())
                        .reduce(1, (a, b) -> a * b));
            }
        }
        expected.sort(Comparator.reverseOrder());
        List<MinimalCuts.Cut> found =
                MinimalCuts.mostProbable(problem, 6, () -> false).cuts();
        assertEquals(Math.min(6, expected.size()), found.size());
        for (int i = 0; i < found.size(); i++) {
            assertEquals(expected.get(i), found.get(i).probability(), 1e-9 * expected.get(i));
        }
    }
}
