// The two operations that move a terminal of lookahead into a rule, so that its reduction comes one terminal
// later.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

// ⟨x/C⟩ derives what follows the x in those words of C that begin with x. ⟨A x⟩ derives A's words, each with
// an x.
class RightContexts {
public:
    explicit RightContexts(GrammarRewriting& rewriting) : rewriting_(rewriting) {}

    // Right-context extraction, wherever C follows A. `now` is the grammar as it stands.
    void extract(const std::string& reduced, const std::string& context, const AnalysedGrammar& now);
    // Right-context propagation, wherever x follows A. It gives the name of ⟨A x⟩.
    std::string propagate(const std::string& reduced, const std::string& terminal);

    // Gives the bracketed nonterminals plain names, in one step.
    void rename();

private:
    using Pair = std::pair<std::string, std::string>;

    // Appends what becomes of the rule when the nonterminal at that place is extracted.
    void append_extracted(Alternatives& rules, const Alternative& right, std::size_t place,
                          const AnalysedGrammar& now);
    // Gives the name of ⟨x/C⟩, which waits for its rules if it has none.
    std::string quotient(const std::string& terminal, const std::string& context);
    void define_quotients(const AnalysedGrammar& now);

    GrammarRewriting& rewriting_;
    std::map<Pair, std::string> quotients_;
    std::map<Pair, std::string> products_;
    std::map<std::string, Pair> undefined_;
};

}  // namespace rcma::lab
