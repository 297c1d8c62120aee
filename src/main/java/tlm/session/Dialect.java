package tlm.session;

import java.util.List;
import java.util.Optional;

/** One of the languages. */
public interface Dialect {
    /** Its name on the command line. */
    String id();

    /** Its name for people. */
    String title();

    /** The extension of its files, in lower case, with the dot. */
    String extension();

    Session open(Console console, Settings settings);

    Colouring colouring();

    /** The pages of the help that explain its keywords and its errors. */
    List<String> helpPages();

    /** The questions that a program keeps in its comments. */
    List<String> keptQuestions(String program);

    /** The comment that keeps a question; none if the question cannot stand in a comment. */
    Optional<String> commentKeeping(String question);
}
