package org.netrel.kernel.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Numbers as whole multiples of a power of 2. Rounding is a shift, where a {@link BigDecimal} needs a division. */
final class FixedPoints implements WideVector {
    private static final int MANTISSA_BITS = 52;

    /** By the bits after the point, the power of 5 that turns them into decimals. */
    private static final Map<Integer, BigInteger> FIVES = new ConcurrentHashMap<>();

    private final BigInteger[] multiples;
    private final int bits;

    FixedPoints(int size, int bits) {
        multiples = new BigInteger[size];
        Arrays.fill(multiples, BigInteger.ZERO);
        this.bits = bits;
    }

    @Override
    public BigDecimal get(int index) {
        return new BigDecimal(multiples[index].multiply(FIVES.computeIfAbsent(bits, BigInteger.valueOf(5)::pow)), bits);
    }

    @Override
    public double doubleValue(int index) {
        int excess = Math.max(0, multiples[index].bitLength() - Long.SIZE);
        return Math.scalb(multiples[index].shiftRight(excess).doubleValue(), excess - bits);
    }

    @Override
    public void set(int index, BigDecimal value) {
        multiples[index] =
                value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
    }

    @Override
    public void set(int index, double value) {
        int exponent = Math.getExponent(value) - MANTISSA_BITS;
        multiples[index] =
                BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(bits + exponent);
    }

    @Override
    public void addProduct(int index, WideVector a, int i, WideVector b, int j) {
        BigInteger x = ((FixedPoints) a).multiples[i];
        BigInteger y = ((FixedPoints) b).multiples[j];
        if (x.signum() != 0 && y.signum() != 0) {
            multiples[index] = multiples[index].add(x.multiply(y).shiftRight(bits));
        }
    }
}
