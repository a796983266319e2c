package org.netrel.analysis.audit.internal;

import java.util.List;
import java.util.Map;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;

/**
 * The answer to one of an audit's questions.
 *
 * @param title also that of its table, by which a page finds it
 * @param summary the answer in plain words
 * @param note how to read its figures
 */
record Section(String id, String title, String summary, String note, List<? extends Part> parts) {
    Map<String, Object> fields() {
        return Report.object(
                "id", id,
                "title", title,
                "summary", summary,
                "note", note,
                "figures",
                        parts.stream()
                                .filter(Figure.class::isInstance)
                                .map(Figure.class::cast)
                                .map(figure -> Report.object("label", figure.label(), "text", figure.text()))
                                .toList());
    }
}
