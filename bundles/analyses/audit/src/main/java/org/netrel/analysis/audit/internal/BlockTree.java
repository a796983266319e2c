package org.netrel.analysis.audit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.Blocks;

/** Of a network's biconnected blocks: the nodes of the one with the most links, and the nodes that are in several. */
record BlockTree(BitSet largestBlock, BitSet cutNodes) {
    static BlockTree of(Network network) {
        Blocks search = new Blocks(ArrayGraph.of(network));
        List<Blocks.Block> blocks = new ArrayList<>();
        for (int root = 0; root < network.nodeCount(); root++) {
            if (!search.wasReached(root)) {
                blocks.addAll(search.search(root));
            }
        }
        blocks.sort(Comparator.comparingInt(block -> -block.links().length));
        BlockTree tree = new BlockTree(new BitSet(), new BitSet());
        int[] firstBlock = new int[network.nodeCount()];
        for (int number = 1; number <= blocks.size(); number++) {
            for (int link : blocks.get(number - 1).links()) {
                for (int node : new int[] {network.from(link), network.to(link)}) {
                    firstBlock[node] = firstBlock[node] == 0 ? number : firstBlock[node];
                    tree.largestBlock.set(node, firstBlock[node] == 1);
                    tree.cutNodes.set(node, firstBlock[node] != number);
                }
            }
        }
        return tree;
    }
}
