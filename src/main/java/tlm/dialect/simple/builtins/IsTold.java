package tlm.dialect.simple.builtins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tlm.dialect.simple.compile.Goals;
import tlm.dialect.simple.compile.Modules;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Item;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.term.Int;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;

/** The relation {@code is-told}, which asks the user, and asks again each time that the search comes back. */
record IsTold(Devices devices, Modules modules, Place place) implements Primitive.Body {
    // The meanings of a reply: true with more answers to come, true for the last time, or false.
    private static final Term MORE = Int.of(2);
    private static final Term LAST = Int.of(1);
    private static final Term NO = Int.of(0);

    Goal goal(Pattern question, Pattern.Variable mark, Pattern.Variable reply) {
        Goal last = Goals.all(new Goal.Cut(mark), new Goal.Same(reply, new Pattern.Constant(LAST)));
        return Goals.all(
                new Goal.Mark(mark, false),
                new Goal.Repeat(),
                Goals.invoke(Primitive.withEffects(Builtin.IS_TOLD.word, this), question, reply),
                new Goal.IfElse(new Goal.Same(reply, new Pattern.Constant(MORE)), Goal.SUCCEED, last));
    }

    @Override
    public boolean run(Machine machine, Term[] args) {
        List<Var> unknowns = new ArrayList<>();
        String prompt = new AnswerFormatter(machine, place, unknowns).spread(args[0], null) + " ? ";
        devices.console().freshLine();
        List<Item> reply = devices.keyboard().ask(prompt, place, items -> checked(items, unknowns.size()));
        Terms terms = new Terms(machine);
        for (int i = 1; i < reply.size(); i++) {
            machine.unify(unknowns.get(i - 1), terms.term(reply.get(i), modules.current()));
        }
        return machine.unify(
                args[1],
                switch (firstWord(reply)) {
                    case "no" -> NO;
                    case "ans" -> MORE;
                    default -> LAST;
                });
    }

    private List<Item> checked(List<Item> reply, int unknowns) {
        boolean isValid =
                switch (firstWord(reply)) {
                    case "yes", "no" -> reply.size() == 1;
                    case "ans", "just" -> reply.size() == unknowns + 1;
                    default -> false;
                };
        if (!isValid) {
            String values = unknowns == 1 ? "one value" : unknowns + " values";
            throw new DiagnosticException(
                    place,
                    unknowns == 0
                            ? "Please reply yes or no."
                            : "Please reply no, or ans with " + values + ", or just with the last.");
        }
        return reply;
    }

    private static String firstWord(List<Item> items) {
        return !items.isEmpty() && items.get(0) instanceof Item.Word word
                ? word.text().toLowerCase(Locale.ROOT)
                : "";
    }
}
