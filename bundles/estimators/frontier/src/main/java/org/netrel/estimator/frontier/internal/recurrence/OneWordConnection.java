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
        boolean inherits = step.takesOver && outcome == Step.LINK_WORKS && lanes.codeIn(state, step.nodeSlot) != 0;
        if (step.takesOver && !inherits) {
            state = lanes.without(state, step.nodeSlot);
            if (state == Lanes.CLOSED) {
                return FAILURE;
            }
        }
        if (outcome != Step.NODE_FAILS) {
            int tag = step.nodeIsTerminal ? lanes.tagMask : 0;
            if (inherits) {
                state |= tag == 0 ? 0 : lanes.matching(state, lanes.codeIn(state, step.nodeSlot));
            } else if (step.node != Step.NONE) {
                state |= (long) lanes.code(step.nodeSlot, tag) << (step.nodeSlot * lanes.bits);
            }
            for (int slot : step.sureSlots) {
                state = lanes.joined(state, step.nodeSlot, slot);
            }
            if (outcome == Step.LINK_WORKS && !step.takesOver) {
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
