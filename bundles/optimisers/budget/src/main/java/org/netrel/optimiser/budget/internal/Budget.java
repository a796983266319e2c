package org.netrel.optimiser.budget.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.kernel.design.SearchClock;
import org.netrel.kernel.importance.Groups;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Scenarios;
import org.osgi.service.component.annotations.Component;

/** Splits a budget so that the shortfall is least. It starts in proportion to the log-sensitivities, and descends from there. */
@Component
public final class Budget extends NamedPlugin implements Optimiser {
    private static final Parameter<Double> BUDGET = Parameter.number(
            "budget", "The amount to split; spending s on a group multiplies its q by 10^-s.", 0, 1e12);
    private static final Parameter<String> PER = Parameter.choice(
            "per", "What money is spent on; by default groups if the network has any.", "group", "element");
    private static final Parameter<List<String>> RATES = Parameter.list(
            "rates",
            "Nines bought by one unit, such as fibre=0.5,radio=2; a bare number is for the rest, by default 1.");
    private static final int EXACT_STEPS = 300;
    private static final int SAMPLED_STEPS = 8;
    private static final int SHARPEST_NORM = 5000;
    private static final int ROWS_SHOWN = 20;
    private static final double USUAL_SECONDS = 60;

    public Budget() {
        super("budget", "How to split a budget among groups or elements so that failure is least.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BUDGET, PER, RATES, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise budget backbone.json --budget 1",
                "optimise budget backbone.json --budget 5 --per element --output better.json");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Arguments arguments = task.run().arguments();
        double budget = arguments.get(BUDGET);
        Problem original = task.problem();
        if (original.network().linkCount() == 0) {
            task.warn("The network has no links. To link the nodes that are near each other, give --range.");
        }
        Spending spending = spending(original, arguments);
        Run run = SearchClock.start(task.run(), USUAL_SECONDS);
        Estimate before = task.estimate(
                original, SearchClock.preparing(run, "evaluating the network as it is", run.secondsLeft() / 4));
        LogShortfall objective = new LogShortfall(task, original, before, spending, run);
        double[] amounts = budget == 0
                ? new double[spending.names().size()]
                : allocate(objective, spending.names().size(), budget, run);
        if (run.isStopped()) {
            task.warn(SearchClock.stopped(run));
        }
        if (!objective.isExact()) {
            task.warn("The search was steered by estimates, so the split is approximate.");
        }

        Problem improved = Problem.of(spending.network(spending.after(amounts)), task.measure(), arguments);
        Estimate after = task.estimate(improved, SearchClock.lastWord(task.run()));
        task.run().publish(after);
        Map<String, Object> allocation = new LinkedHashMap<>();
        IntStream.range(0, amounts.length)
                .forEach(account -> allocation.put(spending.names().get(account), amounts[account]));
        return Design.of(improved, after)
                .solution("allocation", allocation)
                .solution(
                        "before",
                        task.describe(original, before.withParts(List.of())).fields())
                .effort(objective.evaluations(), 0)
                .completing(text(spending, amounts, before, after), task)
                .build();
    }

    private static double[] allocate(LogShortfall objective, int accounts, double budget, Run run) {
        double[] even = new double[accounts];
        Arrays.fill(even, 1e-3 * budget / accounts);
        double[] worth = Arrays.stream(objective.slopes(even))
                .map(slope -> Math.max(0, -slope))
                .toArray();
        double sum = Arrays.stream(worth).sum();
        double[] amounts = Arrays.stream(worth)
                .map(each -> sum > 0 ? budget * each / sum : budget / accounts)
                .toArray();
        for (int power = objective.hasKinks() ? 8 : SHARPEST_NORM;
                power <= SHARPEST_NORM && !run.isStopped();
                power *= 5) {
            objective.sharpen(power);
            amounts = Descent.minimise(
                    objective, amounts, objective.isExact() ? EXACT_STEPS : SAMPLED_STEPS, run::isStopped);
        }
        return Arrays.stream(amounts).map(amount -> Math.max(0, amount)).toArray();
    }

    private static Spending spending(Problem problem, Arguments arguments) {
        boolean grouped = Arrays.stream(problem.uncertainElements())
                .anyMatch(element -> problem.element(element).group().isPresent());
        Map<String, List<Integer>> accounts =
                arguments.find(PER).map("group"::equals).orElse(grouped)
                        ? Groups.of(problem)
                        : Spending.perElement(problem);
        // Money does not make an earthquake's scenarios rarer, though they count in the answer.
        Scenarios scenarios = new Scenarios(problem);
        int[] elements = problem.uncertainElements();
        accounts.values().removeIf(members -> scenarios.has(elements[members.get(0)]));
        if (accounts.isEmpty()) {
            throw new InputException(
                    "no element can both work and fail, so money buys nothing", "Give probabilities between 0 and 1.");
        }
        Map<String, Double> rates = new HashMap<>();
        double usual = 1;
        Parameter<Double> number = Parameter.number(RATES.name(), "", 0, Double.MAX_VALUE);
        for (String given : arguments.find(RATES).orElse(List.of())) {
            int sign = given.lastIndexOf('=');
            double rate = Arguments.of(RATES.name(), given.substring(sign + 1)).get(number);
            String name = given.substring(0, Math.max(0, sign)).strip();
            if (sign < 0) {
                usual = rate;
            } else if (accounts.containsKey(name)) {
                rates.put(name, rate);
            } else {
                throw new InputException(
                        RATES + ": nothing that can fail is called " + Names.quote(name),
                        Names.suggest(name, accounts.keySet()) + "'netrel importance' lists the groups.");
            }
        }
        return new Spending(problem, accounts, rates, usual);
    }

    private static Report.Builder text(Spending spending, double[] amounts, Estimate before, Estimate after) {
        List<Integer> funded = IntStream.range(0, amounts.length)
                .filter(account -> amounts[account] > 0 || amounts.length <= ROWS_SHOWN)
                .boxed()
                .sorted(Comparator.comparingDouble(account -> -amounts[account]))
                .toList();
        DataTable table = DataTable.of("", funded)
                .text("account", "Spend on", spending.names()::get)
                .number("amount", "Amount", account -> amounts[account])
                .number("factor", "Its q is multiplied by", account -> spending.factor(account, amounts[account]))
                .shown(ROWS_SHOWN, "see --json")
                .build();
        String what = Words.shortfall(before.scale()).toLowerCase(Locale.ROOT) + " ";
        return Report.builder()
                .add(table)
                .line("")
                .row("Before", what + Words.brief(before.shortfall()))
                .row("After", what + Words.brief(after.shortfall()))
                .line("");
    }
}
