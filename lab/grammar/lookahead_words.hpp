// First_k, for a lookahead of more than one terminal.
#pragma once

#include <set>
#include <span>

#include "lab/grammar/grammar.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// It has at most k terminals. A shorter one is followed by the end of the input, and has no `$`.
using Lookahead = std::vector<Symbol>;
using Lookaheads = std::set<Lookahead>;

class FirstK {
public:
    // Fails if the sets grow past their limit.
    static Result<FirstK, Refusal> of(const Grammar& grammar, int k);

    // Gives First_k(symbols) ⊙_k rest. It fails if that grows past the limit.
    Result<Lookaheads, Refusal> of(std::span<const Symbol> symbols, const Lookaheads& rest) const;

private:
    // The same, which takes its work from `budget`.
    Result<Lookaheads, Refusal> within(std::size_t& budget, std::span<const Symbol> symbols,
                                       const Lookaheads& rest) const;

    int k_ = 1;
    std::vector<Lookaheads> sets_;
};

}  // namespace rcma::lab
