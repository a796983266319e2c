package org.netrel.analysis.audit.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;

/** Reads a JSON object of another analysis's report. Its names are promised to stay, which its wording is not. */
record Fields(Map<?, ?> values) {
    static Fields of(Report report) {
        return new Fields(report.fields());
    }

    boolean has(String name) {
        return values.get(name) != null;
    }

    private Object get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    String text(String name) {
        return get(name).toString();
    }

    /** NaN if it is absent. */
    double number(String name) {
        return values.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean isTrue(String name) {
        return values.get(name) instanceof Boolean flag && flag;
    }

    boolean isExact() {
        return text("guarantee").equals(Guarantee.EXACT.id());
    }

    Fields object(String name) {
        return new Fields((Map<?, ?>) get(name));
    }

    Interval interval(String name) {
        Fields ends = object(name);
        return new Interval(ends.number("value"), ends.number("lower"), ends.number("upper"));
    }

    /** A number times a factor, with the range that the object's {@code intervals} give it, if any. */
    Cell ranged(String name, double factor) {
        double value = factor * number(name);
        Fields ends = has("intervals") ? object("intervals").object(name) : null;
        return ends == null
                ? Cell.interval(value, value, value)
                : Cell.interval(value, factor * ends.number("lower"), factor * ends.number("upper"));
    }

    /** Empty if it is absent. An item is read only when it is asked for, since a report may make it only then. */
    List<Fields> list(String name) {
        List<?> items = has(name) ? (List<?>) get(name) : List.of();
        return new AbstractList<>() {
            @Override
            public Fields get(int index) {
                return new Fields((Map<?, ?>) items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }
}
