package tlm.vm.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.term.Functor;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.JitCompiler;
import tlm.vm.Site;
import tlm.vm.Translatable;
import tlm.vm.Workload;
import tlm.vm.bytecode.Assembler;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.CallStub;
import tlm.vm.ir.IndexKey;

/**
 * The clauses of one name and arity, with just-in-time indexes: any argument gets a hash index when a call first arrives
 * with that argument bound. A change of clauses drops the translation, which callers fetch anew at each call.
 */
public final class Procedure extends Translatable<CompiledClauses> {
    public static final int NO_ARGUMENT = -1;

    /** The most registers that a caller provides, beyond any arguments. A clause that needs more makes its own. */
    public static final int MAX_REGISTERS = 32;

    private static final int SAMPLED_CALLS = 200;

    /** The most clauses that are translated as a whole, and so the most that {@link #size} has to count. */
    public static final int MAX_TRANSLATED_CLAUSES = 40;

    /** A larger procedure is first narrowed by an index on one argument, which takes less memory than a tree, and survives changes. */
    private static final int MAX_TREE_CLAUSES = 2048;

    /** If that leaves no more clauses than this, they are simply tested one by one. */
    private static final int MAX_SCANNED = 8;

    public final Functor functor;
    public ClauseList clauses = new ClauseList();

    /** The tree of all the clauses, kept here to save each call a load; null while they have none. */
    private @Nullable DecisionTree tree;

    /** For each argument; null until a call needs it. */
    private final @Nullable ArgumentIndex[] indexes;

    /** Whether some clause has more than a variable at each position; an index on any other would tell nothing. */
    private final boolean[] keyed;

    /** Tells a helper from others of its name; 0 for any other procedure. */
    public final int helper;

    /** True if its calls go through the tables of a complete search. It is not translated as a whole then. */
    public boolean isTabled;

    /** The argument that the procedure recurses on structurally, or {@link #NO_ARGUMENT}. A call that binds it needs no table. */
    public int recursionArgument = NO_ARGUMENT;

    public boolean isLibrary;

    /** The length of the array that the interpreter passes to it, which holds the arguments and serves as the registers. */
    public int registers;

    /** True if it runs in supervised searches, where both tiers must count the same steps. */
    public final boolean isSupervised;

    /** The positions at which a sampled call had a value, as bits; and the number of calls still to be sampled. */
    private int boundPositions;

    private int samplesLeft = SAMPLED_CALLS;

    private boolean fair;
    private @Nullable ResumePoint caller;

    /** The clauses that have been removed since the indexes were last dropped. */
    private int removals;

    /** What translated code calls while the procedure has no translation of its own. */
    public final CompiledClauses callStub = new CallStub(this);

    public Procedure(Functor functor, int helper) {
        this(functor, helper, false);
    }

    Procedure(Functor functor, int helper, boolean isSupervised) {
        this.isSupervised = isSupervised;
        this.functor = functor;
        this.helper = helper;
        indexes = new ArgumentIndex[functor.arity()];
        keyed = new boolean[functor.arity()];
        registers = functor.arity();
    }

    public String name() {
        return functor.name();
    }

    public int arity() {
        return functor.arity();
    }

    /** In a supervised search, a clause of a fair procedure that never ends does not hide the next. */
    public void setFair(boolean fair) {
        this.fair = fair;
    }

    public boolean isFair() {
        return fair;
    }

    /** Says that the procedure is built into the language, and needs no table. */
    public void markAsLibrary() {
        isLibrary = true;
    }

    public void setTabled(boolean tabled) {
        if (tabled && !isTabled) {
            forgetTranslation();
        }
        isTabled = tabled;
    }

    /** The sites of the clauses whose heads might unify with these arguments, in order. */
    public List<Site> sitesAdmitting(Term[] args) {
        return byHeadKey(args).live().stream()
                .filter(clause -> clause.headAdmits(args))
                .map(clause -> clause.site)
                .toList();
    }

    /** The code for a frame that calls this procedure with the terms that the frame has saved. */
    public ResumePoint caller() {
        if (caller == null) {
            Assembler out = new Assembler();
            out.emit(Op.EXECUTE, out.link(this))
                    .counted(IntStream.range(0, arity())
                            .map(i -> Operand.of(Operand.VALUE, i))
                            .toArray());
            caller = ResumePoint.start(out.finish(arity(), null, null), arity());
        }
        return caller;
    }

    /** The result may be a view, which is valid only until the clauses change. */
    public List<Clause> clauses() {
        return clauses.live();
    }

    public int clauseCount() {
        return clauses.size;
    }

    /** Counts a call, and returns the translated code or null. A tabled procedure is never translated as a whole. */
    public @Nullable CompiledClauses use(MachineState state, Term[] args) {
        if (samplesLeft > 0) {
            sample(args);
        }
        return isTabled ? null : use(state.jit, state.workload);
    }

    /** True if its clauses are translated one by one, since it cannot be translated as a whole. */
    public boolean isTranslatedByClause() {
        return isTabled || isRefused();
    }

    /** Of a large procedure it counts only the first clauses, and no rows, since those of a large table never get code. */
    @Override
    public int size() {
        int words = 0;
        for (int i = clauses.first; i < Math.min(clauses.end, clauses.first + MAX_TRANSLATED_CLAUSES); i++) {
            words += clauses.size > MAX_TRANSLATED_CLAUSES && clauses.clauses[i].row != null
                    ? 0
                    : clauses.clauses[i].size();
        }
        return words;
    }

    @Override
    protected Supplier<@Nullable CompiledClauses> prepare(JitCompiler jit) {
        return jit.prepare(this);
    }

    @Override
    protected void translateCallees(JitCompiler jit, Workload workload) {
        for (int i = clauses.first; i < Math.min(clauses.end, clauses.first + MAX_TRANSLATED_CLAUSES); i++) {
            if (clauses.clauses[i].row == null) {
                translateCallees(clauses.clauses[i].code(), jit, workload);
            }
        }
    }

    static void translateCallees(Code code, JitCompiler jit, Workload workload) {
        for (Object link : code.links) {
            if (link instanceof Procedure callee && !callee.isTabled) {
                callee.translateIfWarm(jit, workload);
            }
        }
    }

    /** Notes the modes of an interpreted call, until {@link #resultPosition} has been asked for. */
    private void sample(Term[] args) {
        samplesLeft--;
        for (int i = 0; i < arity() && i < CompiledClauses.WIDE; i++) {
            boundPositions |= args[i].deref() instanceof Var ? 0 : 1 << i;
        }
    }

    /**
     * The argument that translated code may return without a variable, or {@link #NO_ARGUMENT}. It is the last that the first calls all left
     * unbound. Any choice is correct, but it must never change.
     */
    public int resultPosition() {
        samplesLeft = 0;
        if (isSupervised || arity() > CompiledClauses.WIDE) {
            return NO_ARGUMENT;
        }
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(~boundPositions & ((1 << arity()) - 1));
    }

    /** The site of the first clause; null if there is none. */
    public @Nullable Site site() {
        return clauses.size == 0 ? null : clauses.clauses[clauses.first].site;
    }

    /** Starts a new, empty list. Calls that have begun keep the old one. */
    void clear() {
        clauses = new ClauseList();
        dropIndexes();
        noteChange();
    }

    private void noteChange() {
        tree = null;
        forgetTranslation();
    }

    private void dropIndexes() {
        Arrays.fill(indexes, null);
        removals = 0;
    }

    /**
     * Inserts a clause at a position, or last if that is past the end. Any position but the two ends takes time in
     * proportion to the clauses.
     */
    void insert(int position, Clause clause) {
        if (position >= clauses.size) {
            clause.ordinal = clauses.size == 0 ? 0 : clauses.clauses[clauses.end - 1].ordinal + 1;
            add(clause, ClauseList::addLast);
        } else if (position == 0) {
            clause.ordinal = clauses.clauses[clauses.first].ordinal - 1;
            add(clause, ClauseList::addFirst);
        } else {
            List<Clause> all = new ArrayList<>(clauses());
            all.add(position, clause);
            clear();
            all.forEach(each -> insert(clauses.size, each));
        }
    }

    private void add(Clause clause, BiConsumer<ClauseList, Clause> adder) {
        noteChange();
        adder.accept(clauses, clause);
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] |= clause.key(i) != IndexKey.ANY;
            ArgumentIndex index = indexes[i];
            if (index != null) {
                index.add(clause, adder);
            }
        }
    }

    void remove(Clause clause) {
        noteChange();
        clause.isErased = true;
        clauses.noteErased();
        // An index keeps the keys of removed clauses. It is rebuilt once there have been enough removals to pay for
        // that.
        if (++removals > clauses.size) {
            dropIndexes();
        }
        for (ArgumentIndex index : indexes) {
            if (index != null) {
                index.noteErased(clause);
            }
        }
    }

    /** Takes note that a clause has another body, and so other filters. */
    void noteExchange() {
        clauses.dropTree();
        dropIndexes();
        noteChange();
    }

    /** The clauses that a call must try. Some may still not admit it, unless the list says that it is prefiltered. */
    public ClauseList candidates(Term[] args) {
        return tree == null ? withoutTree(args) : tree.select(args);
    }

    private ClauseList withoutTree(Term[] args) {
        if (clauses.size <= MAX_TREE_CLAUSES) {
            tree = clauses.tree(keyed.length);
        }
        ClauseList selected = byHeadKey(args);
        DecisionTree rest = selected.size > MAX_SCANNED ? selected.tree(keyed.length) : null;
        return rest == null ? selected : rest.select(args);
    }

    /** The shortest list of clauses that the key of any one bound argument selects. */
    public ClauseList byHeadKey(Term[] args) {
        ClauseList best = clauses;
        for (int i = 0; i < keyed.length && best.size > 1; i++) {
            long key = keyed[i] ? IndexKey.of(args[i].deref()) : IndexKey.ANY;
            if (key != IndexKey.ANY) {
                ClauseList selected = index(i).lookup(key);
                best = selected.size < best.size ? selected : best;
            }
        }
        return best;
    }

    private ArgumentIndex index(int position) {
        ArgumentIndex index = indexes[position];
        if (index == null) {
            index = new ArgumentIndex(position, clauses);
            indexes[position] = index;
        }
        return index;
    }

    @Override
    public String toString() {
        return helper == 0 ? functor.toString() : name() + "#" + helper + "/" + arity();
    }
}
