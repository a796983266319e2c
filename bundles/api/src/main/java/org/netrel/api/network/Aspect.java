package org.netrel.api.network;

/**
 * A kind of data that changes what a network means, so that a plugin written before it would be wrong. A network lists
 * those that it has. A measure, ranking or operation that does not {@linkplain org.netrel.api.Plugin#understands understand} one is
 * refused the network, and a format warns that it leaves it out. Estimators are not asked: a {@code Problem} always
 * means independent elements, and the structures of the first release always mean two-way paths.
 *
 * @param id lower-case words joined by hyphens
 * @param description completes "the network has ...", such as "one-way links"
 */
public record Aspect(String id, String description) {
    /** Links whose attribute {@code directed} is {@code true} carry only from their first end to their second. */
    public static final Aspect ONE_WAY = new Aspect("one-way", "one-way links");

    /**
     * Whether an operation that learns of a network only through problems is right with this aspect, provided that it names their
     * elements by {@code Problem.element} and hands on {@code Problem.stated}.
     */
    public boolean isBoundIntoProblems() {
        return equals(ONE_WAY) || equals(Hazard.ASPECT) || equals(SupplyUnit.ASPECT);
    }
}
