// The words of a language in the order of their lengths, and the first among them that has two trees.
#pragma once

#include "lab/derivation/shortest_contexts.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

struct ShortWords {
    // Each entry has all words of one length, sorted. A length without words has no entry.
    std::vector<std::vector<Terminals>> by_length;
    std::size_t complete_length = 0;          // No word of at most this length is missing.
    std::optional<Terminals> ambiguous_word;  // No shorter word has two trees.

    std::size_t count() const;
};

// These take a reduced grammar. They stop at their goal, some way past the length of the shortest word,
// or when their work is used up, and fail only if not even the shortest words have been found by then.
Result<ShortWords, Refusal> first_words(const Grammar& grammar, std::size_t wanted);
Result<ShortWords, Refusal> words_up_to(const Grammar& grammar, std::size_t length, std::size_t wanted);
Result<ShortWords, Refusal> words_until_ambiguous(const Grammar& grammar);

}  // namespace rcma::lab
