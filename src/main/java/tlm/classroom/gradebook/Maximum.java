package tlm.classroom.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.classroom.Mark;

/** The most points that a sheet allows, with the way in which it writes its numbers. */
record Maximum(BigDecimal points, char decimalSign) {
    /**
     * A number with separators. A separator before the last one or two digits is the decimal point, and any other marks
     * the thousands.
     */
    private static final Pattern GROUPED =
            Pattern.compile("(\\p{Nd}{1,3}(?:[., '’٬]\\p{Nd}{3})+)(?:([.,٫])(\\p{Nd}{1,2}))?");

    private static final Pattern PLAIN = Pattern.compile("(\\p{Nd}{1,9})(?:([.,٫])(\\p{Nd}{1,9}))?");

    /** Reads a number whose thousands are not divided, as Moodle's never are. */
    static Optional<Maximum> plain(String cell) {
        return read(PLAIN, cell);
    }

    static Optional<Maximum> perhapsGrouped(String cell) {
        return read(GROUPED, cell).or(() -> plain(cell));
    }

    private static Optional<Maximum> read(Pattern form, String cell) {
        Matcher number = form.matcher(Sheet.plain(cell));
        if (!number.matches()) {
            return Optional.empty();
        }
        String whole = number.group(1).replaceAll("\\P{Nd}", "");
        BigDecimal points = new BigDecimal(number.group(3) == null ? whole : whole + "." + number.group(3));
        // Both platforms take a full stop in every language, so that is the sign unless the sheet shows a comma.
        return Optional.of(new Maximum(points, ",".equals(number.group(2)) ? ',' : '.'));
    }

    /** Returns a mark on this scale, to two decimal places. */
    String scaled(Mark mark) {
        BigDecimal share = mark.points().multiply(points).divide(mark.total(), 2, RoundingMode.HALF_UP);
        return share.min(points.setScale(2, RoundingMode.DOWN)).toPlainString().replace('.', decimalSign);
    }
}
