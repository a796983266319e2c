package org.netrel.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.DefaultProbabilities;

/** What the analyses within one step have worked out, so that none repeats another's work. */
final class SharedWork {
    /** What, beside its time and confidence, decides where an estimator stops. */
    private static final List<Parameter<?>> GOALS =
            List.of(Command.ESTIMATOR, Run.THRESHOLD, Run.REL_ERROR, Run.SAMPLES, Run.SEED);

    private record Binding(Measure measure, List<?> values) {}

    private record Answer(Estimate estimate, List<?> goals, double seconds) {
        /** Whether solving again in this run could give nothing better. */
        boolean serves(Run run) {
            double confidence = estimate.sampling().map(Sampling::confidence).orElse(1.0);
            return estimate.guarantee() == Guarantee.EXACT
                    || (goals.equals(values(GOALS.stream(), run.arguments()))
                            && seconds >= run.secondsLeft()
                            && confidence >= run.arguments().get(Run.CONFIDENCE));
        }
    }

    private final Map<Object, Object> results = new ConcurrentHashMap<>();
    private final Map<Problem, Answer> answers = new ConcurrentHashMap<>();

    /** No lock is held during the work, which may share other work or be abandoned. */
    @SuppressWarnings("unchecked")
    <T> T once(Object key, Supplier<T> work) {
        Object known = results.get(key);
        if (known != null) {
            return (T) known;
        }
        T result = work.get();
        results.put(key, result);
        return result;
    }

    /** One problem for each measure and set of the arguments that go into it. */
    Problem problem(Measure measure, Arguments arguments, Supplier<Problem> binding) {
        Stream<Parameter<?>> deciding =
                Stream.concat(measure.parameters().stream(), DefaultProbabilities.PARAMETERS.stream());
        return once(new Binding(measure, values(deciding, arguments)), binding);
    }

    Estimate answer(Problem problem, Run run, Supplier<Estimate> solving) {
        Answer earlier = answers.get(problem);
        if (earlier != null && earlier.serves(run)) {
            run.publish(earlier.estimate);
            return earlier.estimate;
        }
        double seconds = run.secondsLeft();
        Estimate estimate = solving.get();
        answers.put(problem, new Answer(estimate, values(GOALS.stream(), run.arguments()), seconds));
        return estimate;
    }

    private static List<?> values(Stream<Parameter<?>> parameters, Arguments arguments) {
        return parameters.map(arguments::find).toList();
    }
}
