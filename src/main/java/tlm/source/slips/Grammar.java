package tlm.source.slips;

import java.util.List;

/**
 * What a corrector knows of a language.
 *
 * @param marks the punctuation that is tried in place of a wrong mark, where no rule applies; empty for a language in
 *     which too many wrong guesses would load
 */
public record Grammar<C>(Tokenizer tokenizer, List<Slip<C>> slips, List<String> marks) {}
