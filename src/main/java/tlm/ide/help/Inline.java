package tlm.ide.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.ide.widget.Attributes;

/** The marks within a line of Markdown that the pages use: code, bold and links. */
final class Inline {
    static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private static final Pattern MARK =
            Pattern.compile(CODE.pattern() + "|\\*\\*(.+?)\\*\\*|\\[([^\\]]+)]\\(([^) ]+)\\)");

    private Inline() {}

    static List<Styled> parse(String text, int attribute) {
        List<Styled> result = new ArrayList<>();
        Matcher mark = MARK.matcher(text);
        int from = 0;
        for (; mark.find(); from = mark.end()) {
            result.addAll(Styled.plain(text.substring(from, mark.start()), attribute));
            if (mark.group(1) != null) {
                result.addAll(
                        Styled.plain(mark.group(1), attribute == Attributes.TEXT ? Attributes.BRIGHT : attribute));
            } else if (mark.group(2) != null) {
                result.addAll(parse(mark.group(2), Attributes.BRIGHT));
            } else {
                parse(mark.group(3), attribute)
                        .forEach(c -> result.add(new Styled(c.character(), Attributes.LINK, mark.group(4))));
            }
        }
        result.addAll(Styled.plain(text.substring(from), attribute));
        return result;
    }
}
