package org.netrel.api.estimate;

/** What a confidence interval rests on: its level, the number of samples and the seed that reproduces them. */
public record Sampling(double confidence, long samples, long seed) {}
