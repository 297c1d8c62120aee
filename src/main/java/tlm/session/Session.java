package tlm.session;

import tlm.vm.Control;

/**
 * A loaded program and the questions put to it. Mistakes are reported to the console, and the session outlives them.
 * Loading and asking recurse as deep as the text nests, so they belong in a {@link Job}.
 */
public interface Session {
    /** Replaces the program. If the text has errors, it returns false and the program stays as it was. */
    boolean load(Source program, Control control);

    /** Answers on the console; false if there was an error. */
    boolean ask(Source question, Control control);

    /** What to show when asking for a question. */
    String prompt();

    /** False if the text is the start of a question that goes on in the next line. */
    boolean isComplete(String question);

    /** Lists the program's bytecode on the console. */
    void disassemble();
}
