package org.netrel.api.measure;

import java.util.Arrays;
import java.util.List;

/** The support of a function with hazards: a value that rests on an element also rests on each hazard that can take it down. */
final class HazardSupport implements Supporting {
    private final CommonCauses causes;
    private final Supporting plainSupporting;
    private final State plain;
    private final Support plainSupport;
    private final List<int[]> sets;
    private final boolean[] struck;

    /** For each plain element, its hazards; made at the first call, since most evaluators never get one. */
    private int[][] hazardsOf = {};

    /** Takes the plain evaluator, and the state that it is given. */
    HazardSupport(CommonCauses causes, Supporting plainSupporting, State plain) {
        this.causes = causes;
        this.plainSupporting = plainSupporting;
        this.plain = plain;
        plainSupport = new Support(causes.network());
        sets = causes.exclusiveSets();
        struck = new boolean[sets.size()];
    }

    @Override
    public void addSupport(State state, Support support) {
        if (hazardsOf.length == 0) {
            hazardsOf = hazardsOfEach();
        }
        for (int set = 0; set < struck.length; set++) {
            int[] chain = sets.get(set);
            int first = 0;
            while (first < chain.length && state.works(causes.element(chain[first]))) {
                first++;
            }
            struck[set] = first < chain.length;
            // An earlier hazard would strike in place of this one, and a later one cannot strike at all.
            for (int k = 0; struck[set] && k < first; k++) {
                support.add(causes.element(chain[k]));
            }
        }
        plainSupport.clear();
        plainSupporting.addSupport(plain, plainSupport);
        for (int k = 0; k < plainSupport.size(); k++) {
            int element = plainSupport.element(k);
            double stake = plainSupport.stake(element);
            support.add(causes.fromPlain(element), stake);
            for (int hazard : hazardsOf[element]) {
                int set = causes.exclusiveSetOf(hazard);
                if (set < 0 || !struck[set]) {
                    support.add(causes.element(hazard), stake);
                }
            }
        }
    }

    private int[][] hazardsOfEach() {
        int[] counts = new int[causes.network().elementCount()];
        for (int hazard = 0; hazard < causes.count(); hazard++) {
            Arrays.stream(causes.members(hazard)).forEach(member -> counts[member]++);
        }
        int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int hazard = 0; hazard < causes.count(); hazard++) {
            for (int member : causes.members(hazard)) {
                lists[member][--counts[member]] = hazard;
            }
        }
        return lists;
    }
}
