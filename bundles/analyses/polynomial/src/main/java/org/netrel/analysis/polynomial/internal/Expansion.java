package org.netrel.analysis.polynomial.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The reliability as a polynomial in p, when all elements have the same p. */
final class Expansion {
    private Expansion() {}

    /** The coefficients of the powers of p in the sum of {@code counts[k] * p^k * (1 - p)^(n - k)}. */
    static List<BigInteger> coefficients(List<BigInteger> counts) {
        BigInteger[] sum = new BigInteger[counts.size()];
        Arrays.fill(sum, BigInteger.ZERO);
        for (int k = 0; k < sum.length; k++) {
            // Horner's rule: multiply by 1 - p, then add the next term.
            for (int power = k; power > 0; power--) {
                sum[power] = sum[power].subtract(sum[power - 1]);
            }
            sum[k] = sum[k].add(counts.get(k));
        }
        return List.of(sum);
    }

    static String text(List<BigInteger> coefficients) {
        StringBuilder text = new StringBuilder();
        for (int power = 0; power < coefficients.size(); power++) {
            BigInteger coefficient = coefficients.get(power);
            if (coefficient.signum() != 0) {
                String sign = coefficient.signum() < 0 ? " - " : " + ";
                text.append(text.isEmpty() ? "" : sign)
                        .append(power > 0 && coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs())
                        .append(power == 0 ? "" : power == 1 ? "p" : "p^" + power);
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
