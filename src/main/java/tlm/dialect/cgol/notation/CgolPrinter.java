package tlm.dialect.cgol.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.LispPrinter;
import tlm.dialect.cgol.data.Shapes;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.library.LispArray;
import tlm.dialect.cgol.library.Status;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * CGOLPRINT. It uses a construct only for a form that the construct would read back as, and brackets only where they
 * matter.
 */
public final class CgolPrinter {
    /**
     * The binding power of a side that ends in a bracket or keyword, so that no neighbouring operator can take an
     * operand from it.
     */
    static final int CLOSED = Integer.MAX_VALUE;

    /** The surroundings of an expression: the binding power of the operator on its left, and the token on its right. */
    record Context(int power, String follower) {
        static final Context FREE = new Context(0, "");

        Context within(int rightPower) {
            return new Context(rightPower, follower);
        }
    }

    /**
     * One way to write a form.
     *
     * @param tokens the tokens that it uses, between spaces; each must still have its standard meaning
     * @param takes the tokens that would be read as part of it if they came next, whatever their binding power
     */
    record Construct(String tokens, int left, int right, List<String> takes, Function<Context, Layout> layout) {}

    final Lisp lisp;
    private final Parser parser;
    private final Syntax syntax;
    private final Statements statements = new Statements(this);
    private int depth;

    public CgolPrinter(Parser parser) {
        this.parser = parser;
        lisp = parser.lisp;
        syntax = parser.syntax;
    }

    public String print(Term form) {
        depth = 0;
        return layout(form, Context.FREE).render();
    }

    Layout layout(Term form, int power, String follower) {
        return layout(form, new Context(power, follower));
    }

    Layout layout(Term form, Context context) {
        lisp.evaluator.tick();
        List<Term> items = form instanceof Cons ? Shapes.items(form).orElse(List.of()) : List.of();
        if (items.isEmpty()) {
            boolean isName = form == Atom.NIL || (form instanceof Symbol symbol && !symbol.isString());
            return Layout.of(isName ? name(form, true) : literal(form));
        } else if (++depth > 4 * Source.MAX_NESTING) {
            throw LispError.of("CGOLPRINT: the form is circular, or nested too deeply, which is the limit");
        }
        List<Term> args = Forms.rest(items, 1);
        Construct it = Stream.concat(operators(form, Forms.head(form), args), statements.constructs(items.get(0), args))
                .filter(each -> Arrays.stream(each.tokens().split(" ", -1)).allMatch(syntax::isStandard))
                .findFirst()
                .orElseGet(() -> closed("(", around -> called(items.get(0), "(", args, ")")));
        Layout layout = needsBrackets(it, context)
                ? Layout.of("(", it.layout().apply(Context.FREE), ")")
                : it.layout().apply(context);
        depth--;
        return layout;
    }

    private boolean needsBrackets(Construct it, Context context) {
        long pull =
                syntax.find(lisp.intern(context.follower()), Syntax.Role.LBP) instanceof Int power ? power.value : 0;
        return it.left() <= context.power() || it.right() < pull || it.takes().contains(context.follower());
    }

    private String literal(Term term) {
        if (term instanceof Symbol it && it.isString() && isSpelt(it.meaning)) {
            return string(it);
        }
        String text = lisp.exact(term);
        return Character.isDigit(text.charAt(0)) && lisp.base("BASE") == 10 ? text : "!" + text;
    }

    /**
     * Spells a symbol, with {@code #} before it if it would otherwise be read as an operator or take a bare argument.
     */
    String name(Term term, boolean isVariable) {
        Symbol symbol = lisp.asSymbol(term);
        if (!isSpelt(term)) {
            return "!" + lisp.exact(term);
        }
        StringBuilder text = new StringBuilder();
        symbol.name.codePoints().forEach(c -> {
            boolean isPlain = syntax.scanner.isLetter(c)
                    && Character.toUpperCase(c) == c
                    && !(text.isEmpty() && Character.isDigit(c));
            int small = Character.toUpperCase(Character.toLowerCase(c)) == c ? Character.toLowerCase(c) : c;
            text.append(isPlain ? "" : "?").appendCodePoint(isPlain ? small : c);
        });
        boolean hasMeaning = (text.indexOf("?") < 0
                        && (syntax.hasAny(term) || symbol.name.equals("DITTO") || symbol.name.equals("WHEN")))
                || (isVariable && lisp.isUnary(symbol));
        return (hasMeaning ? "#" : "") + text;
    }

    /** False for a symbol that can be written only in LISP's notation. */
    static boolean isSpelt(Term term) {
        return !(term instanceof Symbol symbol)
                || (!symbol.name.isEmpty() && !symbol.isString() && LispPrinter.isWritable(symbol.name));
    }

    static String string(Term symbol) {
        return "\""
                + (symbol instanceof Symbol it ? it.name : "NIL")
                        .replace("\"", "\"\"")
                        .replace("?$", "??$") + "\"";
    }

    static Construct closed(String tokens, Function<Context, Layout> layout) {
        return new Construct(tokens, CLOSED, CLOSED, List.of(), layout);
    }

    private Layout called(Term function, String open, List<Term> args, String close) {
        return Layout.of(
                function instanceof Symbol ? name(function, false) : layout(function, Operators.CALL - 1, "("),
                commas(open, args, close));
    }

    private Layout commas(String open, List<Term> forms, String close) {
        Layout layout = Layout.of(open);
        for (int i = 0; i < forms.size(); i++) {
            layout.add(i == 0 ? new Object[0] : new Object[] {",", Layout.SOFT})
                    .add(layout(forms.get(i), 0, i < forms.size() - 1 ? "," : ""));
        }
        return layout.add(close);
    }

    private Stream<Construct> operators(Term form, String head, List<Term> args) {
        Stream<Construct> infixes = Infix.TABLE.stream()
                .filter(it -> !it.operands(head, args).isEmpty())
                .map(it -> infix(it, it.operands(head, args)));
        Construct other = args.size() == 1 ? unary(Forms.car(form), args.get(0)) : null;
        return Stream.of(infixes, Stream.ofNullable(other), Stream.ofNullable(special(head, args)))
                .flatMap(each -> each);
    }

    private Construct infix(Infix it, List<Term> operands) {
        List<String> takes = it.shape() == Infix.Shape.CHAIN ? List.of(it.token()) : List.of();
        return new Construct(it.token(), it.left(), it.right(), takes, context -> {
            Layout layout = Layout.of(layout(operands.get(0), context.power(), it.token()));
            for (int i = 1; i < operands.size(); i++) {
                layout.add(
                        " " + it.token().toLowerCase(Locale.ROOT),
                        Layout.SOFT,
                        layout(operands.get(i), it.right(), i < operands.size() - 1 ? it.token() : context.follower()));
            }
            return layout;
        });
    }

    private @Nullable Construct unary(Term function, Term arg) {
        String head = function instanceof Symbol symbol ? symbol.name : "";
        Integer power = Infix.PREFIXES.get(head);
        if (power != null || head.equals("MINUS")) {
            return prefix(power == null ? "-" : head, power == null ? 20 : power, arg);
        } else if (head.equals("QUOTE")) {
            return closed("'", context -> quotation(arg));
        } else if (head.equals("ABS")) {
            return closed("|", context -> {
                Layout inside = layout(arg, 19, "|");
                // A bar would be part of an atom in LISP notation.
                return inside.render().contains("!")
                        ? called(function, "(", List.of(arg), ")")
                        : Layout.of("|", inside, "|");
            });
        }
        boolean isBare = function instanceof Symbol symbol
                && symbol.function instanceof Subr
                && lisp.isUnary(symbol)
                && parser.barePower(symbol) == Parser.UNARY
                && name(symbol, false).matches("\\w+");
        if (!isBare) {
            return null;
        }
        return closed("(", context -> {
            Construct bare = prefix(head, Parser.UNARY, arg);
            boolean isSimple = arg instanceof Symbol
                    || (Forms.head(arg).matches("C[AD]+R")
                            && Shapes.args(arg, Forms.head(arg), 1).isPresent());
            return isSimple && !needsBrackets(bare, context)
                    ? bare.layout().apply(context)
                    : called(function, "(", List.of(arg), ")");
        });
    }

    private Construct prefix(String token, int power, Term arg) {
        return new Construct(token, CLOSED, power, List.of(), context -> {
            Layout operand = layout(arg, context.within(power));
            boolean isTight = token.equals("-") && !operand.start().startsWith("#");
            return Layout.of(token.toLowerCase(Locale.ROOT) + (isTight ? "" : " "), operand);
        });
    }

    private Layout quotation(Term quoted) {
        if (!isSpelt(quoted)) {
            return Layout.of("!'" + lisp.exact(quoted));
        } else if (quoted instanceof Symbol) {
            return Layout.of(name(quoted, true).matches("\\w+") ? "'" + name(quoted, true) + "'" : string(quoted));
        }
        return quoted instanceof Cons && Shapes.lambda(quoted).isEmpty()
                ? Layout.of("!'" + lisp.exact(quoted))
                : Layout.of("'", layout(quoted, Context.FREE), "'");
    }

    private @Nullable Construct special(String head, List<Term> args) {
        Term function = args.isEmpty()
                ? Atom.NIL
                : Shapes.args(args.get(0), "FUNCTION", 1)
                        .map(parts -> parts.get(0))
                        .orElse(Atom.NIL);
        return switch (head + (head.equals("LIST") || head.equals("MAPCAR") ? "" : args.size())) {
            case "LIST" -> closed("[", context -> commas("[", args, "]"));
            case "MAPCAR" ->
                function instanceof Symbol
                        ? closed("[", context -> called(function, "[", Forms.rest(args, 1), "]"))
                        : null;
            case "APPLY2" ->
                function == Atom.NIL ? null : closed("{", context -> called(function, "{", Forms.rest(args, 1), "}"));
            case "TERPRI0" ->
                new Construct("NEWLINE", CLOSED, Operators.CALL - 1, List.of(), context -> Layout.of("newline"));
            case "TO3" -> range(args);
            case "SETQ2" ->
                args.get(0) instanceof Symbol it
                                && !Status.SETTINGS.contains(it.name)
                                && !(it.function instanceof LispArray)
                        ? assignment(args.get(0), args.get(1))
                        : null;
            case "RPLACA2", "RPLACD2" ->
                assignment(lisp.form(head.equals("RPLACA") ? "CAR" : "CDR", args.get(0)), args.get(1));
            case "PUTPROP3" -> assignment(lisp.form("GET", args.get(0), args.get(2)), args.get(1));
            case "STORE2" ->
                args.get(0) instanceof Cons && !Forms.head(args.get(0)).matches("GET|CAR|CDR|PLIST|ARG")
                        ? assignment(args.get(0), args.get(1))
                        : null;
            default -> null;
        };
    }

    private Construct range(List<Term> args) {
        boolean steps = !args.get(2).equals(Int.of(1));
        return new Construct("TO BY", 18, 18, steps ? List.of() : List.of("BY"), context -> {
            Layout layout = Layout.of(
                    layout(args.get(0), context.power(), "TO"),
                    " to ",
                    layout(args.get(1), 18, steps ? "BY" : context.follower()));
            return steps ? layout.add(" by ", layout(args.get(2), context.within(18))) : layout;
        });
    }

    private Construct assignment(Term target, Term value) {
        return new Construct(
                ":=",
                Parser.UNARY,
                1,
                List.of(),
                context -> Layout.of(
                        layout(target, context.power(), ":="),
                        " :=",
                        Layout.INDENTED,
                        layout(value, context.within(1))));
    }
}
