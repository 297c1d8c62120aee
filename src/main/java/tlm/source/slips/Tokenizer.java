package tlm.source.slips;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.source.slips.Lexeme.Kind;

/**
 * Cuts any text into tokens. A language's own lexer will not do for a slip, since it refuses the very signs that a
 * corrector must recognise. This one knows the signs of Prolog, C and Pascal as well, and never fails.
 */
public final class Tokenizer {
    /** A pattern for a class of token that a language lacks. */
    public static final String NONE = "(?!)";

    private static final String SIGNS = "<-+>|<=+>|-{3,}|-+>|=:=|=\\\\=|\\\\==?|=\\.\\.|:-|\\?-|<-(?!\\d)|=>|=<|<>"
            + "|[-+*<>=:/!]=|\\\\\\+|&&|\\|\\||/\\\\|\\\\/|\\.\\.|//|\\+\\+|\\S";

    private static final List<Kind> KINDS = List.of(Kind.REMARK, Kind.QUOTE, Kind.WORD, Kind.SIGN);

    private final Pattern token;
    private final Pattern variable;

    /** Each argument is a regular expression. A variable is a word that matches the last as a whole. */
    public Tokenizer(String comment, String remark, String quote, String word, String variable) {
        token = Pattern.compile(
                "(?:" + comment + ")|(?<REMARK>" + remark + ")|(?<QUOTE>" + quote + ")|(?<WORD>" + word + ")|(?<SIGN>"
                        + SIGNS + ")",
                Pattern.UNICODE_CHARACTER_CLASS | Pattern.MULTILINE);
        this.variable = Pattern.compile(variable, Pattern.UNICODE_CHARACTER_CLASS);
    }

    public Phrase read(String text) {
        List<Lexeme> tokens = new ArrayList<>();
        for (Matcher found = token.matcher(text); found.find(); ) {
            for (Kind kind : KINDS) {
                if (found.start(kind.name()) >= 0) {
                    tokens.add(new Lexeme(
                            kind == Kind.WORD ? kindOfWord(found.group()) : kind,
                            found.group(),
                            found.start(),
                            found.end()));
                }
            }
        }
        return new Phrase(this, text, tokens, 0, text.length());
    }

    private Kind kindOfWord(String word) {
        if (word.chars().allMatch(c -> Character.isDigit(c) || c == '.')) {
            return Kind.NUMBER;
        }
        return variable.matcher(word).matches() ? Kind.VARIABLE : Kind.WORD;
    }
}
