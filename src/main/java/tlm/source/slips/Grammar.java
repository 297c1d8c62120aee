package tlm.source.slips;

import java.util.List;

/**
 * What a corrector knows of a language.
 *
 * @param marks the punctuation that is tried in place of a wrong mark, where no rule applies; none if too much would load
 */
public record Grammar<C>(Tokenizer tokenizer, List<Slip<C>> slips, List<String> marks) {}
