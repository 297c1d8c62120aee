package tlm.dialect.cgol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.notation.Scanner;
import tlm.dialect.cgol.notation.Token;
import tlm.dos.Folder;
import tlm.source.Colouring;
import tlm.source.Source;
import tlm.vm.functional.Symbol;

/**
 * Colours the standard notation, and the operators that the text above has defined. A comment and a string may each go
 * on over several lines. The state between lines is one number, which encodes both the open comment or string and the
 * set of defined operators.
 */
final class CgolColouring implements Colouring {
    static final Set<String> KEYWORDS = Set.of(
            ("define fexpr lexpr macro if then else elseif also for in on to by do collect coalesce while repeat until iter "
                            + "step ditto when lotsof return let new prog special array literal and or not of ofq ne eq isin mod rem cat nilfix prefix suffix infix "
                            + "infixr infixd infixm is left right rightlist rightrep getvarlist gettokens token advance check newtok delim learn speak forget print princ write newline load")
                    .split(" ", -1));

    /** For each state, the text that reopens the comment or string which the previous line left open. */
    private static final String OPENERS = " %\"“";

    private static final Set<String> FIXES =
            Set.of("NILFIX", "PREFIX", "SUFFIX", "INFIX", "INFIXR", "INFIXD", "INFIXM");

    /** The state after a line that begins with two semicolons, which is taken for a comment of LISP. */
    private static final int IN_LISP = -1;

    private static final Pattern BEFORE_LISP_COMMENT = Pattern.compile("(?:/.|\\|[^|]*+\\||\"[^\"]*+\"|[^;])*+;");

    // Past these limits, further operators stay plain.
    private static final int MAX_OPERATORS = 400;
    private static final int MAX_VOCABULARIES = 10_000;

    /** Some operators, with a scanner that knows them. */
    private record Vocabulary(Set<String> operators, Scanner scanner) {}

    private final List<Vocabulary> vocabularies =
            new ArrayList<>(List.of(new Vocabulary(Set.of(), Scanner.detached())));
    private final Map<Set<String>, Integer> numbers = new HashMap<>(Map.of(Set.of(), 0));

    @Override
    public int scan(String line, int state, Style[] styles) {
        if (state == IN_LISP || (state == START && line.startsWith(";;"))) {
            return scanLisp(line, styles);
        }
        String text = OPENERS.charAt(state % OPENERS.length()) + line;
        TextInput in = new TextInput(Source.typed("", text));
        int known = state / OPENERS.length();
        String definer = "";
        for (Token token = scan(known, in); token.kind() != Token.Kind.END; token = scan(known, in)) {
            int opener = OPENERS.indexOf(text.charAt(token.start()));
            boolean isOpen =
                    token.kind() == Token.Kind.BAD && opener > 0 && (opener > 1 || token.end() == text.length());
            int from = Math.max(0, token.start() - 1);
            if (isOpen) {
                Arrays.fill(styles, from, line.length(), opener == 1 ? Style.COMMENT : Style.LITERAL);
                return known * OPENERS.length() + opener;
            }
            Arrays.fill(
                    styles,
                    from,
                    token.end() - 1,
                    style(token, vocabularies.get(known).operators()));
            boolean isOperator = FIXES.contains(definer)
                    || (!definer.isEmpty() && token.kind() == Token.Kind.STRING && in.peek(0) != '(');
            known = isOperator && token.value() instanceof Symbol name ? with(known, name.name) : known;
            definer = definerAfter(token, definer);
        }
        return known * OPENERS.length();
    }

    /** LISP has no keywords, so only its comments are coloured. */
    private static int scanLisp(String line, Style[] styles) {
        Matcher code = BEFORE_LISP_COMMENT.matcher(line);
        if (code.lookingAt()) {
            Arrays.fill(styles, code.end() - 1, line.length(), Style.COMMENT);
        }
        return line.toUpperCase(Locale.ROOT).matches("(#\\.)?\\(CGOL\\).*") ? START : IN_LISP;
    }

    private Token scan(int known, TextInput in) {
        return vocabularies.get(known).scanner().scan(in);
    }

    /**
     * Returns the defining word that is in force after a token, such as {@code infix}, or the empty string if there is
     * none.
     */
    private static String definerAfter(Token token, String definer) {
        if (definer.isEmpty()) {
            return FIXES.contains(token.name()) || token.is("DEFINE") || token.is("NEWTOK") || token.is("DELIM")
                    ? token.name()
                    : "";
        }
        return FIXES.contains(definer) || token.is(";") || token.ends() ? "" : definer;
    }

    /** The number of the vocabulary that has one more operator. */
    private int with(int known, String operator) {
        if (vocabularies.size() == MAX_VOCABULARIES
                || vocabularies.get(known).operators().size() == MAX_OPERATORS) {
            return known;
        }
        Set<String> operators = new HashSet<>(vocabularies.get(known).operators());
        operators.add(operator);
        return numbers.computeIfAbsent(operators, unused -> {
            Scanner scanner = Scanner.detached();
            operators.forEach(scanner::addToken);
            vocabularies.add(new Vocabulary(operators, scanner));
            return vocabularies.size() - 1;
        });
    }

    private static Style style(Token token, Set<String> operators) {
        if (operators.contains(token.name()) && !token.name().isEmpty()) {
            return Style.RELATION;
        }
        return switch (token.kind()) {
            case COMMENT -> Style.COMMENT;
            case NUMBER, STRING -> Style.LITERAL;
            default -> KEYWORDS.contains(token.name().toLowerCase(Locale.ROOT)) ? Style.KEYWORD : Style.PLAIN;
        };
    }

    /** Returns the insides of the comments of a whole text. */
    static List<String> comments(String text) {
        Scanner scanner = Scanner.detached();
        TextInput in = new TextInput(new Source("", text, Folder.current()));
        List<String> comments = new ArrayList<>();
        for (Token token = scanner.scan(in); token.kind() != Token.Kind.END; token = scanner.scan(in)) {
            if (token.kind() == Token.Kind.COMMENT) {
                comments.add(text.substring(token.start() + 1, token.end() - 1));
            }
        }
        return comments;
    }
}
