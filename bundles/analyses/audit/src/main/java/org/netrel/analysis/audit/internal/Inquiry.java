package org.netrel.analysis.audit.internal;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Run;
import org.netrel.kernel.run.Relay;
import org.netrel.kernel.run.Runs;

/** Performs the analyses of an audit one after another, within one time limit, and keeps their reports. */
final class Inquiry {
    private static final double USUAL_SECONDS = 60;

    /** A question has this share of the whole limit even when one before it has overrun. */
    private static final double LEAST_SHARE = 0.05;

    private static final String MORE_TIME = "Allow more with " + Run.TIME_LIMIT + ".";

    /** In the order in which they are asked. Each has its weight's share of the time that those before it have left. */
    enum Question {
        RESULT("analyse", 8, "The reliability"),
        CONTINGENCIES("contingencies", 3, "The list of single points of failure"),
        IMPORTANCE("importance", 5, "The ranking of what matters"),
        ISOLATION("analyse", 2, "The list of who suffers most"),
        OUTAGES("outages", 4, "The number of outages a year");

        private final String analysis;
        private final int weight;
        private final String subject;

        Question(String analysis, int weight, String subject) {
            this.analysis = analysis;
            this.weight = weight;
            this.subject = subject;
        }

        String field() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Subject subject;
    private final Gaps gaps;
    private final Run clock;
    private final double wholeSeconds;
    private final Set<Question> pending = EnumSet.of(Question.CONTINGENCIES);
    private final Map<Question, Report> answers = new EnumMap<>(Question.class);
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Optional<Isolation> isolation;

    Inquiry(Subject subject, Gaps gaps) {
        this.subject = subject;
        this.gaps = gaps;
        clock = Runs.limited(subject.task().run(), USUAL_SECONDS);
        wholeSeconds = clock.secondsLeft();
        isolation = gaps.hasProbabilities() ? Isolation.of(subject) : Optional.empty();
        if (gaps.hasProbabilities()) {
            pending.addAll(List.of(Question.RESULT, Question.IMPORTANCE));
            isolation.ifPresent(any -> pending.add(Question.ISOLATION));
            if (gaps.hasRepairTimes()) {
                pending.add(Question.OUTAGES);
            }
        }
        for (Question question : List.copyOf(pending)) {
            ask(question);
            pending.remove(question);
        }
    }

    private void ask(Question question) {
        if (clock.isCancelled()) {
            lack(question, "the audit was interrupted", "");
            return;
        }
        Task task = subject.task();
        Arguments arguments = question == Question.RESULT
                ? subject.arguments()
                : subject.arguments().without(Run.THRESHOLD);
        if (question == Question.ISOLATION) {
            task = task.withMeasure(isolation.orElseThrow().measure());
            arguments = arguments.withAll(isolation.orElseThrow().arguments());
        }
        // Asked for a file, the analysis gives each part all the time there is. Only the step's own files are written.
        if (question == Question.ISOLATION
                || (question == Question.RESULT && subject.function().parts().isPresent())) {
            arguments = arguments.with("output", "parts.csv");
        }
        double share = (double) question.weight
                / pending.stream().mapToInt(each -> each.weight).sum();
        double seconds = Math.max(share * clock.secondsLeft(), LEAST_SHARE * wholeSeconds);
        Run run = Run.start(
                Runs.within(arguments, seconds), clock.plugins(), new Relay(task.run(), question == Question.RESULT));
        try {
            keep(question, task.perform(question.analysis, run));
        } catch (NetrelException e) {
            lack(question, e.fault(), e.remedy());
        }
    }

    /** An analysis that is stopped says what it has, which may be nothing. */
    private void keep(Question question, Report report) {
        Fields fields = Fields.of(report);
        boolean answered = switch (question) {
            case RESULT, CONTINGENCIES -> true;
            case IMPORTANCE ->
                !fields.list("elements").isEmpty()
                        || (fields.has("result") && subject.task().problem().uncertainElements().length == 0);
            case ISOLATION -> RiskSections.partsOf(report).isPresent();
            case OUTAGES -> fields.has("frequency") || fields.has("perCustomer");
        };
        if (!answered) {
            lack(question, "the work on it was stopped too soon", MORE_TIME);
            return;
        }
        answers.put(question, report);
        // That question is the audit's own, and its warnings would speak of sinks that the user never named.
        if (question != Question.ISOLATION) {
            warnings.addAll(report.warnings());
        }
        if (fields.isTrue("partial")) {
            gaps.lack(
                    question.field(),
                    "Not every " + (fields.isTrue("partialSingles") ? "single failure" : "pair of failures")
                            + " was tried.",
                    MORE_TIME);
        }
        if (question == Question.RESULT
                && subject.function().parts().isPresent()
                && RiskSections.partsOf(report).isEmpty()) {
            gaps.lack("sufferers", "Who suffers most was not found in the time.", MORE_TIME);
        }
        if (question == Question.RESULT
                && !fields.isExact()
                && fields.number("upper") - fields.number("lower")
                        >= subject.function().scale().span()) {
            gaps.lack(question.field(), "Nothing was learnt of the reliability in the time.", MORE_TIME);
        }
    }

    private void lack(Question question, String cause, String advice) {
        gaps.lack(question.field(), question.subject + " is missing, because " + cause + ".", advice);
    }

    Optional<Report> answer(Question question) {
        return Optional.ofNullable(answers.get(question));
    }

    Optional<Isolation> isolation() {
        return isolation;
    }

    /** Adds each answer's JSON object, with the warnings and the decision. */
    void addTo(Report.Builder report) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        Stream.of(Question.RESULT, Question.CONTINGENCIES, Question.IMPORTANCE)
                .forEach(always -> fields.put(always.field(), null));
        answers.forEach((question, answer) -> fields.put(question.field(), answer.fields()));
        fields.forEach(report::field);
        if (answers.containsKey(Question.ISOLATION)) {
            report.field("hub", isolation.orElseThrow().hub().id());
        }
        warnings.forEach(report::warning);
        Optional<Decision> decision = answer(Question.RESULT).flatMap(Report::decision);
        if (decision.isEmpty() && subject.arguments().has(Run.THRESHOLD)) {
            report.decision(Decision.UNDECIDED)
                    .warning("The threshold is undecided, because the reliability is not known.");
        }
        decision.ifPresent(report::decision);
    }
}
