package tlm.dialect.logos;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A term or a formula of the tests' own: a label and its parts. A capital begins a variable. */
record Tree(String label, List<Tree> parts) {
    static final Set<String> INFIX = Set.of(",", "/\\", ";", "\\/", "->", "<-", "<->", "=", "/=");

    static Tree of(String label, Tree... parts) {
        return new Tree(label, List.of(parts));
    }

    Tree part(int position) {
        return parts.get(position);
    }

    boolean isVariable() {
        return Character.isUpperCase(label.charAt(0));
    }

    boolean isQuantifier() {
        return label.equals("all") || label.equals("exist");
    }

    Stream<Tree> subtrees() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Tree::subtrees));
    }

    Set<String> freeVariables() {
        Set<String> found = new LinkedHashSet<>(isVariable() ? Set.of(label) : Set.of());
        parts.forEach(part -> found.addAll(part.freeVariables()));
        if (isQuantifier()) {
            found.remove(part(0).label);
        }
        return found;
    }

    Tree with(Map<String, Tree> values) {
        return isVariable()
                ? values.getOrDefault(label, this)
                : new Tree(label, parts.stream().map(part -> part.with(values)).toList());
    }

    /** Adds to the values those that make this pattern a ground term; false if there are none. */
    boolean matches(Tree ground, Map<String, Tree> values) {
        if (isVariable()) {
            return values.computeIfAbsent(label, unused -> ground).equals(ground);
        }
        return label.equals(ground.label)
                && parts.size() == ground.parts.size()
                && IntStream.range(0, parts.size()).allMatch(i -> part(i).matches(ground.part(i), values));
    }

    @Override
    public String toString() {
        if (INFIX.contains(label)) {
            return "(" + part(0) + " " + label + " " + part(1) + ")";
        } else if (label.equals("is") || label.equals("isnt")) {
            return part(0) + " " + label + " " + part(1).label + "/"
                    + part(1).parts.size();
        } else if (isQuantifier()) {
            return "(" + label + " " + part(0) + " " + part(1) + ")";
        }
        return parts.isEmpty()
                ? label
                : parts.stream().map(Tree::toString).collect(Collectors.joining(",", label + "(", ")"));
    }
}
