package org.netrel.format.matpower.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;

/** The tables that a case file writes out in full. It is MATLAB code, but none of it is run. */
final class CaseFile {
    private static final Pattern START =
            Pattern.compile("\\s*(?:\\w+\\.)?(bus|gen|branch|dcline|bus_name)\\s*=\\s*[\\[{](.*)");
    private static final Pattern CHANGE =
            Pattern.compile("\\s*(?:\\w+\\.)?(bus|gen|branch|dcline)\\s*\\([^=]*\\)\\s*=.*");
    private static final Pattern NAME = Pattern.compile("'([^']*)'");
    private static final int MOST_COLUMNS_USED = 11;

    /** The first few values of a table's row. */
    record Row(List<String> values, int line) {
        double number(int column) {
            if (column >= values.size()) {
                throw Syntax.error(
                        line, "the row has only " + values.size() + " values", "Give it all of MATPOWER's columns.");
            }
            try {
                return Double.parseDouble(values.get(column).replaceFirst("[Ii]nf$", "Infinity"));
            } catch (NumberFormatException e) {
                throw Syntax.error(
                        line,
                        Names.quote(values.get(column)) + " is not a number",
                        "Save the case with MATPOWER's savecase.");
            }
        }

        String bus(int column) {
            double number = number(column);
            if (number != (double) (long) number) {
                throw Syntax.error(
                        line, Names.quote(values.get(column)) + " is not a bus number", "Give a whole number.");
            }
            return Long.toString((long) number);
        }
    }

    private final Map<String, List<Row>> tables = new HashMap<>();
    private final List<String> busNames = new ArrayList<>();

    private CaseFile() {}

    static CaseFile read(Input input, Draft draft) throws IOException {
        CaseFile file = new CaseFile();
        try (TextCursor text = new TextCursor(input)) {
            for (String line = nextCode(text); line != null; line = nextCode(text)) {
                Matcher start = START.matcher(line);
                if (start.matches()) {
                    file.readTable(start.group(1), start.group(2), text);
                } else if (CHANGE.matcher(line).matches()) {
                    draft.warn(
                            "The file's code changes its tables, and is not run. If it switches anything on or off, save the case with savecase.");
                }
            }
        }
        return file;
    }

    /** The next line without its comment, joined to those that continue it. */
    private static @Nullable String nextCode(TextCursor text) throws IOException {
        StringBuilder code = new StringBuilder();
        boolean inBlockComment = false;
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (inBlockComment || line.strip().equals("%{")) {
                inBlockComment = !line.strip().equals("%}");
                continue;
            }
            String part = Syntax.before('%', line);
            int dots = part.indexOf("...");
            code.append(dots < 0 ? part : part.substring(0, dots)).append(' ');
            Syntax.checkLength(code.length(), text.line());
            if (dots < 0) {
                break;
            }
        }
        return code.isEmpty() ? null : code.toString();
    }

    private void readTable(String name, String rest, TextCursor text) throws IOException {
        List<Row> rows = new ArrayList<>();
        if (tables.put(name, rows) != null) {
            throw text.error(
                    "the table " + Names.quote(name) + " is given twice", "Save the case with MATPOWER's savecase.");
        }
        char close = name.equals("bus_name") ? '}' : ']';
        int width = 0;
        for (String line = rest; line != null; line = nextCode(text)) {
            if (close == '}') {
                NAME.matcher(line)
                        .results()
                        .forEach(match -> busNames.add(match.group(1).strip()));
            }
            for (String part :
                    close == '}' ? new String[0] : Syntax.before(close, line).split(";")) {
                List<String> values = Syntax.words(part.replace(',', ' '));
                if (!values.isEmpty()) {
                    if (!rows.isEmpty() && values.size() != width) {
                        throw text.error(
                                "the row has " + values.size() + " values, but those above have " + width,
                                "Give every row of a table the same columns.");
                    }
                    width = values.size();
                    rows.add(new Row(List.copyOf(values.subList(0, Math.min(width, MOST_COLUMNS_USED))), text.line()));
                }
            }
            if (line.indexOf(close) >= 0) {
                return;
            }
        }
        throw text.error(
                "the table " + Names.quote(name) + " is never closed",
                "Check that the file was saved or copied in full.");
    }

    List<Row> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    List<Row> require(String table) {
        if (!tables.containsKey(table)) {
            throw new InputException(
                    "the case has no table mpc." + table,
                    "Check that it is whole, or save it with MATPOWER's savecase.");
        }
        return rows(table);
    }

    List<String> busNames() {
        return busNames;
    }
}
