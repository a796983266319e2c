package org.netrel.estimator.decomposition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Plugins;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.work.Distributor;
import org.netrel.api.work.Work;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.sampling.Batch;
import org.netrel.kernel.statistics.Precision;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.measure.demand.internal.Traffic;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Flows;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;
import org.netrel.testkit.Recorder;

class StateDecompositionTest {
    private static final StateDecomposition ESTIMATOR = new StateDecomposition();
    private static final Arguments LIMITED = Arguments.of("capacities", "true");

    /** One of all the supported measures, with or without direction, hazards, units, capacities and a share; or its parts. */
    private static Problem random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Measure> plain = Problems.bundledMeasures();
        Measure measure = random.nextInt(3) == 0
                ? plain.get(random.nextInt(plain.size()))
                : random.nextBoolean() ? new Supply() : new Traffic();
        HazardCase given = HazardCase.random(seed, measure, random.nextInt(3) == 0);
        Network network = Flows.limited(given.network(), seed);
        network = random.nextBoolean() ? network : network.withHazards(List.of());
        network = random.nextBoolean() ? network : Flows.oneWay(network, seed);
        Arguments arguments = given.arguments();
        if (!plain.contains(measure) && random.nextInt(5) > 0) {
            arguments =
                    arguments.with("capacities", "true").with("routing", random.nextBoolean() ? "optimal" : "shortest");
            network = network.hazards().isEmpty() && random.nextBoolean() ? Flows.withUnits(network, seed) : network;
        }
        Problem problem = Problem.of(network, measure, arguments);
        problem = problem.function().parts().isPresent() && random.nextInt(3) == 0
                ? PartEstimates.problemOf(problem)
                : problem;
        return problem.function().isSupported() ? problem : random(31 * seed + 1);
    }

    private static Run run(String... arguments) {
        return Run.start(Arguments.of(arguments));
    }

    private static void assertHolds(Estimate estimate, Estimate truth) {
        double noise = 1e-11 * truth.scale().greatest();
        assertThat(truth.shortfall().value())
                .isBetween(
                        estimate.shortfall().lower() - noise,
                        estimate.shortfall().upper() + noise);
        assertThat(truth.value().value())
                .isBetween(estimate.value().lower() - noise, estimate.value().upper() + noise);
        for (int i = 0; i < truth.parts().size(); i++) {
            assertHolds(estimate.parts().get(i), truth.parts().get(i));
        }
    }

    @Property(seed = "19", tries = 500)
    void itsBoundsHoldAtEveryStepAndEndExact(@ForAll long seed) {
        Problem problem = random(seed);
        Estimate truth = BruteForce.solve(problem);
        Recorder recorder = new Recorder();
        Estimate estimate = ESTIMATOR.estimate(problem, recorder.start("threads", "1"));
        assertThat(estimate.guarantee()).isEqualTo(Guarantee.EXACT);
        assertHolds(estimate, truth);
        recorder.estimates().forEach(each -> assertHolds(each, truth));
    }

    @Property(seed = "20", tries = 200)
    void samplesOfWhatIsUndecidedHoldTheTruth(@ForAll long seed, @ForAll boolean merged) {
        Problem problem = random(seed);
        BoxTree tree = new BoxTree(merged ? Space.merging(problem) : Space.of(problem), (box, mass) -> {});
        tree.grow(Math.floorMod(seed, 7), run(), () -> false);
        Remainder remainder = new Remainder(tree);
        if (remainder.risk > 0) {
            double[] sums = new RemainderWork(ESTIMATOR, remainder).perform(new Batch(seed, 0, 1500), run());
            assertHolds(remainder.sampled(sums, new Sampling(1 - 1e-5, 1500, seed)), BruteForce.solve(problem));
        }
    }

    @Property(seed = "21", tries = 120)
    void itsSensitivitiesAreThoseOfConditioning(@ForAll long seed) {
        Problem problem = random(seed);
        if (problem.function().combination() != StateFunction.Combination.SUM) {
            assertThat(ESTIMATOR.sensitivities(problem, run())).isEmpty();
            return;
        }
        Sensitivities whole = ESTIMATOR.sensitivities(problem, run()).orElseThrow();
        Derivatives derivatives = new Derivatives(Space.of(problem));
        BoxTree tree = new BoxTree(Space.of(problem), derivatives);
        tree.grow(Math.floorMod(seed, 9), run(), () -> false);
        Sensitivities early = derivatives.bounds(tree);
        int[] elements = problem.uncertainElements();
        double noise = 1e-11 * problem.scale().greatest();
        assertThat(whole.estimate().guarantee()).isEqualTo(Guarantee.EXACT);
        for (int i = 0; i < elements.length; i++) {
            double working = BruteForce.solve(problem.with(elements[i], Probability.ALWAYS_WORKS))
                    .shortfall()
                    .value();
            double failed = BruteForce.solve(problem.with(elements[i], Probability.ALWAYS_FAILS))
                    .shortfall()
                    .value();
            assertThat(whole.elements().get(i).birnbaum().width()).isLessThanOrEqualTo(noise);
            for (Sensitivity found :
                    List.of(whole.elements().get(i), early.elements().get(i))) {
                assertThat(working)
                        .isBetween(
                                found.ifWorking().lower() - noise,
                                found.ifWorking().upper() + noise);
                assertThat(failed)
                        .isBetween(
                                found.ifFailed().lower() - noise,
                                found.ifFailed().upper() + noise);
                assertThat(failed - working)
                        .isBetween(
                                found.birnbaum().lower() - noise,
                                found.birnbaum().upper() + noise);
            }
        }
    }

    @Test
    void aTinyFailureKeepsItsDigits() {
        Network grid = Flows.oneWay(Networks.grid(3, 3, Probability.failing(1e-40)), 3);
        Problem problem = Problem.of(
                grid.withLinks(grid.links().stream()
                        .map(link -> link.toBuilder()
                                .ends(
                                        "" + Math.min(Integer.parseInt(link.from()), Integer.parseInt(link.to())),
                                        "" + Math.max(Integer.parseInt(link.from()), Integer.parseInt(link.to())))
                                .build())
                        .toList()),
                new KTerminal(),
                Arguments.of("terminals", "0,8"));
        Estimate truth = BruteForce.solve(problem);
        assertThat(truth.shortfall().value()).isBetween(1e-80, 1e-78);
        Agreement.assertExact(ESTIMATOR.estimate(problem, run()), truth);
    }

    @Test
    void equalUnitsAreCountedAndNotToldApart() {
        Network.Builder plant = Network.builder("plant")
                .add(Node.builder("bus").attributes(Map.of("demand", "39")).build());
        for (int unit = 0; unit < 40; unit++) {
            plant.add(new SupplyUnit(Node.builder("u" + unit)
                    .probability(Probability.failing(0.1))
                    .attributes(Map.of(SupplyUnit.NODE, "bus", "supply", "1"))
                    .build()));
        }
        Estimate estimate =
                ESTIMATOR.estimate(Problem.of(plant.build(), new Supply(), LIMITED.with("share", "1")), run());
        assertThat(estimate.guarantee()).isEqualTo(Guarantee.EXACT);
        assertThat(estimate.value().value()).isCloseTo(Math.pow(0.9, 40) + 40 * 0.1 * Math.pow(0.9, 39), within(1e-15));
        assertThat(estimate.explanation()).contains("3 boxes of states");
    }

    private static Problem large(Measure measure) {
        Network grid = Flows.limited(Networks.withDemands(Networks.grid(4, 5, Probability.failing(0.08)), 4), 4);
        return Problem.of(grid, measure, LIMITED);
    }

    /** Does each piece on a work that was made again from its brief, as a worker would. */
    private static final class Rebuilding extends NamedPlugin implements Distributor {
        int pieces;

        Rebuilding() {
            super("rebuilding", "For this test.");
        }

        @Override
        @SuppressWarnings("unchecked")
        public <P, R> void perform(Work<P, R> work, long count, LongFunction<P> source, Run run, Predicate<R> taker) {
            try {
                Work<P, R> remote = (Work<P, R>)
                        new RemainderWork.Factory().create(work.brief().orElseThrow());
                while (pieces < count && taker.test(remote.perform(source.apply(pieces++), run))) {
                    assertThat(run.isCancelled()).isFalse();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Test
    void aSeedGivesTheSameBitsOnAnyThreadsAndOnAWorker() {
        for (Measure measure : List.of(new Supply(), new Traffic())) {
            String samples = measure instanceof Supply ? "3000" : "60";
            Problem problem = large(measure).with(25, Probability.failing(0.3));
            Estimate one = ESTIMATOR.estimate(problem, run("samples", samples, "threads", "1"));
            Rebuilding worker = new Rebuilding();
            Run remote = Run.start(Arguments.of("samples", samples), Plugins.of(worker), Monitor.NONE);
            assertThat(one.guarantee()).isEqualTo(Guarantee.CONFIDENCE);
            assertThat(ESTIMATOR
                            .estimate(problem, run("samples", samples, "threads", "3"))
                            .shortfall())
                    .isEqualTo(one.shortfall());
            assertThat(ESTIMATOR.estimate(problem, remote).shortfall()).isEqualTo(one.shortfall());
            assertThat(worker.pieces).isGreaterThan(1);
            assertThat(ESTIMATOR
                            .estimate(problem, run("samples", samples, "seed", "2"))
                            .shortfall())
                    .isNotEqualTo(one.shortfall());
        }
    }

    @Test
    void withNoGoalItStopsWithinOnePerCent() {
        assertThat(Precision.isSensible(ESTIMATOR.estimate(large(new Supply()), run())))
                .isTrue();
    }

    @Test
    void aMeasureThatBreaksItsWordIsRefused() {
        Network line = Networks.grid(1, 3, Probability.working(0.9));
        Evaluator understating = Supporting.join(
                (state, outputs) -> outputs[0] = state.failedCount() == 0 ? 1 : 0,
                (state, support) -> support.add(line.linkElement(0), 0.1));
        Function<Evaluator, Problem> of = evaluator -> Problem.of(
                line,
                StateFunction.combining(StateFunction.Combination.SUM, "part", List.of("a"), () -> evaluator)
                        .monotone()
                        .supported()
                        .build());
        assertThatThrownBy(() -> ESTIMATOR.estimate(of.apply(understating), run()))
                .hasMessageContaining("support");
        assertThatThrownBy(() -> ESTIMATOR.estimate(of.apply((state, outputs) -> {}), run()))
                .hasMessageContaining("not Supporting");
    }
}
