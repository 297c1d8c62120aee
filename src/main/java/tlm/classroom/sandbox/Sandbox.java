package tlm.classroom.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.session.Dialect;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Holds one program at a time, and runs it under limits of time, memory and output. */
public interface Sandbox {
    /** The failure of a step whose process has died. */
    String CRASHED = "stopped, as the process that ran it has ended";

    /**
     * A program, with the facts and rules that its checks supply. Its folder should be {@linkplain Folder#sealed sealed}.
     */
    record Program(
            Dialect dialect,
            Source source,
            @Nullable Source facts,
            @Nullable Source rules,
            boolean isHistoric) {}

    /**
     * The console for one step.
     *
     * @param room how many characters it may print
     * @param input the lines that are typed to it
     * @param keepsPrinting false if only its answers count, so that what else it prints is dropped
     */
    record Dialogue(long room, List<String> input, boolean keepsPrinting) {}

    /**
     * What came of loading or of a question.
     *
     * @param printed all its lines
     * @param answered those of them that are answers
     * @param failure why it did not end properly; empty if it did
     * @param error its first error, as the command line words it; empty if it had none
     * @param warnings the first warnings about the program's own text
     * @param advice the note of its error or, if it had none, its first warning in full; empty if there is neither
     * @param isLost true if the program would not stop or has crashed, so that it must be loaded again
     */
    record Outcome(
            List<String> printed,
            List<String> answered,
            String failure,
            String error,
            List<String> warnings,
            String advice,
            boolean isLost) {
        static Outcome failed(String failure, boolean isLost) {
            return new Outcome(List.of(), List.of(), failure, "", List.of(), "", isLost);
        }
    }

    /** Replaces the program. Like {@link #ask}, it throws {@link Stopped} if the caller's own job is stopped. */
    Outcome load(Program program, Dialogue dialogue, Cancellation cancellation);

    Outcome ask(String question, Dialogue dialogue, Cancellation cancellation);
}
