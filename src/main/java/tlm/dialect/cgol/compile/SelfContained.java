package tlm.dialect.cgol.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Term;
import tlm.vm.functional.Expr;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Symbol;

/**
 * Tells whether a macro's expansion depends only on its form: it and all that it calls use no variable but their own,
 * and no built-in that reads or changes anything but lists. In doubt the answer is no, which costs only speed.
 */
final class SelfContained {
    /** The built-ins that are harmless here, besides the pure ones. A macro may well change the form that it is given. */
    private static final Set<String> HARMLESS = Set.of(
            ("GENSYM DISPLACE RPLACA RPLACD NCONC NREVERSE NRECONC SUBST SUBLIS LIST* XCONS NTH NTHCDR IMPLODE MAKNAM"
                            + " EXPLODE EXPLODEC INTERN GETCHAR RETURN *GO *CAR ERROR TYPEP PAIRP LISTP FIXP PROG1 PROG2")
                    .split(" ", -1));

    /** The built-ins that call their first argument. */
    private static final Set<String> CALLERS =
            Set.of("MAPCAR", "MAPC", "MAPCAN", "MAPLIST", "MAP", "MAPCON", "APPLY", "FUNCALL");

    private final Lisp lisp;
    private final Map<Lambda, Boolean> known = new HashMap<>();
    private int definitions;

    SelfContained(Lisp lisp) {
        this.lisp = lisp;
    }

    boolean test(Lambda macro) {
        if (definitions != lisp.functions.definitions()) {
            definitions = lisp.functions.definitions();
            known.clear();
        }
        // Lowering its body may meet a call of this same macro.
        if (known.putIfAbsent(macro, false) == null) {
            known.put(macro, new Walk().admits(macro, Set.of(lisp.symbol("T"))));
        }
        return known.getOrDefault(macro, false);
    }

    private static Set<Symbol> with(Set<Symbol> bound, List<Symbol> more) {
        return Stream.concat(bound.stream(), more.stream()).collect(Collectors.toSet());
    }

    /** Returns the parts of an expression that binds, sets and calls nothing itself. */
    private static List<Expr> partsOf(Expr expr) {
        if (expr instanceof Expr.If choice) {
            return List.of(choice.test(), choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Or or) {
            return List.of(or.first(), or.second());
        } else if (expr instanceof Expr.Until loop) {
            return List.of(loop.test(), loop.body());
        } else if (expr instanceof Expr.Catch block) {
            return Stream.concat(Stream.of(block.tag()), block.segments().stream())
                    .toList();
        }
        return expr instanceof Expr.Sequence sequence ? sequence.parts() : List.of();
    }

    /** One search through a macro and the functions that it calls. Each method gets the variables that are bound by then. */
    private final class Walk {
        private final Set<Lambda> seen = new HashSet<>();

        boolean admits(Lambda function, Set<Symbol> bound) {
            return !seen.add(function) || admits(function.expression(), with(bound, List.of(function.parameters)));
        }

        private boolean admits(Expr expr, Set<Symbol> bound) {
            if (expr instanceof Expr.Variable variable) {
                return bound.contains(variable.symbol());
            } else if (expr instanceof Expr.Let let) {
                return all(let.values(), bound) && admits(let.body(), with(bound, let.symbols()));
            } else if (expr instanceof Expr.Assign assign) {
                return bound.containsAll(assign.symbols()) && all(assign.values(), bound);
            } else if (expr instanceof Expr.Call call) {
                return all(call.args(), bound) && admitsCall(call.function(), call.args(), bound);
            }
            return !(expr instanceof Expr.Apply) && all(partsOf(expr), bound);
        }

        private boolean all(List<Expr> exprs, Set<Symbol> bound) {
            return exprs.stream().allMatch(expr -> admits(expr, bound));
        }

        private boolean admitsCall(Symbol name, List<Expr> args, Set<Symbol> bound) {
            if (name.function instanceof Lambda function) {
                return admits(function, bound);
            }
            if (!(name.function instanceof Subr subr)) {
                return false;
            }
            if (CALLERS.contains(subr.name)) {
                return !args.isEmpty()
                        && args.get(0) instanceof Expr.Constant callee
                        && admitsValue(callee.value(), bound);
            }
            return subr.onlyReads != null || HARMLESS.contains(subr.name) || subr.name.matches("C[AD]+R|MEMQ");
        }

        private boolean admitsValue(Term function, Set<Symbol> bound) {
            if (function instanceof Symbol name) {
                return admitsCall(name, List.of(), bound);
            }
            return Forms.head(function).equals("LAMBDA")
                    && lisp.functions.resolve(function) instanceof Lambda lambda
                    && admits(lambda, bound);
        }
    }
}
