package org.netrel.engine.internal.files;

/**
 * An attribute or a column, and what it means.
 *
 * @param name as in the file, in lower case
 * @param key the name to keep it under if it has no role
 * @param factor what its unit multiplies it by; NaN if it names none
 * @param mapped whether the user said what it means
 */
record Column(String name, String key, Role role, double factor, boolean mapped) {
    boolean hasUnit() {
        return !Double.isNaN(factor);
    }
}
