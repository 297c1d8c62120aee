package tlm.dialect.language.correct;

import static tlm.source.slips.Rewrite.anywhere;
import static tlm.source.slips.Rewrite.inEach;
import static tlm.source.slips.Rewrite.whole;
import static tlm.source.slips.Slip.guess;
import static tlm.source.slips.Slip.habit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.syntax.TokenKind;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Match;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;
import tlm.source.slips.Slip;

/** The slips in a {@code $topic}, a {@code $map} and the lines around a paragraph. */
final class DeclarationSlips {
    /** The indexes that the types of other languages may stand for. */
    private static final Map<String, List<String>> TYPES = Map.of(
            "int|integer|num|number|real|float", List.of("$number"),
            "string|str|text", List.of("$quote", "$name"),
            "quote", List.of("$quote"),
            "atom|symbol|name|word", List.of("$name"),
            "char|character", List.of("$asciicode"),
            "any|term", List.of("$term"),
            "list", List.of("*$number", "*$name", "*$term"));

    static final List<Slip<Surroundings>> ALL = List.of(
            habit(
                    "a keyword without its mark",
                    "topic @pet($name)",
                    "$topic @pet($name)",
                    declaration(whole(
                            "#keyword:topic|map|para|end_para|use|include #rest*",
                            (match, around) -> "$" + match.whole().text()))),
            habit(
                    "a period after a declaration",
                    "$topic @pet($name).",
                    "$topic @pet($name)",
                    declaration(whole("#declaration+ .|;|:", "#declaration"))),
            habit(
                    "a topic without its mark",
                    "$para pet",
                    "$para @pet",
                    declaration(anywhere(
                            "#keyword:$topic|$para #name:WORD|VARIABLE",
                            (match, around) -> match.text("keyword") + " @" + Topics.functor(match.text("name"))))),
            habit(
                    "arguments after $para",
                    "$para @pet(X)",
                    "$para @pet",
                    whole("$para #name ( #args* )", "$para #name")),
            habit(
                    "a logo without its mark",
                    "$map size -> {big}",
                    "$map !size -> {big}",
                    anywhere(
                            "$map #name:WORD|VARIABLE",
                            (match, around) -> "$map !"
                                    + match.text("name")
                                            .replaceFirst("^[!@]", "")
                                            .toLowerCase(Locale.ROOT))),
            habit(
                    "a map without its arrow",
                    "$map !size = {big}",
                    "$map !size -> {big}",
                    whole("$map #logo =|:|:=|is|=> #index+", "$map #logo -> #index")),
            habit(
                    "commas between the choices of a domainspec",
                    "$map !size -> {big,small}",
                    "$map !size -> {big;small}",
                    declaration(anywhere(
                            "{ #choices+ }",
                            (match, around) ->
                                    match.get("choices").split(",", "|").size() == 1
                                            ? null
                                            : domainspec(match.get("choices"))))),
            guess(
                    "a domainspec without braces",
                    "$map !size -> [big,small]",
                    "$map !size -> {big;small}",
                    whole("$map #logo -> #choices+", DeclarationSlips::inBraces)),
            habit(
                    "a list index in square brackets",
                    "$topic @total([$number])",
                    "$topic @total(*$number)",
                    declaration(anywhere("[ #index ]", "*#index"))),
            habit(
                    "a star after its index",
                    "$topic @total($number*)",
                    "$topic @total(*$number)",
                    declaration(anywhere("#index:WORD * #end:,|)", "*#index#end"))),
            habit(
                    "variables for indexes",
                    "$topic @age(Who,Years)",
                    "$topic @age($name,$number)",
                    whole("$topic #name ( #indexes+ )", DeclarationSlips::fromFirstRule)),
            habit(
                    "a name before an index",
                    "$topic @age(Who:$name)",
                    "$topic @age($name)",
                    declaration(anywhere("#name:VARIABLE|WORD : #index", "#index"))),
            habit(
                    "the types of other languages",
                    "$topic @age(atom,int)",
                    "$topic @age($name,$number)",
                    declaration(inEach(DeclarationSlips::indexWords, DeclarationSlips::indexesFor))));

    private DeclarationSlips() {}

    private static Rewrite<Surroundings> declaration(Rewrite<Surroundings> rewrite) {
        return rewrite.when((sentence, around) -> around.position() == Surroundings.Position.DECLARATION);
    }

    private static String domainspec(Phrase choices) {
        return "{" + Phrase.join(";", choices.split(",", ";", "|")) + "}";
    }

    private static @Nullable String inBraces(Match map, Surroundings around) {
        Phrase choices = map.get("choices")
                .match("[ #inside+ ]")
                .map(list -> list.get("inside"))
                .orElse(map.get("choices").unbracketed());
        return choices.split(",", ";", "|").size() == 1 ? null : map.fill("$map #logo -> ") + domainspec(choices);
    }

    /** Returns the words that stand where indexes belong: in the round brackets of a topic or of a typespec. */
    private static List<Phrase> indexWords(Phrase declaration) {
        return declaration.find("( #indexes+ )").stream()
                .flatMap(list -> list.get("indexes").split(",").stream())
                .map(index -> index.startsWith("*") ? index.from(1) : index)
                .filter(index -> index.is(Kind.WORD) || index.is(Kind.VARIABLE))
                .toList();
    }

    private static @Nullable String fromFirstRule(Match topic, Surroundings around) {
        List<Phrase> written = topic.get("indexes").split(",");
        List<String> indexes = around.topics().firstArguments(topic.text("name")).stream()
                .flatMap(arg -> around.likelyIndex(arg).stream())
                .toList();
        boolean areVariables = written.stream()
                .allMatch(index -> index.is(Kind.VARIABLE) && !around.topics().hasLogo(index.text()));
        return areVariables && indexes.size() == written.size()
                ? topic.fill("$topic #name(") + String.join(",", indexes) + ")"
                : null;
    }

    private static List<String> indexesFor(Phrase index, Surroundings around) {
        String word = index.text().replaceFirst("^\\$", "").toLowerCase(Locale.ROOT);
        if (TokenKind.keyword(index.text()) == null && around.topics().hasLogo(word)) {
            return List.of("!" + word);
        }
        return TYPES.entrySet().stream()
                .filter(type -> word.matches(type.getKey()))
                .flatMap(type -> type.getValue().stream())
                .toList();
    }
}
