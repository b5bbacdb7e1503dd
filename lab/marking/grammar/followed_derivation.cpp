#include "lab/marking/grammar/followed_derivation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// A few long rules could otherwise fill the memory.
constexpr std::size_t max_form_symbols = 1'000'000;

// Gives the γ with which `after` is `before` with γ in that place, if there is one.
std::optional<std::vector<Symbol>> replacement_at(const std::vector<Symbol>& before, std::size_t place,
                                                  const std::vector<Symbol>& after) {
    const auto front = static_cast<std::ptrdiff_t>(place);
    const auto back = static_cast<std::ptrdiff_t>(before.size() - place - 1);
    if (after.size() + 1 < before.size() ||
        !std::equal(before.begin(), before.begin() + front, after.begin()) ||
        !std::equal(before.rbegin(), before.rbegin() + back, after.rbegin()))
        return std::nullopt;
    return std::vector<Symbol>(after.begin() + front, after.end() - back);
}

std::string no_rule_text(const Grammar& grammar, Symbol left, const std::vector<Symbol>& right) {
    return fmt::format("{} → {} is no rule of the grammar", grammar.name(left), symbols_text(grammar, right));
}

class DerivationFollower {
public:
    DerivationFollower(const GrammarAnswerReader& reader, DerivationOrder order)
        : reader_(reader), grammar_(reader.grammar()), form_(grammar_, order), followed_{order} {}

    FollowedDerivation follow(const StatedDerivation& stated) {
        followed_.stated_steps = stated.steps.size();
        followed_.end = stated.steps.back().span;
        std::span<const Step> steps = stated.steps;
        if (!steps.front().rule && steps.front().form == std::vector{grammar_.added_start()})
            steps = steps.subspan(1);
        if (!steps.empty() && is_start(steps.front())) steps = steps.subspan(1);
        for (const Step& step : steps) {
            if (!take(step)) break;
        }
        return std::move(followed_);
    }

private:
    using Step = StatedDerivation::Step;

    bool is_start(const Step& step) const {
        const bool has_start_form = step.form == std::vector{grammar_.start()};
        return step.rule ? step.rule->rule == start_rule && (!step.form || has_start_form) : has_start_form;
    }

    bool take(const Step& step) {
        const std::optional<Symbol> next = form_.next();
        if (!next)
            return fail(step, "is one too many", form_text() + " has no nonterminal that could be replaced");
        const std::optional<RuleIndex> rule = step.rule ? step.rule->rule : rule_between(*next, step);
        if (!rule) return false;
        if (grammar_.rule(*rule).left != *next) return fail_in_order(step, grammar_.rule(*rule).left, *next);
        if (form_.size() > max_form_symbols)
            return fail(step, "goes too far",
                        fmt::format("the form has more than {} symbols", number_text(max_form_symbols)));
        form_.apply(*rule);
        if (step.form && *step.form != form_.symbols(step.is_cut ? max_symbols_beside : SIZE_MAX)) {
            return fail(step, "does not give the form that it states",
                        fmt::format("{} gives {}", rule_text(grammar_, *rule), form_text()));
        }
        followed_.rules.push_back({*rule, step.span});
        return true;
    }

    // Finds the rule that leads to the step's form. If that is one for another nonterminal, the step fails.
    std::optional<RuleIndex> rule_between(Symbol next, const Step& step) {
        constexpr std::size_t most_places = 200;
        const std::vector<Symbol> before = form_.symbols();
        const std::vector<Symbol> after = step.form.value_or(std::vector<Symbol>());
        const std::optional<std::vector<Symbol>> right = replacement_at(before, form_.place(), after);
        if (const std::optional<RuleIndex> rule = right ? reader_.rule_of(next, *right) : std::nullopt)
            return rule;
        for (std::size_t place = 0; place < std::min(before.size(), most_places); ++place) {
            const std::optional<std::vector<Symbol>> other = replacement_at(before, place, after);
            if (!other || !reader_.rule_of(before[place], *other)) continue;
            fail_in_order(step, before[place], next);
            return std::nullopt;
        }
        fail(step, "is no step of a derivation",
             right ? no_rule_text(grammar_, next, *right)
                   : fmt::format("a step replaces just the {} of {}, and keeps the rest", grammar_.name(next),
                                 form_text()));
        return std::nullopt;
    }

    bool fail_in_order(const Step& step, Symbol replaced, Symbol next) {
        const std::string_view order = derivation_order_name(followed_.order);
        return fail(step, fmt::format("is not {}", order),
                    fmt::format("it replaces {}{}, but the {} nonterminal of {} is {}",
                                replaced == next ? "another " : "", grammar_.name(replaced), order,
                                form_text(), grammar_.name(next)));
    }

    bool fail(const Step& step, std::string_view fault, std::string reason) {
        const std::size_t number = followed_.rules.size() + 1;
        followed_.fault = {fmt::format("step {} {}", number, fault), std::move(reason), step.span};
        followed_.fault->details["step"] = number;
        return false;
    }

    std::string form_text() const { return symbols_text(grammar_, form_.symbols()); }

    const GrammarAnswerReader& reader_;
    const Grammar& grammar_;
    DerivedForm form_;
    FollowedDerivation followed_;
};

// Gives the rule of an inner node, or why it has none.
Result<RuleIndex> rule_of_node(const GrammarAnswerReader& reader, const StatedTree& tree,
                               const StatedTree::Node& node) {
    const Grammar& grammar = reader.grammar();
    if (!node.symbol || grammar.is_terminal(*node.symbol)) return Failure{"only a nonterminal has children"};
    if (node.children.empty())
        return Failure{"a nonterminal has the right side of a rule as its children, or ε"};
    std::vector<Symbol> right;
    for (const std::size_t child : node.children) {
        const std::optional<Symbol> symbol = tree.nodes[child].symbol;
        if (!symbol && node.children.size() > 1) return Failure{"ε stands only as the one child of a node"};
        if (symbol) right.push_back(*symbol);
    }
    if (const std::optional<RuleIndex> rule = reader.rule_of(*node.symbol, right)) return *rule;
    return Failure{no_rule_text(grammar, *node.symbol, right)};
}

}  // namespace

std::optional<Symbol> DerivedForm::next() {
    for (; !ahead_.empty() && grammar_.is_terminal(ahead_.back()); ahead_.pop_back())
        passed_.push_back(ahead_.back());
    if (ahead_.empty()) return std::nullopt;
    return ahead_.back();
}

void DerivedForm::apply(RuleIndex rule) {
    const std::optional<Symbol> replaced = next();
    RCMA_ASSERT(replaced == grammar_.rule(rule).left, "the rule is one of the next nonterminal");
    const std::vector<Symbol>& right = grammar_.rule(rule).right;
    ahead_.pop_back();
    if (order_ == DerivationOrder::leftmost) {
        ahead_.insert(ahead_.end(), right.rbegin(), right.rend());
    } else {
        ahead_.insert(ahead_.end(), right.begin(), right.end());
    }
}

std::vector<Symbol> DerivedForm::symbols(std::size_t most_beside) const {
    const auto passed = static_cast<std::ptrdiff_t>(std::min(passed_.size(), most_beside));
    const auto ahead = static_cast<std::ptrdiff_t>(std::min(ahead_.size(), most_beside));
    std::vector<Symbol> form(passed_.end() - passed, passed_.end());
    form.insert(form.end(), ahead_.rbegin(), ahead_.rbegin() + ahead);
    if (order_ == DerivationOrder::rightmost) std::reverse(form.begin(), form.end());
    return form;
}

FollowedDerivation follow_derivation(const GrammarAnswerReader& reader, const StatedDerivation& stated,
                                     DerivationOrder order) {
    return DerivationFollower(reader, order).follow(stated);
}

FollowedDerivation follow_tree(const GrammarAnswerReader& reader, const StatedTree& tree) {
    const Grammar& grammar = reader.grammar();
    FollowedDerivation followed{.stated_steps = tree.nodes.size(), .end = tree.nodes.back().span};
    if (tree.nodes.front().symbol != grammar.start()) {
        followed.fault = {
            "a tree has the wrong root",
            fmt::format("the root is the start symbol {}, and every other node is indented under its parent",
                        grammar.name(grammar.start())),
            tree.nodes.front().span};
        return followed;
    }
    for (const StatedTree::Node& node : tree.nodes) {
        if (node.children.empty() && (!node.symbol || grammar.is_terminal(*node.symbol))) continue;
        const Result<RuleIndex> rule = rule_of_node(reader, tree, node);
        if (!rule) {
            const std::string name = node.symbol ? symbol_text(grammar, *node.symbol) : "ε";
            followed.fault = {fmt::format("this {} has the wrong children", name), rule.error(), node.span};
            followed.fault->details["symbol"] = name;
            break;
        }
        followed.rules.push_back({*rule, node.span});
    }
    return followed;
}

std::vector<Symbol> form_after(const Grammar& grammar, const FollowedDerivation& derivation,
                               std::size_t count) {
    DerivedForm form(grammar, derivation.order);
    for (std::size_t step = 0; step < count; ++step) form.apply(derivation.rules[step].rule);
    return form.symbols();
}

// Each form repeats most of the one before it, so a long derivation is given by its rules.
std::string derivation_answer_text(const Grammar& grammar, const ParseTree& tree, DerivationOrder order) {
    constexpr std::size_t most_nodes = 200;
    const bool has_forms = tree.nodes.size() <= most_nodes;
    std::string text = has_forms ? grammar.name(grammar.start()) + "\n" : "";
    DerivedForm form(grammar, order);
    for (const RuleIndex rule : derivation_of(tree, order)) {
        form.apply(rule);
        text += has_forms ? "=> " + (form.size() == 0 ? "ε" : witness_text(grammar, form.symbols()))
                          : rule_name(grammar, rule);
        text += '\n';
    }
    return text;
}

// Read backward, a rightmost derivation is in postorder already. In a leftmost one a rule waits until the
// rules of all its nonterminals are done.
std::vector<RuleIndex> rules_in_postorder(const Grammar& grammar, const FollowedDerivation& derivation) {
    std::vector<RuleIndex> rules;
    if (derivation.order == DerivationOrder::rightmost) {
        for (auto step = derivation.rules.rbegin(); step != derivation.rules.rend(); ++step)
            rules.push_back(step->rule);
        return rules;
    }
    const auto is_nonterminal = [&](Symbol symbol) { return !grammar.is_terminal(symbol); };
    std::vector<std::pair<RuleIndex, std::ptrdiff_t>> waiting;
    for (const StatedRule& step : derivation.rules) {
        const std::vector<Symbol>& right = grammar.rule(step.rule).right;
        if (!waiting.empty()) --waiting.back().second;
        waiting.emplace_back(step.rule, std::count_if(right.begin(), right.end(), is_nonterminal));
        for (; !waiting.empty() && waiting.back().second == 0; waiting.pop_back())
            rules.push_back(waiting.back().first);
    }
    return rules;
}

}  // namespace rcma::lab
