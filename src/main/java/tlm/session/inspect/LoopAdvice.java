package tlm.session.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import tlm.session.Console;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.term.Struct;
import tlm.vm.Cancellation;
import tlm.vm.Site;
import tlm.vm.debug.LoopFinder;
import tlm.vm.debug.Probes;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.program.Program;

/**
 * Explains a search that reached its limit because a rule goes round in a circle.
 *
 * @param places gives the place of a clause's site
 * @param wording words a call, on the machine that found it
 */
record LoopAdvice(
        Settings settings,
        Program program,
        Function<Site, Optional<Place>> places,
        BiFunction<Machine, Struct, String> wording) {
    /** The second run may take this many steps, which is usually well under a second. */
    private static final long MAX_STEPS = 1_000_000;

    /** Reports a loop, if the search was stopped for taking too long and has one. */
    void reportIfGivenUp(Goal question, Console console, Cancellation cancellation) {
        if (cancellation.isGivenUp()) {
            find(question, cancellation::setRunning).ifPresent(console::report);
        }
    }

    /** Returns an error at the rule that repeats a call, if one is found. */
    private Optional<Diagnostic> find(Goal question, Consumer<String> culprit) {
        if (settings.needProbes()) {
            // Probes would hide which calls are last in their rules.
            Probes.strip(program);
        }
        Cancellation budget = new Cancellation();
        budget.stopAfter(MAX_STEPS);
        Machine machine = new Machine(List.of(), question, budget, settings.runtime());
        Optional<LoopFinder.Loop> found = LoopFinder.find(machine, question, program);
        // The relation that was running at the limit is often just a table of facts, so the loop is blamed in its
        // place.
        found.ifPresent(loop -> culprit.accept(loop.calls().get(0).functor.name()));
        return found.flatMap(
                loop -> Optional.ofNullable(loop.rule()).flatMap(places).map(place -> error(loop, place, machine)));
    }

    private Diagnostic error(LoopFinder.Loop loop, Place place, Machine machine) {
        List<String> worded = loop.calls().stream()
                .map(call -> Excerpt.of(wording.apply(machine, call)))
                .toList();
        String calls = worded.get(0) + " calls " + String.join(", which calls ", worded.subList(1, worded.size()));
        String reorder = loop.isLeftRecursive()
                ? "move the call to the end of the rule, after a condition that makes progress"
                : "give the facts a name of their own, so that the rule calls them and not itself";
        return Diagnostic.error(place, "this rule calls itself and gets no nearer: " + calls + ", and so on for ever")
                .withNote("Either " + reorder + ", or use --complete (Options > Complete search).");
    }

    /** Returns an error about the memory, with the place and the advice of a loop if there is one. */
    Diagnostic explain(Diagnostic outOfMemory, Goal question) {
        return find(question, name -> {})
                .map(loop -> Diagnostic.error(
                                loop.place().line() == outOfMemory.place().line() ? outOfMemory.place() : loop.place(),
                                outOfMemory.message())
                        .withNote("T" + loop.explanation().substring(1)))
                .orElse(outOfMemory);
    }
}
