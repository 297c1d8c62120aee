package tlm.dialect.simple;

import java.util.Arrays;
import tlm.session.Colouring;
import tlm.session.Lexing;

/** Colours a line with the lexer. A word is a command only at the start of its line. */
final class SimpleColouring implements Colouring {
    @Override
    public int scan(String line, int state, Style[] styles) {
        int at = Lexing.beginColouring(line, state, styles);
        if (at < 0) {
            return Lexing.IN_COMMENT;
        }
        Lexer lexer = new Lexer(line);
        Token first = lexer.next(at);
        for (Token token = first; token.kind() != Token.Kind.END; token = lexer.next(token.end())) {
            if (token.kind() == Token.Kind.OPEN_COMMENT) {
                return Lexing.IN_COMMENT;
            }
            Arrays.fill(styles, token.start(), token.end(), style(token, token.equals(first)));
        }
        return START;
    }

    private static Style style(Token token, boolean isFirst) {
        return switch (token.kind()) {
            case VARIABLE -> Style.VARIABLE;
            case NUMBER, QUOTED -> Style.LITERAL;
            case WORD -> {
                boolean isKeyword = ConditionParser.isKeyword(token.text())
                        || (isFirst && CommandParser.isCommandWord(token.text()));
                yield isKeyword ? Style.KEYWORD : Builtin.named(token.text()) != null ? Style.RELATION : Style.PLAIN;
            }
            default -> Style.PLAIN;
        };
    }
}
