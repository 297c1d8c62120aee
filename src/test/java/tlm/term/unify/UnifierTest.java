package tlm.term.unify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Quote;
import tlm.term.Struct;
import tlm.term.Symbols;
import tlm.term.Term;
import tlm.term.Var;

class UnifierTest {
    private final Symbols symbols = new Symbols();
    private final Atom a = symbols.atom("a");
    private final Atom b = symbols.atom("b");
    private final List<Var> bound = new ArrayList<>();
    private final Unifier unifier = new Unifier(this::bind, () -> {});

    private boolean bind(Var variable, Term value) {
        variable.value = value;
        return bound.add(variable);
    }

    private Struct f(Term... args) {
        return new Struct(symbols.functor("f", args.length), args);
    }

    private Term nested(int depth, Term innermost) {
        Term term = innermost;
        for (int i = 0; i < depth; i++) {
            term = i % 2 == 0 ? f(term, a) : new Cons(term, Atom.NIL);
        }
        return term;
    }

    private Term ring(Term... items) {
        Var end = new Var(0);
        end.value = Lists.of(List.of(items), end);
        return end;
    }

    @Test
    void aRepeatedVariableTakesOneValue() {
        Var x = new Var(0);
        Var y = new Var(1);
        assertThat(unifier.unify(f(x, x), f(a, y))).isTrue();
        assertThat(y.deref()).isSameAs(a);
        Var z = new Var(0);
        assertThat(unifier.unify(f(z, z), f(a, b))).isFalse();
    }

    @Test
    void namesAritiesAndKindsMustAgree() {
        assertThat(unifier.unify(f(a), f(a, a))).isFalse();
        assertThat(unifier.unify(f(a, b), new Cons(a, b))).isFalse();
        assertThat(unifier.unify(new Quote("a"), a)).isFalse();
        assertThat(unifier.unify(f(a, a, a, a, a), f(a, a, a, a, b))).isFalse();
        assertThat(unifier.unify(f(Int.of(1 << 20), new Quote("a")), f(Int.of(1 << 20), new Quote("a"))))
                .isTrue();
    }

    @Test
    void ofTwoVariablesTheYoungerIsBound() {
        Var old = new Var(1);
        Var young = new Var(2);
        assertThat(unifier.unify(old, young)).isTrue();
        assertThat(bound).containsExactly(young);
    }

    @Test
    void comparingBindsNothing() {
        Var x = new Var(0);
        assertThat(unifier.same(f(x, a), f(x, a))).isTrue();
        assertThat(unifier.same(f(x), f(a))).isFalse();
        assertThat(bound).isEmpty();
    }

    @Test
    void aBinderMayRefuse() {
        assertThat(new Unifier((variable, value) -> false, () -> {}).unify(f(new Var(0)), f(a)))
                .isFalse();
    }

    @Test
    void depthNeedsNoJavaStack() {
        Var x = new Var(0);
        assertThat(unifier.unify(nested(500_000, x), nested(500_000, b))).isTrue();
        assertThat(x.deref()).isSameAs(b);
        assertThat(unifier.unify(nested(500_000, a), nested(500_000, b))).isFalse();
    }

    @Test
    void aFailureLeavesNothingOverForTheNextWalk() {
        assertThat(unifier.unify(f(nested(100, a), a), f(nested(100, b), b))).isFalse();
        assertThat(unifier.unify(nested(100, a), nested(100, a))).isTrue();
    }

    @Test
    void cyclicTermsAreEqualIfTheyUnfoldAlike() {
        assertThat(unifier.same(ring(a, b), ring(a, b, a, b))).isTrue();
        assertThat(unifier.same(ring(a, b), ring(a, b, a))).isFalse();
    }

    @Test
    void aLongWalkCanBeStopped() {
        Unifier stopping = new Unifier(this::bind, () -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> stopping.same(nested(10_000, a), nested(10_000, a)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aCopyHasNewVariablesAndOutlastsTheBindings() {
        Var x = new Var(0);
        Var y = new Var(0);
        Var fresh = new Var(1);
        y.value = a;
        Term copy = new Copier(() -> {}).copy(nested(100_000, f(x, y, x)), variable -> fresh);
        y.value = null;
        assertThat(unifier.same(copy, nested(100_000, f(fresh, a, fresh)))).isTrue();
    }

    @Test
    void aCopyOfACyclicTermEnds() {
        assertThat(unifier.same(new Copier(() -> {}).copy(ring(a, f(b)), variable -> variable), ring(a, f(b))))
                .isTrue();
    }
}
