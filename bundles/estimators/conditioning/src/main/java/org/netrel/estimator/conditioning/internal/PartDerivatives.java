package org.netrel.estimator.conditioning.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.run.Stopped;
import org.netrel.kernel.statistics.Intervals;

/** Each part's derivative in one direction: the mean of its cases', and what the hazards' own probabilities add. */
final class PartDerivatives {
    private final Division division;
    private final double[] direction;
    private final Interval[] sums;

    /** For each part, its failure probability summed over the cases; none if no hazard is in the direction. */
    private final List<HazardTerms> hazards;

    private record Solved(List<Interval> derivatives, List<Estimate> parts) {}

    PartDerivatives(Division division, double[] direction) {
        this.division = division;
        this.direction = direction;
        sums = new Interval[division.problem.function().parts().orElseThrow().count()];
        Arrays.fill(sums, Interval.point(0));
        boolean moving = division.sets.stream()
                .flatMapToInt(set -> Arrays.stream(set.hazards()))
                .anyMatch(hazard -> direction[division.causes.element(hazard)] > 0);
        hazards = Stream.generate(() -> new HazardTerms(division))
                .limit(moving ? sums.length : 0)
                .toList();
    }

    /** Throws {@link Stopped} unless every case has its derivatives in time. */
    List<Interval> find(Run run) {
        division.forEachCase(each -> solve(each, run), this::add, run);
        for (int i = 0; i < hazards.size(); i++) {
            int part = i;
            new TreeMap<>(hazards.get(part).sensitivities())
                    .forEach((element, found) -> add(part, direction[element], found.birnbaum()));
        }
        return List.of(sums);
    }

    private void add(Cases.Case given, Solved solved) {
        for (int part = 0; part < sums.length; part++) {
            add(part, given.probability(), solved.derivatives.get(part));
            if (!hazards.isEmpty()) {
                hazards.get(part).add(given, solved.parts.get(part).shortfall().value());
            }
        }
    }

    private void add(int part, double weight, Interval term) {
        sums[part] = Intervals.join(sums[part], term, (before, more) -> before + weight * more);
    }

    private Solved solve(Cases.Case given, Run run) {
        Stopped.throwIf(run.isStopped());
        Problem own = division.problemOf(given);
        double[] along = new double[own.network().elementCount()];
        Arrays.stream(own.uncertainElements())
                .forEach(element -> along[element] = direction[division.wholeOf(element)]);
        Optional<List<Interval>> derivatives = Arrays.stream(along).allMatch(weight -> weight == 0)
                ? Optional.of(Collections.nCopies(sums.length, Interval.point(0)))
                : Division.others(run)
                        .flatMap(other -> other.partDerivatives(own, along, Division.alone(run)).stream())
                        .findFirst();
        Stopped.throwIf(derivatives.isEmpty());
        if (hazards.isEmpty()) {
            return new Solved(derivatives.orElseThrow(), List.of());
        }
        Estimate each = division.solve(PartEstimates.problemOf(own), run);
        Stopped.throwIf(each.guarantee() != Guarantee.EXACT || each.parts().size() != sums.length);
        return new Solved(derivatives.orElseThrow(), each.parts());
    }
}
