package org.netrel.optimiser.sinks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netrel.api.LimitException;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.search.Combinations;
import org.netrel.kernel.search.DesignSearch;
import org.netrel.kernel.search.Scored;
import org.netrel.kernel.search.Space;

/** The ways to choose a fixed number of the candidate nodes. */
final class Placements implements Space {
    private static final double MOST_TO_EXHAUST = 1e7;

    /** Unasked, all placements are tried if that is reckoned to take at most these seconds. */
    private static final double CHEAP_WORK = 30;

    /** Where trying every candidate for each sink would take more reckoned seconds than these, a sample is tried. */
    private static final double GREEDY_WORK = 12;

    /** An evaluation that is reckoned to take longer than this is worth forecasting. */
    private static final double DEAR_WORK = 0.003;

    private static final int FAVOURITES = 6;
    private static final int BATCH = 64;
    private static final int RANDOM_STARTS = 3;

    private final Genome candidates;
    private final Genome first;
    private long favourites;

    private final Supplier<Optional<Forecast>> forecasts;

    /** The forecast, once it has been found to hold where evaluations are dear. Only what it favours is then tried. */
    private @Nullable Forecast trusted;

    /** Takes a first placement, which gives the count. */
    Placements(Genome candidates, Genome first, Supplier<Optional<Forecast>> forecasts) {
        this.forecasts = forecasts;
        this.candidates = candidates;
        this.first = first;
    }

    @Override
    public boolean allows(Genome genome) {
        return genome.size() == first.size();
    }

    @Override
    public Genome fallback() {
        return first;
    }

    @Override
    public Genome random(SplittableRandom random) {
        return filled(Genome.EMPTY, random);
    }

    private Genome filled(Genome some, SplittableRandom random) {
        return some.plus(candidates.minus(some).sample(first.size() - some.size(), random));
    }

    @Override
    public Optional<Genome> repair(Genome genome, SplittableRandom random) {
        return Optional.of(filled(genome, random));
    }

    @Override
    public Iterator<Genome> neighbours(Genome genome, SplittableRandom random) {
        if (trusted != null) {
            return trusted.bestOf(trusted.around(genome), favourites).iterator();
        }
        return Arrays.stream(candidates.minus(genome).shuffled(random))
                .boxed()
                .flatMap(node ->
                        genome.stream().mapToObj(sink -> genome.minus(sink).plus(node)))
                .iterator();
    }

    /** Keeps the sinks that the parents share; the repair draws the others at random. */
    @Override
    public Genome cross(Genome mother, Genome father, SplittableRandom random) {
        return mother.sharedWith(father);
    }

    /** Exchanges one sink, or reverses a stretch of the bit string that has one bit for each candidate. */
    @Override
    public Genome mutate(Genome parent, SplittableRandom random) {
        if (random.nextBoolean()) {
            return parent.swapping(candidates, random);
        }
        int[] nodes = candidates.toArray();
        int one = random.nextInt(nodes.length);
        int other = random.nextInt(nodes.length);
        return Genome.of(parent.stream().map(node -> {
            int bit = Arrays.binarySearch(nodes, node);
            return bit >= Math.min(one, other) && bit <= Math.max(one, other) ? nodes[one + other - bit] : node;
        }));
    }

    @Override
    public boolean needsBreeding() {
        return trusted == null;
    }

    /** Climbs from the placements that the forecast favours, and says whether that is search enough. */
    private boolean startFromForecast(DesignSearch search) {
        Forecast forecast =
                search.best().score().work() > DEAR_WORK ? forecasts.get().orElse(null) : null;
        if (forecast == null) {
            return false;
        }
        favourites = (long) Math.ceil(FAVOURITES * search.effort());
        search.score(
                forecast.promising(
                        first,
                        2 * favourites,
                        search.random(),
                        search.designEvaluator().clock()),
                null);
        trusted = forecast.explains(search.best()) ? forecast : null;
        search.climb(search.best().genome());
        return trusted != null;
    }

    @Override
    public void start(DesignSearch search) {
        if (startFromForecast(search)) {
            return;
        }
        Genome greedy = Genome.EMPTY;
        long choices = search.affordable(GREEDY_WORK / first.size());
        while (!allows(greedy) && !search.isOver()) {
            Genome placed = greedy;
            List<Scored> best = Scored.best(
                    search.score(
                            Arrays.stream(candidates.minus(placed).shuffled(search.random()))
                                    .limit(choices)
                                    .takeWhile(node -> !search.isOver())
                                    .mapToObj(placed::plus)
                                    .toList(),
                            null),
                    1);
            if (best.isEmpty()) {
                break;
            }
            greedy = best.get(0).genome();
        }
        search.climb(filled(greedy, search.random()));
        search.climb(first);
        for (int start = 0; start < RANDOM_STARTS * search.effort() && !search.isOver(); start++) {
            search.climb(random(search.random()));
        }
    }

    @Override
    public boolean exhaust(DesignSearch search, boolean insisted) {
        double count = Combinations.count(candidates.size(), first.size());
        if (insisted && count > MOST_TO_EXHAUST) {
            throw new LimitException(
                    "there are " + Words.brief(count) + " placements, and an exhaustive search takes at most "
                            + Words.brief(MOST_TO_EXHAUST),
                    "Use --search auto, or name fewer --candidates.");
        }
        if (!insisted && count * search.best().score().work() > CHEAP_WORK * search.effort()) {
            return false;
        }
        Iterator<int[]> places =
                Combinations.of(candidates.size(), first.size()).iterator();
        while (places.hasNext() && !search.isOver()) {
            List<Genome> batch = new ArrayList<>();
            while (places.hasNext() && batch.size() < BATCH) {
                batch.add(Genome.of(Arrays.stream(places.next()).map(candidates::get)));
            }
            search.score(batch, search.threshold());
        }
        return !places.hasNext();
    }
}
