package org.netrel.cluster.internal.dispatch;

import java.util.Map;

/**
 * A worker as the coordinator sees it.
 *
 * @param id differs each time a worker is started
 * @param versions its catalogue
 */
public record Peer(String id, String address, int threads, Map<String, String> versions) {}
