package tlm.dialect.simple.correct;

import java.util.List;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;

/** Finds the conditions of a sentence or a command, so that a slip can be looked for in each. */
final class Parts {
    static final String[] COMMANDS = {"which", "all", "one", "does", "is", "add", "delete"};

    private Parts() {}

    /** Applies a rewrite to the conclusion, and to each condition that holds no others. */
    static Rewrite<Surroundings> eachAtom(Rewrite<Surroundings> rewrite) {
        return Rewrite.inEach(Parts::atoms, rewrite);
    }

    /** Applies a rewrite to all the conditions of a rule or a question together. */
    static Rewrite<Surroundings> body(Rewrite<Surroundings> rewrite) {
        return Rewrite.inEach(Parts::bodies, rewrite);
    }

    static List<Phrase> atoms(Phrase entry) {
        return atomsIn(withoutCommand(entry));
    }

    /** Returns the atoms without the conclusion. */
    static List<Phrase> conditions(Phrase entry) {
        return bodies(entry).stream().flatMap(body -> atomsIn(body).stream()).toList();
    }

    private static List<Phrase> bodies(Phrase entry) {
        Phrase inside = withoutCommand(entry);
        return entry.matches("which|all|one|does|is ( #inside+ )")
                ? List.of(inside)
                : inside.match("#conclusion+ if #body+").map(rule -> rule.get("body")).stream()
                        .toList();
    }

    static Phrase withoutCommand(Phrase entry) {
        return entry.match("which|all|one ( #query+ )")
                .map(command -> withoutPattern(command.get("query")))
                .or(() -> entry.match("does|is|add|delete ( #inside+ )").map(command -> command.get("inside")))
                .orElse(entry);
    }

    private static Phrase withoutPattern(Phrase query) {
        return query.match("#pattern+ : #conditions+")
                .or(() -> query.match("#pattern #conditions*"))
                .map(match -> match.get("conditions"))
                .orElse(query);
    }

    private static List<Phrase> atomsIn(Phrase conditions) {
        return conditions.split("if", "and", "&", "either", "or", "forall", "then").stream()
                .flatMap(part -> atomsInOne(part).stream())
                .toList();
    }

    private static List<Phrase> atomsInOne(Phrase condition) {
        if (condition.startsWith("not", "!") && condition.size() > 1) {
            return atomsInOne(condition.from(1));
        } else if (condition.matches("( #inside+ )")) {
            return atomsIn(condition.unbracketed());
        }
        return condition
                .match("#first Is-All|isall|For-All|ForAll ( #query+ )")
                .map(match -> atomsIn(withoutPattern(match.get("query"))))
                .orElse(condition.isEmpty() ? List.of() : List.of(condition));
    }
}
