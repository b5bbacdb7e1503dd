// A derivation as the list of its sentential forms.
#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {
namespace {

// Each form repeats most of the one before it, so even a file gets only an excerpt of more than so many.
constexpr std::size_t max_whole_forms = 2'000;

// The sentential forms of a derivation in turn, as nodes of its tree. Each is kept as two stacks that meet
// where the last rule was applied, so that a step takes no longer than its rule is.
class SententialForm {
public:
    SententialForm(const ParseTree& tree, DerivationOrder order) : tree_(tree), order_(order) {
        put_ahead(tree.roots);
    }

    // Applies the next rule, of which there must be one.
    void advance() {
        for (; !tree_.nodes[ahead_.back()].rule; ahead_.pop_back()) passed_.push_back(ahead_.back());
        expanded_ = &tree_.nodes[ahead_.back()];
        ahead_.pop_back();
        put_ahead(expanded_->children);
    }

    std::optional<RuleIndex> last_rule() const {
        return expanded_ != nullptr ? expanded_->rule : std::nullopt;
    }

    // The symbols that the last rule has brought get `new_mark`.
    Phrases phrases(const Grammar& grammar, Mark mark, Mark new_mark) const {
        const std::size_t brought = expanded_ != nullptr ? expanded_->children.size() : 0;
        Phrases phrases;
        const auto add = [&](Phrase phrase) {
            if (!phrases.empty()) phrases.push_back({.text = " ", .mark = mark});
            phrases.push_back(std::move(phrase));
        };
        const auto add_node = [&](std::size_t node, Mark its_mark) {
            add({symbol_text(grammar, tree_.nodes[node].symbol), node_meaning(grammar, tree_, node),
                 its_mark});
        };
        if (passed_.size() > max_symbols_beside) add({.text = "…", .mark = mark});
        for (std::size_t back = std::min(passed_.size(), max_symbols_beside); back > 0; --back)
            add_node(passed_[passed_.size() - back], mark);
        for (std::size_t depth = 0; depth < std::min(ahead_.size(), max_symbols_beside); ++depth)
            add_node(ahead_[ahead_.size() - 1 - depth], depth < brought ? new_mark : mark);
        if (ahead_.size() > max_symbols_beside) add({.text = "…", .mark = mark});
        if (phrases.empty()) add({.text = "ε", .mark = new_mark});
        if (order_ == DerivationOrder::rightmost) std::reverse(phrases.begin(), phrases.end());
        return phrases;
    }

private:
    void put_ahead(const std::vector<std::size_t>& nodes) {
        ahead_.insert(ahead_.end(), nodes.begin(), nodes.end());
        if (order_ == DerivationOrder::leftmost)
            std::reverse(ahead_.data() + ahead_.size() - nodes.size(), ahead_.data() + ahead_.size());
    }

    const ParseTree& tree_;
    DerivationOrder order_;
    std::vector<std::size_t> passed_;
    std::vector<std::size_t> ahead_;
    const ParseTree::Node* expanded_ = nullptr;
};

// Form i is what i rules derive. The forms `first` to `last` are known, with the rules between them.
struct KnownForms {
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t newest = 0;  // The rule that leads to this one was found last.
    std::size_t total = 0;
};

Table::Row form_row(const Grammar& grammar, const SententialForm& form, std::size_t number,
                    const KnownForms& known) {
    const Mark mark = number < known.first || number > known.last ? Mark::hidden : Mark::none;
    const std::optional<RuleIndex> rule = form.last_rule();
    if (!rule || number == known.first) return {Phrases{Phrase{}}, form.phrases(grammar, mark, mark)};
    const Mark new_mark = mark == Mark::none && number == known.newest ? Mark::current : mark;
    const Phrase name{rule_name(grammar, *rule), rule_meaning(grammar, *rule), new_mark};
    return {Phrases{name}, form.phrases(grammar, mark, new_mark)};
}

Figure forms_figure(const Grammar& grammar, const ParseTree& tree, DerivationOrder order,
                    const KnownForms& known, const Viewpoint& viewpoint, Figure::Place place) {
    const Excerpt shown = rows_around(known.newest, known.total,
                                      {.is_whole = viewpoint.is_whole && known.total <= max_whole_forms});
    Table table{.heading = {Phrases{{"Rule"}}, Phrases{{"Sentential form"}}}};
    SententialForm form(tree, order);
    for (std::size_t number = 0; number < shown.end; ++number) {
        if (number > 0) form.advance();
        if (number < shown.begin) continue;
        table.rows.push_back(form_row(grammar, form, number, known));
        if (number < known.first) table.rows.back().front().front().mark = Mark::hidden;
    }
    const bool is_leftmost = order == DerivationOrder::leftmost;
    return {"derivation", is_leftmost ? "Leftmost derivation" : "Rightmost derivation", shown.note(), place,
            std::move(table)};
}

std::size_t rules_applied(const ParseTree& tree) {
    return derivation_of(tree, DerivationOrder::leftmost).size();
}

}  // namespace

Figure forward_derivation_figure(const Grammar& grammar, const ParseTree& tree, DerivationOrder order,
                                 std::size_t known, const Viewpoint& viewpoint, Figure::Place place) {
    return forms_figure(grammar, tree, order, {0, known, known, rules_applied(tree) + 1}, viewpoint, place);
}

Figure derivation_figure(const Grammar& grammar, const ParseTree& tree, DerivationOrder order,
                         std::size_t known, const Viewpoint& viewpoint, Figure::Place place) {
    if (order == DerivationOrder::leftmost)
        return forward_derivation_figure(grammar, tree, order, known, viewpoint, place);
    const std::size_t last = rules_applied(tree);
    const std::size_t first = last - std::min(known, last);
    return forms_figure(grammar, tree, order, {first, last, std::min(first + 1, last), last + 1}, viewpoint,
                        place);
}

}  // namespace rcma::lab
