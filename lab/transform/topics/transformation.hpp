// Shows any transformation: each step with the grammar as it was before and as it is now.
#pragma once

#include "lab/steps/construction.hpp"
#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

class Transformation : public Construction {
public:
    // The aim is what step 0 says. The outcome is said after the rewriting's own steps, beside the file's
    // grammar.
    Transformation(const WrittenGrammar& original, GrammarRewriting rewriting, std::string aim,
                   Remark outcome);

    std::size_t last_step() const override { return rewriting_.steps().size() + 1; }
    Remark remark(std::size_t step) const override;
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override;
    std::optional<Product> product() const override;

    const GrammarRewriting& rewriting() const { return rewriting_; }

private:
    // The rules of `version` that the `other` one lacks get the mark.
    struct Comparison {
        std::size_t version = 0;
        std::size_t other = 0;
        Mark mark = Mark::none;
    };

    Figure version_figure(const Comparison& comparison, const Viewpoint& viewpoint) const;
    Phrases line_of(const std::string& left, const Comparison& comparison, const RewriteStep* step) const;
    Meaning meaning_of(const std::string& left, const Alternative& right) const;
    // Equal things get equal numbers in all versions, so that pointing at one marks it in both figures.
    int number_of(const Alternative& symbols) const {
        return numbers_.emplace(symbols, static_cast<int>(numbers_.size())).first->second;
    }

    GrammarRewriting rewriting_;
    std::string aim_;
    Remark outcome_;
    std::map<std::pair<std::string, Alternative>, Span> spans_;
    mutable std::map<Alternative, int> numbers_;
};

}  // namespace rcma::lab
