package org.netrel.kernel.importance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Scenarios;

/** The uncertain elements of a problem, gathered by their group. Those that have none form "nodes", "links", "hazards" and "units". Each set of exclusive hazards is a group of its own. */
public final class Groups {
    private Groups() {}

    /** For each group, in order of appearance, the places of its members among the uncertain elements. */
    public static Map<String, List<Integer>> of(Problem problem) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        int[] elements = problem.uncertainElements();
        Scenarios scenarios = new Scenarios(problem);
        for (int i = 0; i < elements.length; i++) {
            int element = elements[i];
            String group = scenarios.has(element)
                    ? scenarios.groupOf(element)
                    : problem.element(element).group().orElse(Words.kind(problem, element) + "s");
            groups.computeIfAbsent(group, name -> new ArrayList<>()).add(i);
        }
        return groups;
    }
}
