package tlm.dialect.language;

import java.util.Arrays;
import tlm.session.Colouring;
import tlm.session.Lexing;

/** Colours a line with the lexer. A quote that is left open ends with its line, as it usually should have. */
final class LanguageColouring implements Colouring {

    @Override
    public int scan(String line, int state, Style[] styles) {
        int at = Lexing.beginColouring(line, state, styles);
        if (at < 0) {
            return Lexing.IN_COMMENT;
        }
        Lexer lexer = new Lexer(line);
        TokenKind before = TokenKind.END;
        for (Token token = lexer.next(at); token.kind() != TokenKind.END; token = lexer.next(token.end())) {
            if (token.kind() == TokenKind.UNCLOSED_COMMENT) {
                return Lexing.IN_COMMENT;
            }
            Arrays.fill(styles, token.start(), token.end(), style(token, before));
            before = token.kind();
        }
        return START;
    }

    private static Style style(Token token, TokenKind before) {
        return switch (token.kind() == TokenKind.FUNCTOR ? before : token.kind()) {
            case AT -> Style.RELATION;
            case BANG -> Style.TYPE;
            default -> ownStyle(token);
        };
    }

    private static Style ownStyle(Token token) {
        return switch (token.kind()) {
            case VARIABLE, DUMMYVAR -> Style.VARIABLE;
            case LITERAL -> Style.LITERAL;
            default -> token.problem() == null && token.kind().spelling.startsWith("$") ? Style.KEYWORD : Style.PLAIN;
        };
    }
}
