package org.netrel.estimator.factoring.internal;

import java.util.Arrays;
import org.netrel.kernel.graph.IntList;

/** Numbers whose changes can be taken back exactly, a level at a time. */
final class Trail {
    private int[] ints = {};
    private double[] doubles = {};
    private int[] intLog = new int[64];
    private int[] doubleCells = new int[32];
    private double[] doubleLog = new double[32];
    private int intsLogged;
    private int doublesLogged;
    private final IntList levels = new IntList();

    /** Makes whole-number cells, and returns the number of the first. */
    int newInts(int count, int value) {
        int first = ints.length;
        ints = Arrays.copyOf(ints, first + count);
        Arrays.fill(ints, first, ints.length, value);
        return first;
    }

    /** Makes real-number cells, and returns the number of the first. */
    int newDoubles(int count, double value) {
        int first = doubles.length;
        doubles = Arrays.copyOf(doubles, first + count);
        Arrays.fill(doubles, first, doubles.length, value);
        return first;
    }

    int get(int cell) {
        return ints[cell];
    }

    double real(int cell) {
        return doubles[cell];
    }

    void set(int cell, int value) {
        if (intsLogged == intLog.length) {
            intLog = Arrays.copyOf(intLog, 2 * intsLogged);
        }
        intLog[intsLogged++] = cell;
        intLog[intsLogged++] = ints[cell];
        ints[cell] = value;
    }

    /** Adds to a cell and returns its new value. */
    int add(int cell, int change) {
        set(cell, ints[cell] + change);
        return ints[cell];
    }

    void setReal(int cell, double value) {
        if (doublesLogged == doubleLog.length) {
            doubleLog = Arrays.copyOf(doubleLog, 2 * doublesLogged);
            doubleCells = Arrays.copyOf(doubleCells, 2 * doublesLogged);
        }
        doubleCells[doublesLogged] = cell;
        doubleLog[doublesLogged++] = doubles[cell];
        doubles[cell] = value;
    }

    /** Begins a level. What was set before the first is kept for good. */
    void mark() {
        if (levels.isEmpty()) {
            intsLogged = 0;
            doublesLogged = 0;
        }
        levels.add(intsLogged);
        levels.add(doublesLogged);
    }

    /** Takes back the last level. */
    void undo() {
        int doubleMark = levels.pop();
        for (int at = doublesLogged - 1; at >= doubleMark; at--) {
            doubles[doubleCells[at]] = doubleLog[at];
        }
        doublesLogged = doubleMark;
        int intMark = levels.pop();
        for (int at = intsLogged - 2; at >= intMark; at -= 2) {
            ints[intLog[at]] = intLog[at + 1];
        }
        intsLogged = intMark;
    }
}
