package org.netrel.measure.demand.internal;

import org.jspecify.annotations.Nullable;

/** Paths for the demands that keep within the capacities. One thread changes it, and may then share it unchanged. */
final class Routing {
    /** Part of a demand on one path, and the demand's other parts. */
    record Piece(int[] lanes, double amount, @Nullable Piece next) {}

    final @Nullable Piece[] pieces;
    final double[] unserved;

    /** The room that is left in each lane. */
    final double[] spare;

    /** What more room in each lane would gain: the dual prices that proved this routing, or the one it came from, the best. */
    double[] prices;

    /** A routing that carries nothing. */
    Routing(double[] volumes, double[] capacities) {
        pieces = new Piece[volumes.length];
        unserved = volumes.clone();
        spare = capacities.clone();
        prices = new double[spare.length];
    }

    Routing(Routing original) {
        pieces = original.pieces.clone();
        unserved = original.unserved.clone();
        spare = original.spare.clone();
        prices = original.prices;
    }

    double lost() {
        double sum = 0;
        for (double amount : unserved) {
            sum += amount;
        }
        return sum;
    }

    /** Sends some of a demand's unserved volume along a path. */
    void send(int demand, int[] lanes, double amount) {
        pieces[demand] = new Piece(lanes, amount, pieces[demand]);
        unserved[demand] -= amount;
        for (int lane : lanes) {
            spare[lane] -= amount;
        }
    }

    /** Takes all of a demand off its paths, and returns what it had. */
    @Nullable
    Piece lift(int demand, double volume) {
        Piece had = pieces[demand];
        for (Piece piece = had; piece != null; piece = piece.next) {
            for (int lane : piece.lanes) {
                spare[lane] += piece.amount;
            }
        }
        pieces[demand] = null;
        unserved[demand] = volume;
        return had;
    }

    /** The sum of a value for each lane along a path. */
    static double along(int[] lanes, double[] values) {
        double sum = 0;
        for (int lane : lanes) {
            sum += values[lane];
        }
        return sum;
    }
}
