package tlm.dialect.logos.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tlm.dialect.logos.syntax.Token.Kind;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** The tokens of one sentence, and a parser's place among them. The last is its end. */
final class Tokens {

    private final Source source;
    private final List<Token> tokens = new ArrayList<>();

    /** Maps the position of each opening round bracket to that of its closing one. */
    private final Map<Integer, Integer> closers = new HashMap<>();

    private int position;
    private int nesting;

    Tokens(Source source, Lexer lexer, int from, Cancellation cancellation) {
        this.source = source;
        Deque<Integer> open = new ArrayDeque<>();
        Token token = lexer.next(from);
        for (; token.kind() != Kind.END && !token.endsSentence(); token = lexer.next(token.end())) {
            cancellation.check();
            if (token.is("(")) {
                open.push(tokens.size());
            } else if (token.is(")") && !open.isEmpty()) {
                closers.put(open.pop(), tokens.size());
            }
            tokens.add(token);
        }
        tokens.add(token);
    }

    Token last() {
        return tokens.get(tokens.size() - 1);
    }

    boolean isAtEnd() {
        return position == tokens.size() - 1;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    /** The token after the bracket that closes the next token. */
    Token afterBrackets() {
        return peek(closers.getOrDefault(position, tokens.size()) + 1 - position);
    }

    Token advance() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean match(String spelling) {
        boolean matches = peek().is(spelling) && !isAtEnd();
        if (matches) {
            position++;
        }
        return matches;
    }

    void close(String bracket, Token opening) {
        if (!match(bracket)) {
            throw isAtEnd()
                    ? new DiagnosticException(
                            place(opening), "this " + opening.text() + " is never closed: it needs a " + bracket)
                    : unexpected("a " + bracket);
        }
    }

    <T> T nested(Supplier<T> part) {
        deepen(1);
        T result = part.get();
        deepen(-1);
        return result;
    }

    /** Counts levels of nesting against the limit. A chain of operators counts too, as it makes a deep tree. */
    void deepen(int levels) {
        nesting += levels;
        if (nesting > Source.MAX_NESTING) {
            throw new DiagnosticException(here(), Source.TOO_DEEP);
        }
    }

    Place here() {
        return place(peek());
    }

    Place place(Token token) {
        return new Place(source, token.start());
    }

    /** The place just after the previous token. */
    Place gap() {
        return position == 0 ? here() : after(tokens.get(position - 1));
    }

    Place after(Token token) {
        return new Place(source, token.end());
    }

    /** The place just after the sentence's last token, not counting its terminator. */
    Place end() {
        return after(tokens.get(tokens.size() - 2));
    }

    boolean isOnNewLine() {
        return source.text().substring(gap().offset(), peek().start()).contains("\n");
    }

    DiagnosticException unexpected(String wanted) {
        Token token = peek();
        if (token.kind() == Kind.BAD || token.kind() == Kind.OPEN_COMMENT) {
            return new DiagnosticException(here(), token.text());
        } else if (token.kind() == Kind.END) {
            return new DiagnosticException(gap(), "expected " + wanted + ", but the text ends here");
        }
        return new DiagnosticException(here(), "expected " + wanted + ", but found '" + Excerpt.of(token.text()) + "'");
    }
}
