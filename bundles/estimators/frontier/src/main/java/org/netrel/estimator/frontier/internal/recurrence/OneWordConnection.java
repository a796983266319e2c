package org.netrel.estimator.frontier.internal.recurrence;

/** {@link WideConnection} for the usual case of a state that fits one word, and so stays in a register. */
final class OneWordConnection implements Recurrence {
    private final Lanes lanes;

    OneWordConnection(Lanes lanes) {
        this.lanes = lanes;
    }

    @Override
    public int words() {
        return 1;
    }

    @Override
    public int advance(Step step, int outcome, long[] source, int sourceAt, long[] target, int targetAt) {
        long state = source[sourceAt];
        if (outcome != Step.NODE_FAILS) {
            if (step.node != Step.NONE) {
                state |= (long) lanes.code(step.nodeSlot, step.nodeIsTerminal ? lanes.tagMask : 0)
                        << (step.nodeSlot * lanes.bits);
            }
            for (int i = 0; i < step.surePairs.length; i += 2) {
                state = lanes.joined(state, step.surePairs[i], step.surePairs[i + 1]);
            }
            if (outcome == Step.LINK_WORKS) {
                state = lanes.joined(state, step.slotA, step.slotB);
            }
            if (step.allTerminalsIn && terminalsAreJoined(state)) {
                return SUCCESS;
            }
        }
        for (int slot : step.leavingSlots) {
            state = lanes.without(state, slot);
            if (state == Lanes.CLOSED) {
                return FAILURE;
            }
        }
        target[targetAt] = state;
        return OPEN;
    }

    private boolean terminalsAreJoined(long state) {
        long marked = lanes.tagMask == 0 ? lanes.matching(state, 0) ^ lanes.ones : state & lanes.ones;
        return lanes.matching(state, (int) (state >>> Long.numberOfTrailingZeros(marked)) & lanes.mask) == marked;
    }
}
