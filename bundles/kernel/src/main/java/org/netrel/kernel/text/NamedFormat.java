package org.netrel.kernel.text;

import java.util.List;
import org.netrel.api.format.Format;

/** The naming part of a format. */
public abstract class NamedFormat implements Format {
    private final String id;
    private final String description;
    private final List<String> extensions;

    protected NamedFormat(String id, String description, String... extensions) {
        this.id = id;
        this.description = description;
        this.extensions = List.of(extensions);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    protected static Fit certainIf(boolean recognised) {
        return recognised ? Fit.CERTAIN : Fit.NO;
    }
}
