package tlm.cli;

/** The statuses that the commands end with. */
final class ExitStatus {
    /** Also when the answer is no. */
    static final int OK = 0;

    /** An error in the program, or a limit met. */
    static final int ERROR = 1;

    static final int USAGE = 2;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
