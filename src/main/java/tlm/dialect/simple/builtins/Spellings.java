package tlm.dialect.simple.builtins;

import java.util.List;
import java.util.stream.IntStream;
import tlm.dialect.simple.compile.Modules;
import tlm.dialect.simple.syntax.Builtin;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Primitive;

/** STRINGOF and CHAROF, which take constants apart and put them together. */
record Spellings(Builtin builtin, Place place, Modules modules) implements Primitive.Body {
    @Override
    public boolean run(Machine machine, Term[] args) {
        machine.checkLimits();
        Term x = args[0].deref();
        Term y = args[1].deref();
        return builtin == Builtin.CHAROF ? character(machine, x, y) : string(machine, x, y);
    }

    private boolean string(Machine machine, Term list, Term word) {
        if (Kind.NAME.includes(word)) {
            List<Atom> characters = ((Atom) word)
                    .name()
                    .codePoints()
                    .mapToObj(c -> modules.current().atom(Character.toString(c)))
                    .toList();
            return machine.unify(list, Lists.of(characters, Atom.NIL));
        }
        Lists.Parts parts = Lists.parts(list);
        if (word instanceof Var
                && (parts.end() instanceof Var || parts.items().stream().anyMatch(Var.class::isInstance))) {
            throw builtin.tooManyVariables(place);
        }
        int[] codes = parts.items().stream().mapToInt(Spellings::codeOf).toArray();
        return parts.isProper()
                && IntStream.of(codes).allMatch(code -> code >= 0)
                && machine.unify(word, modules.current().atom(new String(codes, 0, codes.length)));
    }

    private boolean character(Machine machine, Term character, Term code) {
        if (!(character instanceof Var)) {
            int first = character instanceof Atom atom && atom != Atom.NIL
                    ? atom.name().codePoints().findFirst().orElse(-1)
                    : codeOf(character);
            return first >= 0 && machine.unify(code, Int.of(first));
        } else if (code instanceof Var) {
            throw builtin.tooManyVariables(place);
        }
        return code instanceof Int number
                && number.value >= 0
                && number.value <= Character.MAX_CODE_POINT
                && Character.getType((int) number.value) != Character.SURROGATE
                && machine.unify(character, modules.current().atom(Character.toString((int) number.value)));
    }

    /** Returns the code of a one-character constant or of a digit, and otherwise -1. */
    private static int codeOf(Term term) {
        String text = term instanceof Atom || term instanceof Int ? AnswerFormatter.constant(term, null) : "";
        return text.codePointCount(0, text.length()) == 1 ? text.codePointAt(0) : -1;
    }
}
