package org.netrel.server.internal.jobs;

import java.time.Duration;

/**
 * What jobs may use.
 *
 * @param workers how many run at once
 * @param waiting how many may wait
 * @param time for one job
 * @param memory bytes for one job's tables
 */
public record Budgets(int workers, int waiting, Duration time, long memory) {}
