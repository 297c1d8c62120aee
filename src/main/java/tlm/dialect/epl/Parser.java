package tlm.dialect.epl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import tlm.dialect.epl.Lexer.Kind;
import tlm.dialect.epl.Lexer.Token;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Reads sentences, with a method for each level of binding. */
final class Parser {

    private final Source source;
    private final Lexer lexer;
    private final Cancellation cancellation;
    private Token token;
    private int previousEnd;
    private int nesting;

    private Parser(Source source, Cancellation cancellation) {
        this.source = source;
        this.cancellation = cancellation;
        lexer = new Lexer(source.textToLex(Lexing.COMMENT));
        token = lexer.next(0);
    }

    /**
     * Returns the sentences that can be read, and reports the others. In typed text, the last may lack its full stop.
     */
    static List<Node> parse(Source source, boolean isTyped, Diagnostics diagnostics, Cancellation cancellation) {
        Parser parser = new Parser(source, cancellation);
        List<Node> sentences = new ArrayList<>();
        while (parser.token.kind() != Kind.END) {
            try {
                sentences.add(parser.sentence(isTyped));
            } catch (DiagnosticException error) {
                diagnostics.add(error.diagnostic());
                parser.skipSentence();
            }
        }
        return sentences;
    }

    private void skipSentence() {
        nesting = 0;
        while (token.kind() != Kind.END && !match(".")) {
            advance();
        }
    }

    private Node sentence(boolean isTyped) {
        Node sentence = argument();
        if (match(".") || (isTyped && token.kind() == Kind.END)) {
            return sentence;
        } else if (token.kind() == Kind.END
                || (beginsOperand()
                        && source.text().substring(previousEnd, token.start()).contains("\n"))) {
            throw new DiagnosticException(new Place(source, previousEnd), "a full stop is missing here");
        }
        throw token.is(")")
                ? new DiagnosticException(here(), "this ) has no ( before it")
                : unexpected("an operator such as 'and', or a full stop");
    }

    private Node argument() {
        return unchained(Sign.ARGUMENT, implication(), this::implication);
    }

    /** The right side of imp may be an equivalence, but neither side of iff may be an implication. */
    private Node implication() {
        List<Node> operands = new ArrayList<>(List.of(disjunction()));
        Place place = here();
        while (match(Sign.IMP.spelling)) {
            operands.add(disjunction());
        }
        operands.add(unchained(Sign.IFF, operands.remove(operands.size() - 1), this::disjunction));
        return operands.size() == 1 ? operands.get(0) : new Node.Operation(Sign.IMP, operands, place);
    }

    private Node unchained(Sign sign, Node left, Supplier<Node> operand) {
        Place place = here();
        if (!match(sign.spelling)) {
            return left;
        }
        Node operation = new Node.Operation(sign, List.of(left, operand.get()), place);
        if (token.is(sign.spelling) || token.is(Sign.IMP.spelling)) {
            throw new DiagnosticException(
                    here(),
                    sign.spelling + " does not associate: use brackets to show what this " + token.text() + " joins");
        }
        return operation;
    }

    private Node disjunction() {
        return chain(Sign.OR, () -> chain(Sign.AND, this::unary));
    }

    private Node chain(Sign sign, Supplier<Node> operand) {
        Node first = operand.get();
        Place place = here();
        List<Node> operands = new ArrayList<>(List.of(first));
        while (match(sign.spelling)) {
            operands.add(operand.get());
        }
        return operands.size() == 1 ? first : new Node.Operation(sign, operands, place);
    }

    private Node unary() {
        Place place = here();
        for (Sign sign : List.of(Sign.NOT, Sign.PRIMITIVE)) {
            if (match(sign.spelling)) {
                return new Node.Operation(sign, List.of(nested(this::unary)), place);
            }
        }
        Node left = primary();
        // Anywhere else, rule is a primitive like any other.
        if (left.is(Sign.RULE.spelling) && token.is("(")) {
            return new Node.Operation(Sign.RULE, List.of(primary()), place);
        }
        Place operator = here();
        if (!match(Sign.MODELS.spelling)) {
            return left.is(Sign.PAIR) ? fail(left, "a class of models needs /= and a formula after it") : left;
        } else if (!left.is(Sign.PAIR) && !(left instanceof Node.Variable)) {
            return fail(left, "the left side of /= is a class of models, such as ([p],[q])");
        }
        return new Node.Operation(Sign.MODELS, List.of(left, nested(this::unary)), operator);
    }

    private static Node fail(Node node, String message) {
        throw new DiagnosticException(node.place(), message);
    }

    private boolean beginsOperand() {
        return token.kind() == Kind.NAME
                || token.kind() == Kind.VARIABLE
                || token.is("(")
                || token.is("true")
                || token.is("false")
                || token.is("not")
                || token.is("primitive");
    }

    private Node primary() {
        Place place = here();
        if (match("(")) {
            Node inner = nested(() -> token.is("[")
                            || (token.kind() == Kind.VARIABLE
                                    && lexer.next(token.end()).is(","))
                    ? pair(place)
                    : argument());
            close(")", place);
            return inner;
        }
        return leaf(token.is("true") || token.is("false"), "a formula");
    }

    private Node leaf(boolean isConstant, String wanted) {
        if (token.kind() != Kind.NAME && token.kind() != Kind.VARIABLE && !isConstant) {
            throw unexpected(wanted);
        }
        Node leaf = token.kind() == Kind.VARIABLE
                ? new Node.Variable(token.text(), here())
                : new Node.Name(token.text(), here());
        advance();
        return leaf;
    }

    private Node pair(Place place) {
        Node trues = list();
        if (!match(",")) {
            throw unexpected("a comma and the list of false primitives");
        }
        return new Node.Operation(Sign.PAIR, List.of(trues, list()), place);
    }

    private Node list() {
        Place place = here();
        if (token.kind() == Kind.VARIABLE) {
            return leaf(false, "");
        } else if (!match("[")) {
            throw unexpected("a list of primitives");
        }
        List<Node> operands = new ArrayList<>();
        while (operands.isEmpty() ? !token.is("]") : match(",")) {
            operands.add(leaf(false, "a primitive"));
        }
        operands.add(!operands.isEmpty() && match("|") ? nested(this::list) : new Node.Name(Node.Name.EMPTY, place));
        close("]", place);
        return operands.size() == 1 ? operands.get(0) : new Node.Operation(Sign.LIST, operands, place);
    }

    private void close(String bracket, Place opening) {
        if (!match(bracket)) {
            throw token.is(".") || token.kind() == Kind.END
                    ? new DiagnosticException(opening, "this bracket is never closed: it needs a " + bracket)
                    : unexpected(bracket.equals(")") ? "an operator such as 'and', or a )" : "a comma or a ]");
        }
    }

    private Node nested(Supplier<Node> part) {
        nesting++;
        if (nesting > Source.MAX_NESTING) {
            throw new DiagnosticException(here(), Source.TOO_DEEP);
        }
        Node node = part.get();
        nesting--;
        return node;
    }

    private boolean match(String spelling) {
        boolean matches = token.is(spelling);
        if (matches) {
            advance();
        }
        return matches;
    }

    private void advance() {
        cancellation.check();
        previousEnd = token.end();
        token = lexer.next(previousEnd);
    }

    private Place here() {
        return new Place(source, token.start());
    }

    private DiagnosticException unexpected(String wanted) {
        if (token.kind() == Kind.OPEN_COMMENT) {
            return new DiagnosticException(here(), Lexing.OPEN_COMMENT);
        } else if (token.kind() == Kind.END) {
            return new DiagnosticException(
                    new Place(source, previousEnd), "expected " + wanted + ", but the text ends here");
        }
        return new DiagnosticException(here(), "expected " + wanted + ", but found '" + Excerpt.of(token.text()) + "'");
    }
}
