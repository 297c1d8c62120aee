package tlm.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dos.Csv;
import tlm.dos.TextFile;
import tlm.term.Term;
import tlm.vm.Cancellation;

/**
 * The table in a CSV file, read as facts. It may lie under a title, and have empty rows and empty columns around it. Its first
 * full row is the headings, unless one of its cells is a number.
 */
public final class Spreadsheet {
    /** The columns are found from so many rows at the top. */
    private static final int SAMPLED_ROWS = 50;

    private static final int MAX_ERRORS = 20;

    /** A row of data. Its columns are counted from the table's first. */
    public final class Row {
        private final Csv.Row row;
        private final Place place;

        private Row(Csv.Row row) {
            this.row = row;
            place = new Place(source, row.offset());
        }

        public Place place() {
            return place;
        }

        /** Returns a cell's text as it is. Throws a {@link DiagnosticException} if it is empty. */
        public String cell(int column) {
            if (isEmpty(row, columns.get(column))) {
                throw new DiagnosticException(placeOf(columns.get(column)), name(columns.get(column)) + " is empty");
            }
            return row.cells().get(columns.get(column));
        }

        /** Returns null if the cell is not plainly a number. */
        public @Nullable Term number(int column) {
            return CellNumbers.parse(cell(column), csv.separator());
        }

        /** Makes an error that names a cell and its text, and then says what is wrong with it. */
        public DiagnosticException error(int column, String fault) {
            return errorInFile(columns.get(column), fault);
        }

        // From here on, a column is counted as the file has it.
        private DiagnosticException errorInFile(int column, String fault) {
            return new DiagnosticException(
                    placeOf(column),
                    name(column) + ", \"" + Excerpt.of(row.cells().get(column)) + "\", " + fault);
        }

        private String name(int column) {
            int position = headings.isEmpty() ? -1 : columns.indexOf(column);
            return "the cell in row " + row.number() + ", column " + (column + 1)
                    + (position < 0
                            ? ""
                            : " (" + Excerpt.of(headings.get(position).strip()) + ")");
        }

        private Place placeOf(int column) {
            String text = source.text();
            int at = row.offset();
            boolean isQuoted = false;
            for (int left = column; left > 0 && at < text.length() && (isQuoted || text.charAt(at) != '\n'); at++) {
                isQuoted ^= text.charAt(at) == '"';
                left -= !isQuoted && text.charAt(at) == csv.separator() ? 1 : 0;
            }
            return new Place(source, at);
        }
    }

    private final Source source;
    private final Diagnostics diagnostics;
    private final Cancellation cancellation;
    private final Csv csv;
    private List<String> headings = List.of();

    /** The columns of the file that the table has, from left to right. */
    private List<Integer> columns = List.of();

    /** The first full row, which is the headings or the first of the data; null if there is none. */
    private Csv.@Nullable Row top;

    /** The last row above that one which is not empty; null if there is none. */
    private Csv.@Nullable Row title;

    private boolean hasNumbers;
    private int errors;

    public Spreadsheet(Source source, Diagnostics diagnostics, Cancellation cancellation) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.cancellation = cancellation;
        csv = Csv.of(source.text());
        List<Csv.Row> sample = new ArrayList<>();
        read(row -> start(row) == row.cells().size() || (sample.add(row) && sample.size() < SAMPLED_ROWS));
        if (errors == 0 && !sample.isEmpty()) {
            findColumns(sample);
            findHeadings(sample);
        }
    }

    public static boolean isNameOfOne(String file) {
        String name = TextFile.withoutTxt(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") || name.endsWith(".tsv") || isWorkbook(name);
    }

    private static boolean isWorkbook(String name) {
        return Stream.of(".xlsx", ".xls", ".xlsm", ".ods", ".numbers")
                .anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    public static void refuseWorkbook(String file) throws IOException {
        if (isWorkbook(file)) {
            throw new IOException("it is a spreadsheet's own file: save or export it as CSV, and name that file");
        }
    }

    /** True for a text such as 1.234, which is a thousand or so in some countries and a fraction in others. */
    public static boolean isAmbiguous(String cell) {
        return CellNumbers.isAmbiguous(cell);
    }

    /** Chooses the table's columns: the range that most rows with several cells fill. In a tie, the wider range wins. */
    private void findColumns(List<Csv.Row> sample) {
        List<Csv.Row> wide =
                sample.stream().filter(row -> end(row) - start(row) > 1).toList();
        List<Csv.Row> voters = wide.isEmpty() ? sample : wide;

        // Headings are the best guide, since data may lack its last cells.
        List<Integer> ends = voters.stream().map(Spreadsheet::end).toList();
        int usual = Collections.max(
                ends,
                Comparator.<Integer>comparingInt(end -> Collections.frequency(ends, end))
                        .thenComparing(Comparator.naturalOrder()));
        columns = IntStream.range(0, Math.max(usual, ends.get(0)))
                .filter(column -> voters.stream().anyMatch(row -> !isEmpty(row, column)))
                .boxed()
                .toList();
    }

    private void findHeadings(List<Csv.Row> sample) {
        int full = IntStream.range(0, sample.size())
                .filter(i -> isFull(sample.get(i)))
                .findFirst()
                .orElse(0);
        Csv.Row row = sample.get(full);
        top = row;
        title = full == 0 ? null : sample.get(full - 1);
        headings = hasNumber(row) || !isFull(row)
                ? List.of()
                : columns.stream().map(row.cells()::get).toList();
    }

    private boolean isFull(Csv.Row row) {
        return columns.stream().noneMatch(column -> isEmpty(row, column));
    }

    private boolean hasNumber(Csv.Row row) {
        return row.cells().stream()
                .anyMatch(cell -> CellNumbers.parse(cell, csv.separator()) != null || isAmbiguous(cell));
    }

    private static boolean isEmpty(Csv.Row row, int column) {
        String cell = column < row.cells().size() ? row.cells().get(column) : "";
        return Lexing.skipSpace(cell, 0) == cell.length();
    }

    /** Returns the first column that a row fills, or its number of cells if it is empty. */
    private static int start(Csv.Row row) {
        int column = 0;
        while (column < row.cells().size() && isEmpty(row, column)) {
            column++;
        }
        return column;
    }

    /** Returns the column after the last that a row fills. */
    private static int end(Csv.Row row) {
        int column = row.cells().size();
        while (column > 0 && isEmpty(row, column - 1)) {
            column--;
        }
        return column;
    }

    public int width() {
        return columns.size();
    }

    public String describeColumns() {
        return width()
                + (width() == 1 ? " column" : " columns")
                + (headings.isEmpty() ? "" : ": " + Excerpt.of(String.join(", ", headings)));
    }

    /** Hands on each row of data. The reader may throw a {@link DiagnosticException}, which is reported. */
    public void forEachRow(Consumer<Row> reader) {
        Csv.Row topRow = top;
        if (topRow == null) {
            if (errors == 0) {
                diagnostics.add(Diagnostic.warning(new Place(source, 0), "this table is empty, so it gives no facts"));
            }
            return;
        }
        long firstOfData = topRow.number() + (headings.isEmpty() ? 0 : 1);
        read(row -> {
            if (row.number() >= firstOfData && end(row) > 0) {
                hasNumbers = hasNumbers || hasNumber(row);
                take(new Row(row), reader);
            }
            return errors < MAX_ERRORS;
        });
        warnOfGuesses(topRow);
    }

    private void take(Row row, Consumer<Row> reader) {
        try {
            for (int column = 0; column < row.row.cells().size(); column++) {
                if (!isEmpty(row.row, column) && Collections.binarySearch(columns, column) < 0) {
                    throw row.errorInFile(column, "lies outside the table, which has " + describeColumns());
                }
            }
            reader.accept(row);
        } catch (DiagnosticException error) {
            diagnostics.add(error.diagnostic());
            errors++;
        }
    }

    private void warnOfGuesses(Csv.Row topRow) {
        Csv.Row above = title;
        if (!headings.isEmpty() && !hasNumbers) {
            diagnostics.add(
                    Diagnostic.warning(
                                    new Place(source, topRow.offset()),
                                    "row " + topRow.number() + " was taken for the headings, and gives no fact")
                            .withNote(
                                    "The table has no numbers to tell by. If that row is data, put a row of headings above it."));
        }
        if (above != null
                && (headings.isEmpty() || end(above) - start(above) > 1)
                && above.number() == topRow.number() - 1) {
            diagnostics.add(Diagnostic.warning(
                            new Place(source, above.offset()),
                            "row " + above.number() + " was taken for a title, and gives no fact")
                    .withNote("It has an empty cell. The table begins at its first full row."));
        }
    }

    private void read(Predicate<Csv.Row> reader) {
        try {
            csv.read(row -> {
                cancellation.check();
                return reader.test(row);
            });
        } catch (IOException e) {
            diagnostics.error(
                    new Place(source, e instanceof Csv.Unclosed it ? it.offset : 0), String.valueOf(e.getMessage()));
            errors++;
        }
    }
}
