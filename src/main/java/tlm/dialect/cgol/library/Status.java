package tlm.dialect.cgol.library;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;

/** STATUS and SSTATUS, which get their arguments unevaluated, and the functions that only tuned the real system. */
public final class Status {
    /** The settings that are kept but have no effect. Each lives in the variable of its name, and CGOL's {@code :=} sets it. */
    public static final Set<String> SETTINGS =
            Set.of("TOPLEVEL", "BREAKLEVEL", "TTYREAD", "TTYSCAN", "TTYINT", "GCTIME", "WHO2", "WHO3");

    /** The words for which STATUS truthfully answers NIL here. */
    private static final Set<String> ABSENT =
            Set.of("JCL", "LINMODE", "TERPRI", "HACTRN", "GCWHO", "WHO1", "FLUSH", "UUOLINKS", "DIVOV", "+", "_");

    private static final int HEIGHT = 24;

    private final Lisp lisp;
    private final Set<String> warned = new HashSet<>();

    Status(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        lisp.symbol("*STATUS").function = new Subr("STATUS", 0, Subr.ANY, args -> status(List.of(args)));
        lisp.symbol("*SSTATUS").function = new Subr("SSTATUS", 0, Subr.ANY, args -> set(List.of(args)));
        for (String name : List.of("NOUUO", "NOINTERRUPT", "CLEAR-INPUT", "FORCE-OUTPUT")) {
            lisp.shadowable(name, 0, 1, args -> Atom.NIL);
        }
        for (String name : List.of("*RSET", "*NOPOINT")) {
            lisp.shadowable(
                    name, 0, 1, args -> lisp.symbol(name).value = lisp.truth(args.length > 0 && args[0] != Atom.NIL));
        }
    }

    private Term status(List<Term> args) {
        String topic = args.isEmpty() ? "" : lisp.asSymbol(args.get(0)).name;
        return switch (topic) {
            case "FEATURE", "FEATURES", "FEATUR" ->
                args.size() > 1
                        ? lisp.truth(hasFeature(args.get(1)))
                        : Forms.list(lisp.features.stream().map(lisp::intern).toList());
            case "NOFEATURE" -> lisp.truth(args.size() > 1 && !hasFeature(args.get(1)));
            case "TTY" -> Forms.list(Int.of(0), Int.of(0), Int.of(0));
            case "MACRO" -> args.size() > 1 ? SyntaxFunctions.macroOf(lisp, character(args.get(1))) : Atom.NIL;
            case "TTYSIZE" -> new Cons(Int.of(HEIGHT), Int.of(lisp.streams.terminal.width));
            case "DATE", "DAYTIME", "DOW" -> calendar(topic, LocalDateTime.now(ZoneId.systemDefault()));
            case "UNAME", "USERID", "XUNAME", "UDIR" -> lisp.symbol("USER");
            case "JNAME", "SUBSYS" -> lisp.symbol("LISP");
            case "LISPVERSION", "OPSYSTEM", "OPSYS", "SITE" -> lisp.symbol("TLM");
            default -> SETTINGS.contains(topic) ? setting(topic) : unknown(topic);
        };
    }

    private boolean hasFeature(Term name) {
        return lisp.features.contains(lisp.asSymbol(name).name);
    }

    private Term calendar(String topic, LocalDateTime now) {
        return switch (topic) {
            case "DATE" ->
                Forms.list(Int.of(now.getYear() - 1900L), Int.of(now.getMonthValue()), Int.of(now.getDayOfMonth()));
            case "DAYTIME" -> Forms.list(Int.of(now.getHour()), Int.of(now.getMinute()), Int.of(now.getSecond()));
            default -> lisp.symbol(now.getDayOfWeek().name());
        };
    }

    private Term setting(String name) {
        return Objects.requireNonNullElse(lisp.symbol(name).value, name.equals("GCTIME") ? Int.of(0) : Atom.NIL);
    }

    private Term unknown(String topic) {
        if (!ABSENT.contains(topic) && warned.add(topic)) {
            lisp.streams.console.report(Diagnostic.warning(
                    lisp.here(), "STATUS knows nothing of " + Excerpt.of(topic) + ", and gives NIL"));
        }
        return Atom.NIL;
    }

    /** A setting that means nothing here is ignored. */
    private Term set(List<Term> args) {
        String topic = args.size() < 2 ? "" : lisp.asSymbol(args.get(0)).name;
        if (topic.equals("FEATURE") || topic.equals("NOFEATURE")) {
            String feature = lisp.asSymbol(args.get(1)).name;
            lisp.features.remove(feature);
            lisp.features.addAll(topic.equals("FEATURE") ? List.of(feature) : List.of());
            return args.get(1);
        } else if (topic.equals("MACRO") && args.size() > 2) {
            return SyntaxFunctions.set(
                    lisp,
                    character(args.get(1)),
                    lisp.symbol(args.size() > 3 ? "SPLICING" : "MACRO"),
                    evaluated(args.get(2)));
        }
        if (!SETTINGS.contains(topic)) {
            return Atom.NIL;
        }
        Term value = evaluated(args.get(args.size() - 1));
        lisp.symbol(topic).value = value;
        return value;
    }

    /** Reads an argument that names a character. A character stands for itself, and any other form is evaluated. */
    private Term character(Term written) {
        return written instanceof Cons ? evaluated(written) : written;
    }

    private Term evaluated(Term form) {
        return lisp.evaluate(form, lisp.here());
    }
}
