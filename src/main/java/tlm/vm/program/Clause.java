package tlm.vm.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.bytecode.Code;
import tlm.vm.compile.ClauseCompiler;
import tlm.vm.ir.Goal;
import tlm.vm.ir.IndexKey;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Precondition;

/** A compiled rule or fact, with the keys by which a call selects it. */
public final class Clause {
    private static final long[] NO_KEYS = {};

    /** The key of each argument. A row keeps none, since it has the arguments themselves. */
    private final long[] keys;

    private Filter[] filters;

    public final Procedure owner;
    public final Site site;

    /**
     * The arguments of a fact without variables; null for any other clause. Large tables hold little else, and a row is
     * matched without code, which it gets only if a listing or the translator asks.
     */
    public final Term @Nullable [] row;

    /** Set when the clause is removed. Calls that have already begun skip it. */
    public boolean isErased;

    /** Orders the clauses of a procedure. Ordinals rise, but may have gaps and be negative. */
    long ordinal;

    private @Nullable Code code;
    private @Nullable ResumePoint resumePoint;

    Clause(Procedure owner, Site site, List<Pattern> head, List<Precondition> preconditions, Goal body) {
        this.owner = owner;
        this.site = site;
        row = body instanceof Goal.All all && all.goals().isEmpty() ? constants(head) : null;
        keys = row == null ? new long[head.size()] : NO_KEYS;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = IndexKey.of(head.get(i));
        }
        code = row == null ? ClauseCompiler.compile(owner, site, head, body) : null;
        filters = row == null ? Filters.of(head, preconditions) : Filters.NONE;
        if (code != null) {
            owner.registers = Math.max(owner.registers, Math.min(code.registers, Procedure.MAX_REGISTERS));
        }
    }

    public long key(int position) {
        return row == null ? keys[position] : IndexKey.of(row[position]);
    }

    /** The key that the clause demands of an argument or of a part of one, or {@link IndexKey#ANY}. */
    long keyAt(int[] path) {
        if (row != null) {
            return IndexKey.of(Filter.Place.follow(path, row).deref());
        }
        return path.length == 1 && keys[path[0]] != IndexKey.ANY ? keys[path[0]] : Filter.keyAt(filters, path);
    }

    /** What the clause asks of a call beyond the keys of its arguments. */
    public Filter[] filters() {
        return row == null ? filters : Filters.of(row);
    }

    boolean hasFilters() {
        for (int i = 0; row != null && i < row.length; i++) {
            if (row[i].isCompound()) {
                return true;
            }
        }
        return filters.length > 0;
    }

    /** The words of its bytecode. A row has none until it is asked for, so those are estimated. */
    int size() {
        return row == null ? code().words.length : 3 * row.length + 1;
    }

    private static Term @Nullable [] constants(List<Pattern> head) {
        Term[] values = new Term[head.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(head.get(i) instanceof Pattern.Constant constant)) {
                return null;
            }
            values[i] = constant.value();
        }
        return values;
    }

    public Code code() {
        if (code == null) {
            List<Pattern> head = new ArrayList<>();
            for (Term value : requireNonNull(row)) {
                head.add(new Pattern.Constant(value));
            }
            code = ClauseCompiler.compile(owner, site, head, Goal.SUCCEED);
        }
        return code;
    }

    /** Exchanges the code and the filters with those of a clause that has the same head. */
    void exchange(Clause other) {
        Code ownCode = code();
        Filter[] ownFilters = filters;

        code = other.code();
        filters = other.filters;
        other.code = ownCode;
        other.filters = ownFilters;
        resumePoint = null;
        owner.noteExchange();
    }

    public ResumePoint resumePoint() {
        if (resumePoint == null) {
            resumePoint = ResumePoint.start(code(), owner.arity());
        }
        return resumePoint;
    }

    /** False if the clause certainly fails for these arguments. */
    boolean admits(Term[] args) {
        if (row != null) {
            return !isErased && rowAdmits(row, args, IndexKey.DEPTH);
        }
        return !isErased && headAdmits(args) && (filters.length == 0 || Filter.admit(filters, args));
    }

    private static boolean rowAdmits(Term[] row, Term[] args, int levels) {
        for (int i = 0; i < row.length; i++) {
            if (!IndexKey.mayMatch(args[i], row[i], levels)) {
                return false;
            }
        }
        return true;
    }

    /** False if the key of some argument differs from the head's. */
    boolean headAdmits(Term[] args) {
        if (row != null) {
            return rowAdmits(row, args, 1);
        }
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] != IndexKey.ANY) {
                long key = IndexKey.of(args[i].deref());
                if (key != keys[i] && key != IndexKey.ANY) {
                    return false;
                }
            }
        }
        return true;
    }
}
