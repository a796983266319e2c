package org.netrel.api.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Problem;

/** What an optimiser found, on its way to becoming a report with the fields that all optimisers share. */
public final class Design {
    private final Problem problem;
    private final Estimate estimate;
    private final Map<String, Object> solution = new LinkedHashMap<>();
    private boolean optimal;
    private long evaluations;
    private long screened;

    private Design(Problem problem, Estimate estimate) {
        this.problem = problem;
        this.estimate = estimate;
    }

    /**
     * Starts the account of a design.
     *
     * @param problem its network, with probabilities and any chosen sinks marked, is what is written and handed on
     * @param estimate a fresh, full evaluation of it; a figure from the search only if that is exact
     */
    public static Design of(Problem problem, Estimate estimate) {
        return new Design(problem, estimate);
    }

    /** Sets a field of {@code solution}. */
    public Design solution(String name, Object value) {
        solution.put(name, value);
        return this;
    }

    /** Says whether the design is proved to be the best. */
    public Design optimal(boolean proved) {
        optimal = proved;
        return this;
    }

    /** Says how many designs were evaluated, and how many of those were dropped early by their bounds or trend. */
    public Design effort(long evaluated, long droppedEarly) {
        evaluations = evaluated;
        screened = droppedEarly;
        return this;
    }

    /** Completes a report that so far says in words what to build. */
    public Report.Builder completing(Report.Builder report, Task task) {
        Report result = task.describe(problem, estimate);
        report.field("solution", solution)
                .field("result", result.fields())
                .field("optimal", optimal)
                .field("evaluations", evaluations)
                .field("screened", screened)
                .network(problem.stated())
                .output(Optimiser.OUTPUT.name(), task.writerOf(problem.stated()));
        String search = (optimal ? "proved optimal; " : "best found; ")
                + evaluations
                + (evaluations == 1 ? " evaluation" : " evaluations")
                + (screened == 0 ? "" : ", " + screened + " screened out early");
        return report.include(result).add(Figure.of("Search", Cell.of(search)).as(Figure.Role.METHOD));
    }
}
