// A generated parser as lines of C, and as a whole program.
#pragma once

#include <functional>

#include "lab/ebnf/descent_parser.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

class DescentCode {
public:
    DescentCode(SharedStructure structure, DescentParser parser);

    const StructuredGrammar& structure() const { return *structure_; }
    const Grammar& grammar() const { return structure_->analysed->grammar; }
    const DescentParser& parser() const { return parser_; }
    const std::string& identifier(Symbol symbol) const { return identifiers_[symbol]; }
    // Gives the comments on conflicts.
    std::vector<const DescentParser::Statement*> conflicts() const;

    // These give "'(' E ')' | int", and the same after "F → ".
    std::string alternatives_text(Symbol nonterminal) const;
    std::string definition_text(Symbol nonterminal) const;
    // Gives "on else the option is taken", for the nonterminal or the part that has the conflict.
    std::string resolution_text(Symbol nonterminal, const BitSet& terminals) const;

    // The line starts with its indentation.
    Phrases line_of(std::size_t statement, Mark mark) const;
    // Gives the figure "code", or of a long one the part around the statement `focus`.
    Figure figure(const std::function<Phrases(std::size_t)>& line_at, std::size_t focus,
                  const Viewpoint& viewpoint) const;

private:
    Phrases code_of(const DescentParser::Statement& statement) const;
    Phrases set_call(std::string before, const DescentParser::Statement& statement, std::string after) const;
    Phrases labels_of(const DescentParser::Statement& alternative) const;
    Phrase name_phrase(Symbol symbol) const;

    SharedStructure structure_;
    DescentParser parser_;
    std::vector<std::string> identifiers_;
};

using SharedDescent = std::shared_ptr<const DescentCode>;

// The program reads a word from its standard input, and exits with 0 if it accepts it.
Product descent_program(const DescentCode& code, std::string_view word);

Built descent_construction(const SharedDescent& code);
Built descent_run(const SharedDescent& code, std::string_view text);

}  // namespace rcma::lab
