#include "lab/marking/grammar/derivation_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/earley.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/grammar/followed_derivation.hpp"

namespace rcma::lab {
namespace {

// The form becomes the rule of a new start symbol. That comes last, so all symbols keep their numbers.
Result<bool, Refusal> form_derives(const AnalysedGrammar& analysed, const std::vector<Symbol>& form,
                                   const std::vector<Symbol>& word) {
    const auto stays = [&](Symbol symbol) { return !analysed.sets.empty[symbol]; };
    if (static_cast<std::size_t>(std::count_if(form.begin(), form.end(), stays)) > word.size()) return false;
    WrittenGrammar written = analysed.written;
    written.start = "\n";
    written.rules.push_back({written.start, names_of_symbols(analysed.grammar, form)});
    const Result<EarleyParse, Refusal> parse = parse_by_earley(*analyse(std::move(written)), word);
    if (!parse) return parse.problem();
    return parse->root.has_value();
}

// Gives the symbols of the form up to the first terminal that the word does not have there, if no nonterminal
// comes before that.
std::optional<std::vector<Symbol>> wrong_beginning(const Grammar& grammar, std::vector<Symbol> form,
                                                   const std::vector<Symbol>& word) {
    const auto differing = std::mismatch(form.begin(), form.end(), word.begin(), word.end()).first;
    if (differing == form.end() || !grammar.is_terminal(*differing)) return std::nullopt;
    form.erase(differing + 1, form.end());
    return form;
}

class DerivationsMarker {
public:
    explicit DerivationsMarker(const DerivationGoal& goal)
        : goal_(goal), grammar_(goal.analysed.grammar), word_(terminals_of_word(goal.word)) {}

    Result<Marking, Refusal> mark(const StatedDerivations& stated) {
        for (const StatedDerivation& each : stated.derivations)
            check(follow_derivation(goal_.reader, each, each.order.value_or(goal_.order)), Shown::derivation);
        if (goal_.parsed != nullptr && !goal_.is_accepted) {
            if (!stated.trees.empty()) check_pieces(stated.trees);
        } else {
            for (const StatedTree& tree : stated.trees)
                check(follow_tree(goal_.reader, tree), tree.is_other ? Shown::other_tree : Shown::tree);
        }
        for (const StatedAcceptance& verdict : stated.verdicts) check_verdict(verdict);
        if (refusal_) return *refusal_;
        return std::move(marking_);
    }

private:
    enum class Shown { derivation, tree, other_tree };

    void fail(Mistake mistake, std::size_t distance = 1) {
        if (!marking_.mistake) marking_.mistake = std::move(mistake);
        marking_.distance += distance;
    }

    std::string word_text() const {
        std::string text;
        for (std::size_t place = 0; place < word_.size(); ++place) {
            if (place > 0) text += ' ';
            text += word_[place] == unknown_terminal ? goal_.word.tokens[place].text
                                                     : symbol_text(grammar_, word_[place]);
        }
        return text;
    }

    void check(const FollowedDerivation& followed, Shown shown) {
        // The search for a dead end takes its time, and only the first mistake is told.
        if (marking_.mistake || refusal_) return;
        const std::size_t distance = followed.stated_steps - followed.rules.size() + 1;
        if (!goal_.is_accepted) return check_failed_attempt(followed, distance);
        const std::vector<Symbol> form = form_after(grammar_, followed, followed.rules.size());
        if (!followed.fault && form == word_) return check_same_tree(followed, shown);
        if (std::optional<Mistake> dead_end = first_dead_end(followed, shown))
            return fail(std::move(*dead_end), distance);
        if (followed.fault) return fail(*followed.fault, distance);
        fail({"the derivation stops before it has reached the word",
              fmt::format("its last form {} still has a nonterminal", symbols_text(grammar_, form)),
              followed.end});
    }

    // No later form derives a word that an earlier one does not, so the first that fails is found by halving.
    std::optional<Mistake> first_dead_end(const FollowedDerivation& followed, Shown shown) {
        std::size_t good = 0;
        std::size_t bad = followed.rules.size() + 1;
        std::string reason;
        while (good + 1 < bad) {
            const std::size_t middle = (good + bad) / 2;
            const auto why = why_dead_end(goal_.analysed, form_after(grammar_, followed, middle), word_);
            if (!why) refusal_ = why.problem();
            if (!why) return std::nullopt;
            (why->has_value() ? bad : good) = middle;
            reason = why->value_or(reason);
        }
        if (bad > followed.rules.size()) return std::nullopt;
        const StatedRule& step = followed.rules[bad - 1];
        const std::string where =
            shown == Shown::derivation ? fmt::format("in step {}", bad) : "at this node";
        Mistake mistake{fmt::format("{} {} does not lead to the word", rule_text(grammar_, step.rule), where),
                        reason, step.span, word_text()};
        mistake.details["step"] = bad;
        mistake.details["rule"] = rule_name(grammar_, step.rule);
        mistake.details["form"] = names_of_symbols(grammar_, form_after(grammar_, followed, bad));
        return mistake;
    }

    void check_same_tree(const FollowedDerivation& followed, Shown shown) {
        const std::vector<RuleIndex> tree = rules_in_postorder(grammar_, followed);
        const Span span = followed.rules.front().span;
        if (shown == Shown::other_tree) {
            if (tree == tree_) fail({"this is not another tree", "it has the same rule at every node", span});
        } else if (goal_.parsed != nullptr) {
            check_parsers_rules(followed,
                                "the word has several trees, and the parser's table decides on another");
        } else if (tree_.empty()) {
            tree_ = tree;
        } else if (tree != tree_) {
            fail({"this does not belong to the derivation or tree before it",
                  "both derive the word, but they are two different trees of it", span});
        }
    }

    void check_failed_attempt(const FollowedDerivation& followed, std::size_t distance) {
        if (followed.fault) return fail(*followed.fault, distance);
        if (goal_.parsed != nullptr)
            return check_parsers_rules(followed, "it follows its table up to the error, and stops there");
        fail({"this does not derive the word",
              fmt::format("it ends with {}",
                          symbols_text(grammar_, form_after(grammar_, followed, followed.rules.size()))),
              followed.end, word_text()});
    }

    void check_parsers_rules(const FollowedDerivation& followed, std::string reason) {
        const std::vector<RuleIndex> rules = derivation_of(*goal_.parsed, followed.order);
        const auto is_same = [&](const StatedRule& stated, RuleIndex rule) {
            return grammar_.rule(stated.rule).left == grammar_.rule(rule).left &&
                   grammar_.rule(stated.rule).right == grammar_.rule(rule).right;
        };
        const auto [stated, expected] =
            std::mismatch(followed.rules.begin(), followed.rules.end(), rules.begin(), rules.end(), is_same);
        if (stated == followed.rules.end() && expected == rules.end()) return;
        Mistake mistake{"the parser applies more rules than these", std::move(reason), followed.end};
        if (stated != followed.rules.end()) {
            mistake.message =
                fmt::format("the parser does not apply {} here", rule_text(grammar_, stated->rule));
            mistake.span = stated->span;
        }
        mistake.details["step"] = static_cast<std::size_t>(stated - followed.rules.begin()) + 1;
        fail(std::move(mistake));
    }

    // A parser that fails leaves pieces of a tree, which are compared node by node.
    void check_pieces(const std::vector<StatedTree>& trees) {
        std::vector<std::pair<std::size_t, std::optional<Symbol>>> outline;  // Each is a depth and a label.
        std::vector<std::size_t> depths(goal_.parsed->nodes.size());
        for (const std::size_t index : preorder(*goal_.parsed, DerivationOrder::leftmost)) {
            const ParseTree::Node& node = goal_.parsed->nodes[index];
            outline.emplace_back(depths[index], node.symbol);
            if (node.rule && node.children.empty()) outline.emplace_back(depths[index] + 1, std::nullopt);
            for (const std::size_t child : node.children) depths[child] = depths[index] + 1;
        }
        const std::string reason = "the tree has just what the parser has made when it finds the error";
        auto expected = outline.begin();
        for (const StatedTree& tree : trees) {
            for (const StatedTree::Node& node : tree.nodes) {
                if (expected == outline.end() || *expected++ != std::pair(node.depth, node.symbol))
                    return fail({"the parser's tree does not have this node here", reason, node.span});
            }
        }
        if (expected != outline.end())
            fail({"the parser's tree has more nodes", reason, trees.back().nodes.back().span});
    }

    void check_verdict(const StatedAcceptance& verdict) {
        if (verdict.is_accepted == goal_.is_accepted) return;
        const char* reason =
            goal_.parsed != nullptr
                ? (goal_.is_accepted ? "the parser reads all of it without an error"
                                     : "the parser comes to a place where its table has no way on")
                : (goal_.is_accepted ? "the start symbol derives it" : "the start symbol does not derive it");
        fail({goal_.is_accepted ? "the word is not rejected" : "the word is not accepted", reason,
              verdict.span, word_text()});
    }

    const DerivationGoal& goal_;
    const Grammar& grammar_;
    std::vector<Symbol> word_;
    std::vector<RuleIndex> tree_;  // These are the rules of the first that was stated, in postorder.
    Marking marking_;
    std::optional<Refusal> refusal_;
};

}  // namespace

Result<Marking, Refusal> mark_derivations(const DerivationGoal& goal, const StatedDerivations& stated) {
    return DerivationsMarker(goal).mark(stated);
}

std::vector<Symbol> terminals_of_word(const Word& word) {
    std::vector<Symbol> terminals(word.length());
    for (std::size_t place = 0; place < word.length(); ++place) terminals[place] = word[place];
    return terminals;
}

Result<std::optional<std::string>, Refusal> why_dead_end(const AnalysedGrammar& analysed,
                                                         const std::vector<Symbol>& form,
                                                         const std::vector<Symbol>& word) {
    const Grammar& grammar = analysed.grammar;
    const std::string gives = "it gives " + symbols_text(grammar, form);
    if (const std::optional<std::vector<Symbol>> front = wrong_beginning(grammar, form, word))
        return {fmt::format("{}, but the word does not begin with {}", gives, symbols_text(grammar, *front))};
    if (std::optional<std::vector<Symbol>> back =
            wrong_beginning(grammar, {form.rbegin(), form.rend()}, {word.rbegin(), word.rend()})) {
        std::reverse(back->begin(), back->end());
        return {fmt::format("{}, but the word does not end with {}", gives, symbols_text(grammar, *back))};
    }
    const Result<bool, Refusal> derives = form_derives(analysed, form, word);
    if (!derives) return derives.problem();
    if (*derives) return {std::optional<std::string>()};
    return {gives + ", from which the word cannot be derived"};
}

}  // namespace rcma::lab
