package org.netrel.reader.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Link;
import org.netrel.kernel.map.Shape;

/** A link as the file has it, before opposite ones are merged and ids are settled. */
final class DraftLink {
    DraftNodes.Slot from;
    DraftNodes.Slot to;
    final LinkFile file;
    final int line;
    boolean oneWay;
    /** Its route, if its file is a map. */
    Shape shape = Shape.EMPTY;
    /** All that the file says of it. Its id is empty if the file gives none. */
    Link content;

    DraftLink(DraftNodes.Slot from, DraftNodes.Slot to, Link content, LinkFile file, int line) {
        this.file = file;
        this.from = from;
        this.to = to;
        this.content = content;
        this.line = line;
        from.linked = true;
        to.linked = true;
    }

    boolean hasLooseEnd() {
        return from.isLoose() || to.isLoose();
    }

    /** Such as "the arc from 'a' to 'b'". */
    String inWords() {
        return "the " + (oneWay ? "arc" : "link") + " from " + Names.quote(from.id) + " to " + Names.quote(to.id);
    }

    /**
     * Settles the ids, file by file: a file's own where they are unique, else e1, e2 and so on by place. A later file
     * never changes those of an earlier one.
     */
    static List<Link> toLinks(List<DraftLink> drafts, List<LinkFile> files) {
        Set<String> taken = new HashSet<>();
        for (LinkFile file : files) {
            Set<String> own = ownIds(drafts, file);
            String prefix = Collections.disjoint(taken, own) ? "" : file.stem + "/";
            if (!prefix.isEmpty()) {
                file.warn("Some of its links have the ids of earlier ones, so all of its ids start with "
                        + Names.quote(prefix) + ".");
            }
            for (int i = 0; i < drafts.size(); i++) {
                DraftLink draft = drafts.get(i);
                if (draft.file != file) {
                    continue;
                }
                boolean named = !draft.content.id().isEmpty() && !own.isEmpty();
                String wanted = named ? prefix + draft.content.id() : "e" + (i + 1);
                String id = wanted;
                for (int copy = 2; taken.contains(id) || (!named && own.contains(id)); copy++) {
                    id = wanted + "_" + copy;
                }
                if (files.size() > 1) {
                    taken.add(id);
                }
                draft.content = draft.content.toBuilder()
                        .id(id)
                        .ends(draft.from.id, draft.to.id)
                        .build();
            }
        }
        return drafts.stream().map(draft -> draft.content).toList();
    }

    /** The ids that a file gives; none if it repeats one. */
    private static Set<String> ownIds(List<DraftLink> drafts, LinkFile file) {
        Set<String> own = new HashSet<>();
        for (DraftLink draft : drafts) {
            String id = draft.content.id();
            if (draft.file == file && !id.isEmpty() && !own.add(id)) {
                if (file.traits.contains(Draft.Trait.AS_WRITTEN)) {
                    throw file.locate(
                            new InputException("two links have the id " + Names.quote(id), "Give each link its own id.")
                                    .atLine(draft.line));
                }
                file.warn("Several links have the id " + Names.quote(id)
                        + ", so the links are numbered e1, e2 and so on instead.");
                return Set.of();
            }
        }
        return own;
    }
}
