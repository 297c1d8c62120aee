package tlm.source;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    /** Longer words are not typed by hand, and would be slow to compare. */
    private static final int MAX_LENGTH = 60;

    private Spelling() {}

    /** Returns a candidate that differs only in case, or else the first of the closest, if it is within about one edit for every three letters. */
    public static Optional<String> nearest(String word, Iterable<String> candidates) {
        String best = null;
        int least = word.length() > MAX_LENGTH ? 0 : Math.min(word.length(), Math.max(1, word.length() / 3) + 1);
        for (String candidate : candidates) {
            if (!candidate.equals(word) && candidate.equalsIgnoreCase(word)) {
                return Optional.of(candidate);
            }
            int distance = Math.abs(candidate.length() - word.length()) < least ? distance(word, candidate) : least;
            if (distance > 0 && distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the one candidate that differs only in case or, if there is none, by one letter. Empty if there are several. */
    public static Optional<String> surelyMeant(String word, Collection<String> candidates) {
        List<String> same = candidates.stream().filter(word::equalsIgnoreCase).toList();
        List<String> near = !same.isEmpty() || word.length() < 3 || word.length() > MAX_LENGTH
                ? same
                : candidates.stream()
                        .filter(each -> Math.abs(each.length() - word.length()) < 2 && distance(word, each) == 1)
                        .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    /** Returns the Damerau-Levenshtein distance: the number of letters to add, drop, change or swap with a neighbour.
     */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapestStep(cost, a, b, i, j);
            }
        }
        return cost[a.length()][b.length()];
    }

    private static int cheapestStep(int[][] cost, String a, String b, int i, int j) {
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int best = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped = i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
