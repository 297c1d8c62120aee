package tlm.dialect.cgol.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Subr;
import tlm.vm.functional.Symbol;

/** The one list of special forms, with the number of arguments that each takes. {@link SpecialForms} lowers them. */
enum SpecialForm {
    QUOTE(1, 1, "QUOTE FUNCTION"),
    FUNARG(1, 1, "*FUNCTION"),
    LAMBDA(0, Subr.ANY, "LAMBDA"),
    COMMENT(0, Subr.ANY, "COMMENT DECLARE SPECIAL HERALD GCTWA"),
    STATUS(0, Subr.ANY, "STATUS"),
    SSTATUS(0, Subr.ANY, "SSTATUS"),
    PROGN(0, Subr.ANY, "PROGN"),
    PROG2(2, Subr.ANY, "PROG2"),
    SETQ(0, Subr.ANY, "SETQ"),
    COND(0, Subr.ANY, "COND"),
    AND(0, Subr.ANY, "AND"),
    OR(0, Subr.ANY, "OR"),
    PROG(1, Subr.ANY, "PROG"),
    DO(2, Subr.ANY, "DO"),
    GO(1, 1, "GO"),
    CATCH(1, 2, "CATCH"),
    STAR_CATCH(2, Subr.ANY, "*CATCH"),
    THROW(1, 2, "THROW"),
    ERRSET(1, 2, "ERRSET"),
    DEFUN(0, Subr.ANY, "DEFUN"),
    DEFPROP(3, 3, "DEFPROP"),
    ARRAY(2, Subr.ANY, "ARRAY"),
    SIGNP(2, 2, "SIGNP"),
    PROGV(2, Subr.ANY, "PROGV"),
    SUBRCALL(2, Subr.ANY, "SUBRCALL LSUBRCALL ARRAYCALL"),
    STORE(2, 2, "STORE"),
    /** A built-in function that is given its arguments unevaluated. */
    FSUBR(0, Subr.ANY, "UREAD UWRITE UFILE FASLOAD TRACE UNTRACE GRINDEF"),
    // The rest came with the later MACLISP.
    UNWIND_PROTECT(1, Subr.ANY, "UNWIND-PROTECT"),
    PSETQ(0, Subr.ANY, "PSETQ"),
    LET(1, Subr.ANY, "LET"),
    LET_STAR(1, Subr.ANY, "LET*"),
    // DerivedForms rewrites these as other forms.
    IF(2, Subr.ANY, "IF"),
    WHEN(1, Subr.ANY, "WHEN"),
    UNLESS(1, Subr.ANY, "UNLESS"),
    CASEQ(1, Subr.ANY, "CASEQ SELECTQ"),
    SETF(2, Subr.ANY, "SETF"),
    DESETQ(2, Subr.ANY, "DESETQ"),
    DOTIMES(1, Subr.ANY, "DOTIMES"),
    DOLIST(1, Subr.ANY, "DOLIST"),
    PUSH(2, 2, "PUSH"),
    POP(1, 2, "POP"),
    DEFVAR(1, 3, "DEFVAR"),
    EVAL_WHEN(1, Subr.ANY, "EVAL-WHEN"),
    DEFMACRO(2, Subr.ANY, "DEFMACRO"),
    MACRO(2, Subr.ANY, "MACRO");

    private static final Map<String, SpecialForm> BY_NAME = new HashMap<>();

    static {
        for (SpecialForm form : values()) {
            for (String name : form.names.split(" ", -1)) {
                BY_NAME.put(name, form);
            }
        }
    }

    private final int min;
    private final int max;
    /** The names that it goes by, with spaces between. */
    private final String names;

    SpecialForm(int min, int max, String names) {
        this.min = min;
        this.max = max;
        this.names = names;
    }

    /** Returns null if no special form has the symbol's name. */
    static @Nullable SpecialForm of(Symbol symbol) {
        return BY_NAME.get(symbol.name);
    }

    /** True for a form of the later MACLISP. An older program may use its name for a variable that holds a function. */
    boolean isShadowable() {
        return compareTo(UNWIND_PROTECT) >= 0;
    }

    void checkCount(Symbol name, int count) {
        if (count < min || count > max) {
            throw Subr.wrongCount(name.name, min, max, count);
        }
    }
}
