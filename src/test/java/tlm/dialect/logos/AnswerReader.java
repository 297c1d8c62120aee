package tlm.dialect.logos;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a printed answer, to tell whether it covers some ground values. */
final class AnswerReader {
    private static final Pattern TOKEN = Pattern.compile("\\w+|/=|/\\\\|\\S");

    private final Deque<String> tokens;
    private final Map<String, Tree> values = new HashMap<>();

    private AnswerReader(String answer) {
        tokens = TOKEN.matcher(answer)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    static boolean covers(String answer, Map<String, Tree> ground) {
        return answer.equals("TRUE") || (!answer.equals("FALSE") && new AnswerReader(answer).covers(ground));
    }

    private boolean covers(Map<String, Tree> ground) {
        boolean covers = true;
        do {
            Tree value = requireNonNull(ground.get(tokens.pop()));
            expect("=");
            covers &= term().matches(value, values);
        } while (take("/\\"));
        for (String before = "where"; covers && take(before); before = "/\\") {
            covers = constraint();
        }
        assertThat(!covers || tokens.isEmpty()).isTrue();
        return covers;
    }

    private boolean constraint() {
        Set<String> universal = new HashSet<>();
        if (take("(")) {
            expect("all");
            do {
                universal.add(tokens.pop());
            } while (take(","));
        }
        Tree left = term().with(values);
        assertThat(left.freeVariables()).isEmpty();
        if (take("isnt")) {
            boolean differs = !left.label().equals(tokens.pop());
            return (take("/") && Integer.parseInt(tokens.pop()) != left.parts().size()) || differs;
        }
        expect("/=");
        Tree right = term().with(values);
        assertThat(right.freeVariables()).isEqualTo(universal);
        take(")");
        return !right.matches(left, new HashMap<>());
    }

    private Tree term() {
        String label = tokens.pop();
        List<Tree> parts = new ArrayList<>();
        if (label.equals("[") || take("(")) {
            do {
                parts.add(term());
            } while (take(","));
            tokens.pop();
        }
        return new Tree(label, parts);
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.pop() != null;
    }

    private void expect(String token) {
        assertThat(tokens.pop()).isEqualTo(token);
    }
}
