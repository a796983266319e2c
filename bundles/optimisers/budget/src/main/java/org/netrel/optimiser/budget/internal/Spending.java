package org.netrel.optimiser.budget.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/** What money buys: spending s on an account multiplies its elements' q by 10^(-rate * s). */
final class Spending {
    private final Problem problem;
    private final int[] elements;
    private final List<String> names;
    private final List<List<Integer>> members;
    private final double[] rates;

    /** Takes each account's members, as places among the uncertain elements, and the rates that are not 1. */
    Spending(Problem problem, Map<String, List<Integer>> accounts, Map<String, Double> givenRates, double usualRate) {
        this.problem = problem;
        elements = problem.uncertainElements();
        names = List.copyOf(accounts.keySet());
        members = List.copyOf(accounts.values());
        rates = names.stream()
                .mapToDouble(name -> givenRates.getOrDefault(name, usualRate))
                .toArray();
    }

    /** One account for each element, named by its id, with its kind in front where two share one. */
    static Map<String, List<Integer>> perElement(Problem problem) {
        int[] uncertain = problem.uncertainElements();
        boolean clash = Arrays.stream(uncertain)
                        .mapToObj(element -> problem.element(element).id())
                        .distinct()
                        .count()
                < uncertain.length;
        Map<String, List<Integer>> accounts = new LinkedHashMap<>();
        for (int element : uncertain) {
            accounts.put(
                    (clash ? Words.kind(problem, element) + ":" : "")
                            + problem.element(element).id(),
                    List.of(accounts.size()));
        }
        return accounts;
    }

    List<String> names() {
        return names;
    }

    /** The factor on an account's q. */
    double factor(int account, double amount) {
        return Math.pow(10, -rates[account] * amount);
    }

    Problem after(double[] amounts) {
        Probability[] improved = new Probability[problem.network().elementCount()];
        Arrays.setAll(improved, problem::probability);
        for (int account = 0; account < amounts.length; account++) {
            double exponent = -Math.log(10) * rates[account] * amounts[account];
            for (int member : exponent == 0 ? List.<Integer>of() : members.get(account)) {
                Probability old = improved[elements[member]];
                // A q of 0 would take the element out of the uncertain ones.
                double q = Math.max(Double.MIN_NORMAL, old.q() * Math.exp(exponent));
                improved[elements[member]] = Probability.of(old.p() - old.q() * Math.expm1(exponent), q);
            }
        }
        return problem.withEach(element -> improved[element]);
    }

    /** The derivative of the shortfall's logarithm by each account's amount. */
    double[] slopes(Problem improved, Sensitivities found) {
        double[] slopes = new double[rates.length];
        double shortfall = found.estimate().shortfall().value();
        for (int account = 0; account < slopes.length && shortfall > 0; account++) {
            for (int member : members.get(account)) {
                double share = improved.probability(elements[member]).q()
                        * found.elements().get(member).birnbaum().value()
                        / shortfall;
                slopes[account] -= Math.log(10) * rates[account] * share;
            }
        }
        return slopes;
    }

    /** The network with a problem's probabilities written into it. */
    Network network(Problem improved) {
        return new Rewriting(problem, improved).network();
    }
}
