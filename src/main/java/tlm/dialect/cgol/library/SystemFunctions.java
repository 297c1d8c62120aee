package tlm.dialect.cgol.library;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Flonum;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.runtime.FileName;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.dialect.cgol.runtime.LispFile;
import tlm.dialect.cgol.runtime.Streams;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;

/** Opening and closing files, and the clock. */
final class SystemFunctions {
    /** A sleep looks this often, in milliseconds, whether it has been stopped. */
    private static final long NAP = 20;

    private final Lisp lisp;
    private final Streams streams;
    private final long start = System.nanoTime();

    SystemFunctions(Lisp lisp) {
        this.lisp = lisp;
        streams = lisp.streams;
    }

    void define() {
        oldStyle("UREAD", 1, name -> streams.beginInput(name.toRead(streams.folder)));
        oldStyle("UWRITE", 0, name -> streams.beginOutput());
        oldStyle("UFILE", 1, name -> streams.endOutput(name.toWrite(streams.folder)));
        lisp.shadowable("OPEN", 1, 2, args -> open(args[0], args.length > 1 ? args[1] : Atom.NIL));
        lisp.shadowable("CLOSE", 1, 1, args -> close(args[0]));
        lisp.shadowable("PROBEF", 1, 1, args -> probe(FileName.of(lisp, args[0]).toRead(streams.folder)));
        // No page ever ends here, and there is no image to save, so these have nothing to do.
        lisp.shadowable("ENDPAGEFN", 1, 2, args -> args.length > 1 ? args[1] : Atom.NIL);
        lisp.shadowable("SUSPEND", 0, 2, args -> lisp.truth(true));
        lisp.shadowable("ALARMCLOCK", 2, 2, args -> switchOff(args[1]));
        lisp.shadowable("FILEP", 1, 1, args -> lisp.truth(args[0] instanceof LispFile));
        lisp.shadowable(
                "LISTEN",
                0,
                1,
                args -> Int.of(streams.input(streams.terminal).rest().toString().isBlank() ? 0 : 1));
        lisp.shadowable("SLEEP", 1, 1, args -> sleep(Arithmetic.real(args[0])));
        lisp.define("RUNTIME", 0, 0, args -> Int.of((System.nanoTime() - start) / 1000));
        lisp.define("TIME", 0, 0, args -> new Flonum(seconds()));
        Stream.of("ALLOC", "GC").forEach(name -> lisp.define(name, 0, 1, args -> Atom.NIL));
    }

    private void oldStyle(String name, int least, Consumer<FileName> action) {
        lisp.define(name, least, Subr.ANY, words -> {
            action.accept(FileName.of(lisp, Forms.list(words)));
            return Forms.list(words);
        });
    }

    /** The options are a word or a list of words. */
    private Term open(Term designator, Term options) {
        List<Term> words = options instanceof Cons ? Forms.items(options) : List.of(options);
        Predicate<String> has = word -> words.contains(lisp.symbol(word));
        FileName named = FileName.of(lisp, designator);
        String name = named.toRead(streams.folder);
        if (has.test("TTY") || Forms.is(designator, "TTY:")) {
            return streams.terminal;
        } else if (has.test("APPEND")) {
            return streams.openOutput(
                    name, streams.folder.has(name) ? streams.read(name).text() : "");
        }
        return has.test("OUT") || has.test("PRINT")
                ? streams.openOutput(named.toWrite(streams.folder), "")
                : streams.openInput(name);
    }

    private Term probe(String name) {
        return streams.folder.has(name) ? FileName.trueName(lisp, name) : Atom.NIL;
    }

    /** A timer is switched off by NIL, or by a time below zero. */
    private static Term switchOff(Term time) {
        if (time != Atom.NIL && Arithmetic.real(time) >= 0) {
            throw LispError.inCallee("a timer belonged to MACLISP, and is missing here; it can only be switched off");
        }
        return Atom.NIL;
    }

    private Term close(Term file) {
        if (!(file instanceof LispFile it)) {
            throw LispError.isNot(file, "a file");
        }
        streams.close(it);
        return lisp.truth(true);
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private Term sleep(double duration) {
        for (double end = seconds() + duration; seconds() < end; ) {
            lisp.evaluator.checkLimits();
            LockSupport.parkNanos(NAP * 1_000_000);
        }
        return lisp.truth(true);
    }
}
