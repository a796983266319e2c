package org.netrel.api.measure;

/** The range of a value, and whether it is a probability. */
public final class Scale {
    public static final Scale PROBABILITY = new Scale(0, 1, true, true);

    private final double least;
    private final double greatest;
    private final boolean probability;
    private final boolean lossCounts;

    private Scale(double least, double greatest, boolean probability, boolean lossCounts) {
        this.least = least;
        this.greatest = greatest;
        this.probability = probability;
        this.lossCounts = lossCounts;
    }

    /** The range of a count, an area or another quantity that is no probability. */
    public static Scale of(double least, double greatest) {
        if (!(least <= greatest && Double.isFinite(least) && Double.isFinite(greatest))) {
            throw new IllegalArgumentException("Not a finite range: " + least + " to " + greatest);
        }
        return new Scale(least, greatest, false, false);
    }

    /** The same range, for a quantity whose shortfall is what users ask about. */
    public Scale judgedByShortfall() {
        return new Scale(least, greatest, probability, true);
    }

    /** Whether a relative error is a share of the shortfall, as it is for a probability, and not of the value. */
    public boolean isJudgedByShortfall() {
        return lossCounts;
    }

    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    /** The greatest value less the least. */
    public double span() {
        return greatest - least;
    }

    public boolean isProbability() {
        return probability;
    }
}
