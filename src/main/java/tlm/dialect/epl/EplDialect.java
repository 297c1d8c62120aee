package tlm.dialect.epl;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tlm.session.Console;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Lexicon;
import tlm.session.Marking;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.source.Colouring;
import tlm.source.Lexing;

/** Extended propositional logic, as Manfred von Thun's paper describes it. */
public final class EplDialect implements Dialect {
    @Override
    public String id() {
        return "epl";
    }

    @Override
    public String title() {
        return "EPL";
    }

    @Override
    public String extension() {
        return ".epl";
    }

    @Override
    public boolean hasPrompt() {
        return true;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TRACE, Feature.DELAY, Feature.TREE, Feature.WHY, Feature.STEP);
    }

    @Override
    public Session open(Console console, Settings settings) {
        return new EplSession(console, settings);
    }

    @Override
    public Colouring colouring() {
        return (line, state, styles) -> {
            Lexer lexer = new Lexer(line);
            return Lexing.colour(line, state, styles, at -> stretch(lexer.next(at)));
        };
    }

    private static Colouring.Stretch stretch(Lexer.Token token) {
        Colouring.Style style =
                switch (token.kind()) {
                    case OPEN_COMMENT -> Colouring.Style.COMMENT;
                    case KEYWORD -> Colouring.Style.KEYWORD;
                    case VARIABLE -> Colouring.Style.VARIABLE;
                    default ->
                        token.is(Sign.MODELS.spelling) || token.is(Sign.ARGUMENT.spelling)
                                ? Colouring.Style.RELATION
                                : Colouring.Style.PLAIN;
                };
        return new Colouring.Stretch(token.start(), token.end(), style);
    }

    @Override
    public List<String> helpPages() {
        return List.of("epl.md");
    }

    @Override
    public String firstSample() {
        return "weather";
    }

    @Override
    public List<String> comments(String program) {
        Lexer lexer = new Lexer(program);
        return Lexing.comments(program, at -> lexer.next(at).end());
    }

    /** Sorts each list of primitives, whose order depends only on how the formula was written. */
    @Override
    public Marking marking() {
        return new Marking() {
            @Override
            public String normalized(String line) {
                return Pattern.compile("(?<=\\[)[^\\[\\]$\\\\]+(?=])")
                        .matcher(line)
                        .replaceAll(list -> Marking.sorted(list.group(), ","));
            }
        };
    }

    /** Returns an empty lexicon, because EPL's rules have no names to list. */
    @Override
    public Lexicon lexicon() {
        return (source, cancellation) -> List.of();
    }
}
