// Holds a stated trace against what the LL(1) parser does, step by step.
#pragma once

#include "lab/marking/top_down/stated_ll1_run.hpp"
#include "lab/top_down/ll1_parser.hpp"
#include "lab/top_down/topics/ll1_figures.hpp"

namespace rcma::lab {

// A parse without recovery, with all that is known about it.
struct Ll1Trace {
    SharedLl1 ll1;
    Word word;
    Ll1Parse parse;
    std::shared_ptr<const Construction> run;

    const Grammar& grammar() const { return ll1->analysed->grammar; }
    // Gives `$` for the empty stack.
    Symbol top_at(std::size_t step) const;
    std::optional<Symbol> nonterminal_at(std::size_t step) const;
    StatedLl1Action action_at(std::size_t step) const;

    // Says why the parser does what it does there.
    std::string why_done(std::size_t step) const;
    // Says why the parser does not do that, or gives nothing if it does.
    std::optional<std::string> why_not(std::size_t step, const StatedLl1Action& action) const;
};

std::optional<Mistake> first_mistake_in_trace(const Ll1Trace& trace, const GrammarAnswerReader& reader,
                                              const std::vector<StatedLl1Step>& steps,
                                              Diagnostics& diagnostics);

}  // namespace rcma::lab
