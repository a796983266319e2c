package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Decision;

/** What a host prints of a report: its fields, lines, warnings and decision. */
public final class ReportCodec {
    private static final int NULL = 0;
    private static final int OBJECT = 1;
    private static final int LIST = 2;
    private static final int DOUBLE = 3;
    private static final int NUMBER = 4;
    private static final int FLAG = 5;
    private static final int TEXT = 6;

    private ReportCodec() {}

    public static void write(Report report, DataOutput out) throws IOException {
        writeFields(report.fields(), out);
        Wire.writeList(report.lines(), out, Wire::writeText);
        Wire.writeList(report.warnings(), out, Wire::writeText);
        Wire.writeOptional(report.decision().map(Decision::name), out, Wire::writeText);
    }

    public static Report read(DataInput in) throws IOException {
        Report.Builder report = Report.builder();
        readFields(in).forEach(report::field);
        Wire.readList(in, Wire::readText).forEach(report::line);
        Wire.readList(in, Wire::readText).forEach(report::warning);
        Optional.ofNullable(Wire.readOptional(in, Wire::readText))
                .map(Decision::valueOf)
                .ifPresent(report::decision);
        return report.build();
    }

    private static void writeFields(Map<?, ?> fields, DataOutput out) throws IOException {
        out.writeInt(fields.size());
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            Wire.writeText(String.valueOf(field.getKey()), out);
            writeValue(field.getValue(), out);
        }
    }

    private static Map<String, @Nullable Object> readFields(DataInput in) throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            fields.put(Wire.readText(in), readValue(in));
        }
        return fields;
    }

    private static void writeValue(@Nullable Object value, DataOutput out) throws IOException {
        if (value == null) {
            out.writeByte(NULL);
        } else if (value instanceof Map<?, ?> fields) {
            out.writeByte(OBJECT);
            writeFields(fields, out);
        } else if (value instanceof Collection<?> items) {
            out.writeByte(LIST);
            Wire.writeList(items, out, ReportCodec::writeValue);
        } else if (value instanceof Double number) {
            out.writeByte(DOUBLE);
            out.writeDouble(number);
        } else if (value instanceof Boolean flag) {
            out.writeByte(FLAG);
            out.writeBoolean(flag);
        } else {
            out.writeByte(value instanceof Number ? NUMBER : TEXT);
            Wire.writeText(value.toString(), out);
        }
    }

    private static @Nullable Object readValue(DataInput in) throws IOException {
        return switch (in.readByte()) {
            case NULL -> null;
            case OBJECT -> readFields(in);
            case LIST -> readItems(in);
            case DOUBLE -> in.readDouble();
            case NUMBER -> new BigDecimal(Wire.readText(in));
            case FLAG -> in.readBoolean();
            case TEXT -> Wire.readText(in);
            default -> throw new IOException("a field has an unknown type");
        };
    }

    private static List<@Nullable Object> readItems(DataInput in) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(readValue(in));
        }
        return items;
    }
}
