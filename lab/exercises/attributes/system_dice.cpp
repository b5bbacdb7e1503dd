#include "lab/exercises/attributes/system_dice.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {
namespace {

// A rule is a string of one-letter symbols, its left side first. Capitals are nonterminals.
using RuleLetters = std::string;

bool is_nonterminal_letter(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

// Each rule has terminals of its own, and they stand so that no word has two trees.
std::vector<RuleLetters> random_rule_letters(Dice& dice, const AttributeWish& wish) {
    using Shapes = std::vector<RuleLetters>;
    std::vector<RuleLetters> rules;
    if (wish.nonterminals == 1) {
        rules.push_back(dice.one_of(Shapes{"SA", "SA", "SAdA"}));
        rules.push_back(dice.one_of(Shapes{"AaA", "AAa", "AaAA", "AAAa", "A(AA)"}));
        rules.emplace_back("Ab");
        if (wish.leaf_rules > 1) rules.emplace_back("Ac");
        return rules;
    }
    rules.push_back(dice.one_of(Shapes{"SA", "SAB", "SBA"}));
    rules.push_back(dice.one_of(Shapes{"AaAB", "AAaB", "ABaA", "AaBA"}));
    rules.push_back(dice.one_of(Shapes{"AB", "AdB", "Ad"}));
    rules.push_back(dice.one_of(Shapes{"BbB", "B(A)", "BbB"}));
    rules.emplace_back("Bc");
    if (wish.leaf_rules > 1) rules.emplace_back("Be");
    return rules;
}

class AttributeDice {
public:
    AttributeDice(Dice& dice, const AttributeWish& wish)
        : dice_(dice),
          wish_(wish),
          inherited_(std::string("ij").substr(0, wish.inherited)),
          synthesised_(std::string("st").substr(0, wish.synthesised)) {}

    std::string file() {
        std::string text;
        for (const RuleLetters& rule : random_rule_letters(dice_, wish_)) text += rule_with_equations(rule);
        return text;
    }

private:
    using Occurrences = std::vector<std::string>;

    bool has_chance(int percent) { return dice_.between(1, 100) <= percent; }

    // The start symbol inherits nothing, and has one result.
    Occurrences occurrences(const RuleLetters& rule, std::size_t position, bool are_inherited) const {
        std::string names = are_inherited ? inherited_ : synthesised_;
        if (rule[position] == 'S') names = are_inherited ? "" : "v";
        if (!is_nonterminal_letter(rule[position])) names.clear();
        Occurrences all;
        for (const char name : names) all.push_back(fmt::format("{}[{}]", name, position));
        return all;
    }

    // Gives what comes into the rule at the positions [begin, end): from above at 0, and from below
    // elsewhere.
    Occurrences sources(const RuleLetters& rule, std::size_t begin, std::size_t end) const {
        Occurrences all;
        for (std::size_t position = begin; position < end; ++position) {
            for (std::string& each : occurrences(rule, position, position == 0))
                all.push_back(std::move(each));
        }
        return all;
    }

    std::string rule_with_equations(const RuleLetters& rule) {
        std::string text = rule.substr(0, 1) + " ->";
        for (const char letter : rule.substr(1)) text += {' ', letter};
        text += "\n";
        used_.clear();
        const auto add = [&](const std::string& target, const std::string& formula) {
            text += fmt::format("    {} = {}\n", target, formula);
        };
        for (std::size_t position = 1; position < rule.size(); ++position) {
            for (const std::string& target : occurrences(rule, position, true)) {
                const bool is_backward = has_chance(wish_.backward_percent);
                add(target, formula(sources(rule, 0, position),
                                    is_backward ? sources(rule, position, rule.size()) : Occurrences()));
            }
        }
        for (const std::string& target : occurrences(rule, 0, false))
            add(target, formula(sources(rule, 0, rule.size()), sources(rule, 1, rule.size())));
        return text;
    }

    // It prefers what no equation of the rule has used, so that few attributes are computed for nothing.
    std::string draw(Occurrences choices) {
        const auto is_used = [&](const std::string& each) {
            return std::find(used_.begin(), used_.end(), each) != used_.end();
        };
        if (!std::all_of(choices.begin(), choices.end(), is_used)) std::erase_if(choices, is_used);
        return used_.emplace_back(dice_.one_of(choices));
    }

    // If there is anything `due`, the first argument is one of those.
    std::string formula(Occurrences choices, const Occurrences& due) {
        const int number = dice_.between(1, 3);
        if (due.empty() && (choices.empty() || has_chance(wish_.constant_percent)))
            return std::to_string(dice_.between(0, 4));
        const std::string first = draw(due.empty() ? choices : due);
        std::erase(choices, first);
        if (choices.empty() || has_chance(due.empty() ? 70 : 40))
            return dice_.one_of(Occurrences{first, fmt::format("{} + {}", first, number),
                                            fmt::format("{} + {}", first, number), "2 * " + first});
        const std::string second = draw(choices);
        return dice_.one_of(Occurrences{first + " + " + second, second + " + " + first,
                                        first + " - " + second, fmt::format("max({}, {})", first, second)});
    }

    Dice& dice_;
    const AttributeWish& wish_;
    std::string inherited_;
    std::string synthesised_;
    Occurrences used_;
};

}  // namespace

std::string random_attribute_file(Dice& dice, const AttributeWish& wish) {
    return AttributeDice(dice, wish).file();
}

}  // namespace rcma::lab
