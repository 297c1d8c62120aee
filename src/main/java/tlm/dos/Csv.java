package tlm.dos;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV text as a spreadsheet saves it, with commas, semicolons or tabs.
 *
 * @param start the offset after any line that names the separator
 */
public record Csv(String text, int start, char separator) {
    private static final int SAMPLED_ROWS = 20;

    /** A row, with its offset in the text and its number, counted from 1 as a spreadsheet shows it. */
    public record Row(List<String> cells, int offset, long number) {}

    /** A quotation mark is never closed. */
    public static final class Unclosed extends IOException {
        public final int offset;

        Unclosed(long row, int offset, Throwable cause) {
            super("a quotation mark in row " + row + " is never closed", cause);
            this.offset = offset;
        }
    }

    /** Takes the separator from a {@code sep=} line, or else finds the one that gives the first rows the most columns in common. */
    public static Csv of(String text) {
        Matcher named = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*+(?:\\R|\\z)")
                .matcher(text);
        if (named.lookingAt()) {
            return new Csv(text, named.end(), named.group(1).charAt(0));
        }
        return Stream.of(',', ';', '\t')
                .map(each -> new Csv(text, 0, each))
                .max(Comparator.comparingInt(Csv::regularity))
                .orElseThrow();
    }

    private int regularity() {
        List<Integer> all = new ArrayList<>();
        try {
            read(row -> {
                if (row.cells.stream().anyMatch(cell -> !cell.isBlank())) {
                    all.add(row.cells.size());
                }
                return all.size() < SAMPLED_ROWS;
            });
        } catch (IOException e) {
            // The rows before the fault are enough to choose the separator.
        }
        List<Integer> widths = all.stream().filter(size -> size > 1).toList();
        // The separator on which most rows agree wins. In a tie the comma loses, since it may be a decimal comma or
        // part of some prose.
        return widths.stream()
                .mapToInt(size ->
                        Collections.frequency(widths, size) * 1000 + Math.min(size, 99) + (separator == ',' ? 0 : 100))
                .max()
                .orElse(0);
    }

    private CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setIgnoreEmptyLines(false)
                .get();
    }

    /** Hands each row to the reader, until that returns false. */
    public void read(Predicate<Row> reader) throws IOException {
        StringReader in = new StringReader(text);
        in.skip(start);
        Row last = new Row(List.of(), start, 0);
        try (CSVParser parser = CSVParser.parse(in, format())) {
            for (CSVRecord record : parser) {
                last = new Row(
                        Arrays.asList(record.values()),
                        start + (int) record.getCharacterPosition(),
                        record.getRecordNumber());
                if (!reader.test(last)) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw new Unclosed(last.number + 1, last.number == 0 ? start : text.indexOf('\n', last.offset) + 1, e);
        }
    }
}
