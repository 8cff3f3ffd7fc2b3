package org.sojourn.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lays text out for a terminal. */
final class Terminal {
    private static final int WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    /** Control characters in users' text could move the cursor or change what is shown. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Leaves the encoding to the stream, which knows the console's. */
    static PrintWriter writer(PrintStream stream) {
        Writer writer = new Writer() {
            @Override
            public void write(char[] text, int start, int length) {
                stream.print(new String(text, start, length));
            }

            @Override
            public void flush() {
                stream.flush();
            }

            @Override
            public void close() {
                flush();
            }
        };
        return new PrintWriter(writer, true);
    }

    static void warn(PrintWriter err, String warning) {
        err.println("Warning: " + printable(warning));
        err.flush();
    }

    static void paragraph(PrintWriter out, String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : printable(text).split(" ", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                out.println(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        out.println(indent + line);
    }

    /** Prints rows in columns: those of {@code left} flush left, the others flush right. */
    static void table(PrintWriter out, List<List<String>> rows, Set<Integer> left) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < widths.length; column++) {
                String cell = printable(row.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                cells.add(left.contains(column) ? cell + padding : padding + cell);
            }
            out.println(("  " + String.join("  ", cells)).stripTrailing());
        }
    }
}
