package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.Spelling;

/** The relations that some sentences are about, and the names that they mention. */
public final class Vocabulary {
    /** A program with more sentences than this was not typed by hand, and is not searched for slips of the pen. */
    public static final int MAX_SENTENCES = 5_000;

    private final Map<String, List<Sentence>> definitions = new LinkedHashMap<>();

    /** Maps each name to the sentences that have it. */
    private final Map<String, Set<Sentence>> mentions = new LinkedHashMap<>();

    private final Set<String> called = new HashSet<>();

    public Vocabulary(List<Sentence> sentences) {
        for (Sentence sentence : sentences) {
            sentence.condition.atoms().forEach(atom -> called.add(atom.name()));
            definitions
                    .computeIfAbsent(sentence.relation(), name -> new ArrayList<>())
                    .add(sentence);
            for (Item.Word name : namesIn(sentence.terms())) {
                mentions.computeIfAbsent(name.text(), text -> new HashSet<>()).add(sentence);
            }
        }
    }

    /** Returns the sentences of a file, with those that its commands add. */
    public static List<Sentence> sentencesOf(List<Command> commands) {
        List<Sentence> sentences = new ArrayList<>();
        for (Command command : commands) {
            if (command instanceof Command.Plain plain) {
                sentences.add(plain.sentence());
            } else if (command instanceof Command.Add add) {
                sentences.add(add.sentence());
            } else if (command instanceof Command.Accept accept && accept.sentences() != null) {
                sentences.addAll(accept.sentences());
            }
        }
        return sentences;
    }

    /** Returns the constants in some terms, at any depth. */
    public static List<Item.Word> namesIn(List<Item> terms) {
        List<Item.Word> names = new ArrayList<>();
        for (Item term : terms) {
            term.forEachLeaf(leaf -> {
                if (leaf instanceof Item.Word word) {
                    names.add(word);
                }
            });
        }
        return names;
    }

    /** Returns the first of x, y, z, x1 and so on that is not among some variables. */
    public static String unusedVariable(Collection<String> used) {
        return Stream.iterate(0, i -> i + 1)
                .map(i -> "xyz".charAt(i % 3) + (i < 3 ? "" : String.valueOf(i / 3)))
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    public Set<String> relations() {
        return definitions.keySet();
    }

    List<Sentence> definition(String relation) {
        return definitions.getOrDefault(relation, List.of());
    }

    /** True if a relation has a sentence about so many things, or is built in and takes them. */
    public boolean takes(String relation, int count) {
        Builtin builtin = Builtin.named(relation);
        if (builtin != null && !definitions.containsKey(relation)) {
            return builtin.rank != Builtin.Rank.COMMAND && builtin.takes(count);
        }
        return definition(relation).stream()
                .anyMatch(sentence -> sentence.conclusion.args().size() == count || sentence.conclusion.tail() != null);
    }

    public boolean isName(String word) {
        return mentions.containsKey(word);
    }

    /** True if some sentence other than one has a name. */
    boolean isNameOutside(String word, Sentence sentence) {
        return mentions.getOrDefault(word, Set.of()).stream().anyMatch(other -> other != sentence);
    }

    /** True if some fact has a name. */
    boolean isNameInFact(String word) {
        return mentions.getOrDefault(word, Set.of()).stream().anyMatch(Sentence::isFact);
    }

    /** Returns the name that a word differs from only in its capitals or, if it is long, in one letter. */
    public Optional<String> nameLike(String word) {
        List<String> others = mentions.keySet().stream()
                .filter(name -> !name.equals(word) && name.length() > 1)
                .toList();
        return Spelling.surelyMeant(word, others)
                .filter(name -> name.equalsIgnoreCase(word) || (word.length() > 4 && !word.matches(".*\\d.*")));
    }

    /** True if some rule has a condition of a relation. */
    boolean isCalled(String relation) {
        return called.contains(relation);
    }

    /** Makes the warning about a name that was probably meant to be another. */
    public static Diagnostic unknownName(Item.Word name, String meant) {
        String difference = meant.equalsIgnoreCase(name.text()) ? ", and capitals matter." : ".";
        return Diagnostic.warning(
                name.place(),
                "No fact has the name " + Excerpt.of(name.text()) + ". There is " + Excerpt.of(meant) + difference);
    }
}
