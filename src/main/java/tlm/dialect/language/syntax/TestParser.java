package tlm.dialect.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.term.Term;
import tlm.vm.ir.Kind;

/** Reads tests, and the questions that are made of them. */
public final class TestParser {
    public static final String NO_CUT =
            "There is no cut. To choose one way only, use an <if_else>: { tests -> tests ; tests }.";

    public static final Test.Basis NO_TESTS = new Test.Basis(List.of());

    private final Tokens tokens;
    private final TermParser terms;
    private final IndexParser indexes;

    public TestParser(Tokens tokens) {
        this.tokens = tokens;
        terms = new TermParser(tokens);
        indexes = new IndexParser(tokens);
    }

    public Test.Basis question() {
        tokens.match(TokenKind.IF);
        Test.Basis basis = basis();
        if (tokens.match(TokenKind.PERIOD)) {
            tokens.close(TokenKind.END, "the end of the <question>");
        } else {
            tokens.close(TokenKind.END, basis.tests().isEmpty() ? "a <test>" : "',' or '.'");
        }
        return basis;
    }

    Test.Basis basis() {
        return switch (tokens.peek().kind()) {
            case PERIOD, SEMICOLON, ARROW, CLOSE_PAREN, CLOSE_BRACE, END -> NO_TESTS;
            default -> new Test.Basis(tokens.separated(TokenKind.COMMA, this::test));
        };
    }

    Test.Claim claim() {
        return new Test.Claim(tokens.place(), tokens.functorAfter(TokenKind.AT), terms.arguments());
    }

    private Test test() {
        Place place = tokens.place();
        return switch (tokens.peek().kind()) {
            case AT -> claim();
            case ADD, SUB, MUL, DIV, NEG, LT -> numeric(place);
            case KEY -> new Test.Key(place, operand(terms::term));
            case VAR -> filter(Kind.VARIABLE);
            case NAME -> filterOrEquation(Kind.NAME);
            case NUMBER -> filterOrEquation(Kind.NUMBER);
            case QUOTE -> filterOrEquation(Kind.QUOTE);
            case ASCIICODE -> filterOrEquation(Kind.ASCII_CODE);
            case SCANCODE -> filterOrEquation(Kind.SCAN_CODE);
            case BANG -> cutOrEquation();
            case STAR, TERM -> equation();
            case INDEX_VARIABLE -> equationOrMarkedQuestion();
            case OPEN_BRACE -> isAtDomainspec() ? equation() : ifElse();
            case OPEN_PAREN -> cond();
            case REPEAT -> repeatUntil();
            case NON -> non();
            case GET -> operand(() -> new Test.Get(place, indexAndColon(), terms.term()));
            case SHOW -> new Test.Show(place, operand(this::indexed), false);
            case EXPAND -> new Test.Show(place, operand(this::indexed), true);
            case MAKE -> operand(this::make);
            case NL, YES, ZAP, PAUSE, NO_PAUSE, TRACE, NO_TRACE ->
                new Test.Keyword(place, tokens.advance().kind());
            default -> throw tokens.expected("a <test>", adviceOnMissingTest());
        };
    }

    private String adviceOnMissingTest() {
        Token token = tokens.peek();
        boolean isWord = token.kind() == TokenKind.FUNCTOR;
        if (isWord && TokenKind.keyword("$" + token.word()) != null) {
            return "A <keyword> begins with '$', as in $" + token.word() + ", and a <claim> with '@'.";
        } else if (isWord
                && List.of(TokenKind.OPEN_PAREN, TokenKind.COMMA, TokenKind.PERIOD, TokenKind.END)
                        .contains(tokens.after(token).kind())) {
            return "A <claim> begins with '@', as in @" + Excerpt.of(token.word()) + ".";
        }
        boolean isEqualizer =
                token.kind() == TokenKind.OPEN_BRACKET || tokens.after(token).kind() == TokenKind.EQUALS;
        return isEqualizer ? "An <equalizer> begins with an <index>, as in {$name}:X=Y." : "";
    }

    /** Skips the keyword, and reads what stands in the parentheses after it. */
    private <T> T operand(Supplier<T> inside) {
        tokens.advance();
        tokens.consume(TokenKind.OPEN_PAREN);
        T result = inside.get();
        tokens.consume(TokenKind.CLOSE_PAREN);
        return result;
    }

    private Test numeric(Place place) {
        Numerics numeric = Numerics.of(tokens.advance().kind());
        if (!tokens.check(TokenKind.OPEN_PAREN)) {
            throw tokens.expected("'('");
        }
        return new Test.Numeric(place, numeric, terms.arguments());
    }

    private Test filterOrEquation(Kind kind) {
        return tokens.after(tokens.peek()).kind() == TokenKind.OPEN_PAREN ? filter(kind) : equation();
    }

    private Test filter(Kind kind) {
        return new Test.Filter(tokens.peek().kind(), kind, operand(terms::term));
    }

    /**
     * Tells a domainspec from an if_else, which also begins with a brace. Only the colon after the closing brace marks
     * it for sure. The first token or two nearly always tell sooner, which spares nested if_elses a scan for each
     * level.
     */
    private boolean isAtDomainspec() {
        Token first = tokens.after(tokens.peek());
        if (Typespec.Port.of(first.kind()) != null) {
            TokenKind second = tokens.after(first).kind();
            return second != TokenKind.OPEN_PAREN && second != TokenKind.COLON;
        }
        return switch (first.kind()) {
            case FUNCTOR, LITERAL, CLOSE_BRACE -> !hasArrowBeforeClosing(first);
            default -> false;
        };
    }

    private boolean hasArrowBeforeClosing(Token first) {
        int open = 1;
        for (Token token = first; open > 0 && token.kind() != TokenKind.END; token = tokens.after(token)) {
            if (token.kind() == TokenKind.ARROW
                    || token.kind() == TokenKind.PERIOD
                    || token.kind() == TokenKind.COLON) {
                return token.kind() == TokenKind.ARROW;
            }
            if (token.kind() == TokenKind.OPEN_BRACE) {
                open++;
            } else if (token.kind() == TokenKind.CLOSE_BRACE) {
                open--;
            }
        }
        return false;
    }

    private Test cutOrEquation() {
        TokenKind next = tokens.after(tokens.peek()).kind();
        if (next == TokenKind.COMMA || next == TokenKind.PERIOD) {
            throw tokens.expected("a <test>", NO_CUT);
        }
        return equation();
    }

    private Test equationOrMarkedQuestion() {
        if (tokens.after(tokens.peek()).kind() != TokenKind.COLON) {
            throw new DiagnosticException(tokens.place(), Lexer.unexpected('?'));
        }
        return equation();
    }

    private Test equation() {
        Index index = indexAndColon();
        TermNode left = terms.term();
        tokens.close(TokenKind.EQUALS, "'=' or '=='");
        boolean unifies = !tokens.match(TokenKind.EQUALS);
        return new Test.Equation(index, left, terms.term(), unifies);
    }

    private Test ifElse() {
        tokens.consume(TokenKind.OPEN_BRACE);
        Test.Basis condition = basisBefore(TokenKind.ARROW);
        Test.Basis then = basisBefore(TokenKind.SEMICOLON);
        return new Test.IfElse(condition, then, basisBefore(TokenKind.CLOSE_BRACE));
    }

    private Test.Basis basisBefore(TokenKind end) {
        Test.Basis basis = basis();
        if (!tokens.match(end)) {
            throw tokens.expected(
                    "',' or " + end.shown(),
                    "An <if_else> is { tests -> tests ; tests }; any of the three may be empty.");
        }
        return basis;
    }

    private Test.Cond cond() {
        tokens.consume(TokenKind.OPEN_PAREN);
        List<Test.Basis> alternatives = new ArrayList<>();
        do {
            alternatives.add(basis());
        } while (tokens.match(TokenKind.SEMICOLON));
        if (!tokens.match(TokenKind.CLOSE_PAREN)) {
            throw tokens.expected(
                    "',' or ';' or ')'", tokens.check(TokenKind.ARROW) ? "An <if_else> stands in braces." : "");
        }
        return new Test.Cond(alternatives);
    }

    private Test repeatUntil() {
        tokens.consume(TokenKind.REPEAT);
        Test.Cond body = cond();
        tokens.consume(TokenKind.UNTIL);
        return new Test.RepeatUntil(body, cond());
    }

    private Test non() {
        tokens.consume(TokenKind.NON);
        return new Test.Non(tokens.nested(this::test));
    }

    private Test make() {
        Test.Indexed item = new Test.Indexed(indexes.isAtIndex() ? indexAndColon() : null, terms.term());
        tokens.consume(TokenKind.COMMA);
        if (!tokens.check(TokenKind.AT)) {
            throw tokens.expected("a <claim>", "$make takes just one. Other <test>s can go in a <rule> of their own.");
        }
        Test.Claim claim = claim();
        tokens.consume(TokenKind.COMMA);
        return new Test.Make(item, claim, terms.term());
    }

    private Test.Indexed indexed() {
        Term literal = tokens.peek().value();
        if (literal != null) {
            String example = "{" + Typespec.Port.admitting(literal).keyword.spelling + "}:" + Literals.source(literal);
            throw tokens.expected(
                    "an <index>", "Only a <variable> may go without one. Write " + Excerpt.of(example) + ".");
        }
        return new Test.Indexed(tokens.check(TokenKind.VARIABLE) ? null : indexAndColon(), terms.term());
    }

    private Index indexAndColon() {
        Index index = indexes.index();
        tokens.consume(TokenKind.COLON);
        return index;
    }
}
