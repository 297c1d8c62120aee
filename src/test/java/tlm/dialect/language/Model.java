package tlm.dialect.language;

import java.util.List;
import java.util.stream.Collectors;

/** Programs as the random generator makes them and the reference solver runs them. Each prints as its source. */
final class Model {
    private Model() {}

    /** A variable if its name is capitalised, a number if it is digits, a list cell if it is a bar, or else a name. */
    record Tree(String name, List<Tree> args) {
        static final Tree NIL = Tree.of("[]");

        static Tree of(String name, Tree... args) {
            return new Tree(name, List.of(args));
        }

        boolean isVariable() {
            return Character.isUpperCase(name.charAt(0));
        }

        boolean isNumber() {
            return name.matches("-?\\d+");
        }

        @Override
        public String toString() {
            if (name.equals("|")) {
                String rest = args.get(1).toString();
                return "[" + args.get(0)
                        + (rest.equals("[]") ? "]" : rest.startsWith("[") ? "," + rest.substring(1) : "|" + rest + "]");
            }
            return args.isEmpty() ? name : name + "(" + joined(args, ",") + ")";
        }
    }

    /** A test: its keyword, mark or topic, with the index, terms and inner tests that it has. */
    record Step(String kind, String index, List<Tree> terms, List<Step> steps) {
        static Step on(String kind, String index, Tree... terms) {
            return new Step(kind, index, List.of(terms), List.of());
        }

        static Step over(String kind, List<Step> steps) {
            return new Step(kind, "", List.of(), steps);
        }

        @Override
        public String toString() {
            return switch (kind) {
                case ",", ";" -> "(" + joined(steps, kind) + ")";
                case "->" -> "{" + steps.get(0) + "->" + steps.get(1) + ";" + steps.get(2) + "}";
                case "=", "==" -> index + ":" + joined(terms, kind);
                case "$non" -> "$non " + steps.get(0);
                case "$repeat" -> "$repeat (" + steps.get(0) + ") $until (" + steps.get(1) + ")";
                case "$show" -> "$show(" + index + ":" + terms.get(0) + "),$nl";
                case "$make" -> "$make(" + index + ":" + terms.get(0) + "," + steps.get(0) + "," + terms.get(1) + ")";
                default -> new Tree(kind, terms).toString();
            };
        }
    }

    record Rule(Step head, Step body) {}

    static String joined(List<?> parts, String separator) {
        return parts.stream().map(Object::toString).collect(Collectors.joining(separator));
    }
}
