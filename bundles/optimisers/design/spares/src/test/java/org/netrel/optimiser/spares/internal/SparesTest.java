package org.netrel.optimiser.spares.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.kernel.statistics.Binomial;

class SparesTest {
    private static Rate steady(double rate) {
        return new Rate(rate, 0, false);
    }

    private static Plant plant(Rate monitor, Group... groups) {
        return new Plant(List.of(groups), monitor, OptionalDouble.empty(), 0);
    }

    private static Plant random(Random random) {
        Supplier<Rate> rate = () -> new Rate(
                0.01 + 0.1 * random.nextDouble(),
                random.nextBoolean() ? 0 : 0.2 * random.nextDouble(),
                random.nextBoolean());
        return plant(
                rate.get(),
                IntStream.range(0, 1 + random.nextInt(3))
                        .mapToObj(i -> new Group(
                                "" + i,
                                1 + random.nextInt(6),
                                0,
                                1 + random.nextInt(3),
                                rate.get(),
                                random.nextBoolean() ? Rate.NEVER : steady(0.03)))
                        .toArray(Group[]::new));
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 3e-5, 2000", "5, 700, 0.3", "1e-9, 1e-3, 1e7", "1, 1e-3, 9", "1e-6, 1e3, 1e5"})
    void oneColdSpareMatchesTheClosedForms(double rate, double monitor, double time) {
        Group group = new Group("g", 4, 1, 4, steady(rate), Rate.NEVER);
        double total = 4 * rate;
        assertThat(new Kolmogorov(plant(Rate.NEVER, group), new int[] {1})
                        .at(time)
                        .p())
                .isCloseTo(Math.exp(-total * time) * (1 + total * time), withinPercentage(1e-8));
        Kolmogorov monitored = new Kolmogorov(plant(steady(monitor), group), new int[] {1});
        assertThat(monitored.at(time).p())
                .isCloseTo(
                        Math.exp(-total * time) * (1 - total * Math.expm1(-monitor * time) / monitor),
                        withinPercentage(1e-8));
        assertThat(monitored.meanLife()).isCloseTo(1 / total + 1 / (total + monitor), withinPercentage(1e-8));
    }

    @Test
    void aTinyFailureProbabilityKeepsItsDigits() {
        double x = 1e-5;
        Plant plant = plant(Rate.NEVER, new Group("g", 1, 2, 1, steady(1), Rate.NEVER));
        assertThat(new Kolmogorov(plant, new int[] {2}).at(x).q())
                .isCloseTo(Math.exp(-x) * x * x * x / 6 * (1 + x / 4 + x * x / 20), withinPercentage(1e-8));
    }

    @Property(seed = "21", tries = 60)
    void theEquationsAgreeWithSimulation(@ForAll long seed) {
        Random random = new Random(seed);
        Plant plant = random(random);
        int[] spares = random.ints(plant.groups().size(), 0, 7).toArray();
        double life = new Kolmogorov(plant, spares).meanLife();
        Simulation.Tally tally = new Simulation(plant, spares, seed).play(30_000, life, () -> false);
        Interval failure = Binomial.of(tally.lives(), tally.failures(), 1e-5);
        assertThat(life).isCloseTo(tally.meanLife(), within(4.5 * tally.lifeError()));
        assertThat(new Kolmogorov(plant, spares).at(life).q()).isBetween(failure.lower(), failure.upper());
    }

    @Property(seed = "22", tries = 25)
    void theSplitIsTheBestOfAll(@ForAll long seed, @ForAll boolean forLife) {
        Plant plant = random(new Random(seed));
        int groups = plant.groups().size();
        ToDoubleFunction<int[]> value = spares -> forLife
                ? new Kolmogorov(plant, spares).meanLife()
                : new Kolmogorov(plant, spares).at(2).p();
        double best = IntStream.range(0, 125)
                .mapToObj(n -> Arrays.copyOf(new int[] {n % 5, n / 5 % 5, n / 25}, groups))
                .filter(spares -> Arrays.stream(spares).sum() == 4)
                .mapToDouble(value)
                .max()
                .orElseThrow();
        Split split =
                new Split(plant, forLife ? OptionalDouble.empty() : OptionalDouble.of(2), Run.start(Arguments.NONE));
        assertThat(split.share(4)).isTrue();
        assertThat(Arrays.stream(split.best()).sum()).isEqualTo(4);
        assertThat(value.applyAsDouble(split.best())).isCloseTo(best, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "from,to | not a spares file",
                "[] | not a JSON object",
                "{'groups': []} | no list of groups",
                "{'groups': [{'units': 2}]} | 'rate' of group 1 is missing",
                "{'groups': [{'units': 2.5, 'rate': 1}]} | 'units' of group 1 is '2.5'",
                "{'groups': [{'units': 2, 'rate': -1}]} | is '-1'",
                "{'groups': [{'units': 2, 'rate': 1, 'spare': 1}]} | Did you mean 'spares'",
                "{'groups': [{'units': 2, 'rate': {'initial': 1, 'linear': 1, 'exponential': 1}}]} | grows both"
            })
    void aBadFileIsRefused(String text, String message) {
        assertThatThrownBy(() -> PlantReader.read(Source.ofText("bad.json", text.replace('\'', '"'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
