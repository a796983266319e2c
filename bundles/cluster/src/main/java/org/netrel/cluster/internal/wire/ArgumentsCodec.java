package org.netrel.cluster.internal.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;

/** Arguments as the user gave them: texts, lists and the content of files. */
final class ArgumentsCodec {
    private static final int TEXT = 0;
    private static final int LIST = 1;
    private static final int FILE = 2;
    private static final int FILES = 3;

    private ArgumentsCodec() {}

    static void write(Arguments arguments, DataOutput out) throws IOException {
        Wire.writeList(new TreeSet<>(arguments.names()), out, (name, ignored) -> {
            Wire.writeText(name, out);
            Optional<String> text = as(Parameter.text(name, ""), arguments);
            Optional<Source> file = as(Parameter.input(name, ""), arguments);
            Optional<List<Source>> files = as(Parameter.inputs(name, ""), arguments);
            if (text.isPresent()) {
                out.writeByte(TEXT);
                Wire.writeText(text.get(), out);
            } else if (file.isPresent()) {
                out.writeByte(FILE);
                writeFile(file.get(), out);
            } else if (files.isPresent()) {
                out.writeByte(FILES);
                Wire.writeList(files.get(), out, ArgumentsCodec::writeFile);
            } else {
                out.writeByte(LIST);
                Wire.writeList(as(Parameter.list(name, ""), arguments).orElse(List.of()), out, Wire::writeText);
            }
        });
    }

    private static void writeFile(Source file, DataOutput out) throws IOException {
        Wire.writeText(file.name(), out);
        Wire.writeBytes(Wire.content(file), out);
    }

    private static Source readFile(DataInput in) throws IOException {
        return Source.ofBytes(Wire.readText(in), Wire.readBytes(in));
    }

    /** Arguments show a value only through a parameter, which refuses one of another shape. */
    private static <T> Optional<T> as(Parameter<T> shape, Arguments arguments) {
        try {
            return arguments.find(shape);
        } catch (InputException otherShape) {
            return Optional.empty();
        }
    }

    static Arguments read(DataInput in) throws IOException {
        return Wire.readList(in, ArgumentsCodec::readOne).stream().reduce(Arguments.NONE, Arguments::withAll);
    }

    private static Arguments readOne(DataInput in) throws IOException {
        String name = Wire.readText(in);
        return switch (in.readByte()) {
            case TEXT -> Arguments.NONE.with(name, Wire.readText(in));
            case LIST -> Arguments.NONE.with(name, Wire.readList(in, Wire::readText));
            case FILE -> Arguments.NONE.with(name, readFile(in));
            case FILES -> Arguments.NONE.withSources(name, Wire.readList(in, ArgumentsCodec::readFile));
            default -> throw new IOException("an argument has an unknown shape");
        };
    }
}
