// A word without a derivation: how far it is the start of some word, and what could have come there.
#pragma once

#include "lab/derivation/earley.hpp"
#include "lab/grammar/parse_figures.hpp"

namespace rcma::lab {

class FailedDerivation : public Construction {
public:
    FailedDerivation(SharedGrammar analysed, Word word, const EarleyParse& parse);

    std::size_t last_step() const override { return 1; }
    Remark remark(std::size_t step) const override;
    std::vector<Strip> strips(std::size_t step) const override;
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override;
    std::optional<bool> accepted() const override { return false; }
    void report(Fact& facts) const override;

private:
    const Grammar& grammar() const { return analysed_->grammar; }
    Symbol awaited_by(Item item) const { return grammar().after_dot(item).value_or(end_of_input); }

    SharedGrammar analysed_;
    Word word_;
    std::vector<Item> expecting_;
    SyntaxError error_;
};

}  // namespace rcma::lab
