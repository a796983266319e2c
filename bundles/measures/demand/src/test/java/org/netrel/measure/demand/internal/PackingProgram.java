package org.netrel.measure.demand.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The greatest sum of some variables of 0 or more, under limits on the sums of sets of them: a plain tableau with Bland's rule. */
final class PackingProgram {
    private static final double ZERO = 1e-11;

    private final Map<Object, Double> limits = new LinkedHashMap<>();
    private final List<Set<Object>> variables = new ArrayList<>();

    /** Adds a variable that counts against some limits, each known by a key. */
    void add(Map<Object, Double> own) {
        own.forEach((key, limit) -> limits.put(key, Math.min(limit, 1e4)));
        variables.add(own.keySet());
    }

    double solve() {
        List<Object> keys = List.copyOf(limits.keySet());
        int rows = keys.size();
        int last = variables.size() + rows;
        double[][] table = new double[rows + 1][last + 1];
        int[] basis = new int[rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < variables.size(); column++) {
                table[row][column] = variables.get(column).contains(keys.get(row)) ? 1 : 0;
                table[rows][column] = -1;
            }
            basis[row] = variables.size() + row;
            table[row][basis[row]] = 1;
            table[row][last] = limits.get(keys.get(row));
        }
        while (true) {
            int entering = 0;
            while (entering < last && table[rows][entering] > -ZERO) {
                entering++;
            }
            if (entering == last) {
                return table[rows][last];
            }
            int leaving = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int row = 0; row < rows; row++) {
                double ratio = table[row][entering] > ZERO ? table[row][last] / table[row][entering] : Double.NaN;
                if (ratio < least - ZERO || (ratio <= least + ZERO && basis[row] < basis[leaving])) {
                    least = ratio;
                    leaving = row;
                }
            }
            pivot(table, leaving, entering);
            basis[leaving] = entering;
        }
    }

    private static void pivot(double[][] table, int leaving, int entering) {
        double[] own = table[leaving];
        double pivot = own[entering];
        Arrays.setAll(own, column -> own[column] / pivot);
        for (int row = 0; row < table.length; row++) {
            double factor = row == leaving ? 0 : table[row][entering];
            for (int column = 0; factor != 0 && column < own.length; column++) {
                table[row][column] -= factor * own[column];
            }
        }
    }
}
