// Exercises in scanning a text. The rules come in families, each with the pieces of text on which it is
// tricky.
#include <fmt/core.h>

#include <algorithm>

#include "lab/exercises/regular/regular_drafts.hpp"
#include "lab/scanner/longest_match.hpp"
#include "lab/scanner/syntax/reader.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct RuleFamily {
    std::vector<std::pair<std::string, std::string>> rules;  // Each is an expression and its token.
    std::vector<std::string> traps;                          // The text has one of these.
    std::vector<std::string> others;
};

// A keyword is a name too, and a prefix of longer ones.
RuleFamily keyword_family(const std::string& keyword, Dice& dice) {
    const std::string longer = keyword + dice.one_of<std::string>({"s", "x", "e", "t"});
    return {{{keyword, upper_case(keyword.substr(0, 1)) + keyword.substr(1)}},
            {keyword},
            {longer, keyword.substr(0, keyword.size() - 1)}};
}

// In each of these a long token starts with something that is no token, so the scanner may have to go back.
std::vector<RuleFamily> number_families(Dice& dice) {
    const std::string one = std::to_string(dice.between(1, 49));
    const std::string other = std::to_string(dice.between(2, 9));
    const std::pair<std::string, std::string> whole("[0-9]+", "Int");
    return {
        {{whole, {R"([0-9]+ "." [0-9]+)", "Real"}, {R"(".")", "Dot"}},
         {one + ".x", one + ".." + other, other + "." + one + "." + other + ".y"},
         {one + "." + other, one, "." + other}},
        {{whole, {"[0-9]+ e [0-9]+", "Real"}},
         {one + "e", one + "ex", other + "ee" + one},
         {one + "e" + other, one, other + "e" + one + "e"}},
        {{whole, {"0x [0-9a-f]+", "Hex"}},
         {"0xy", "0x", "0xx" + other},
         {"0x" + one + "f", one + "x" + other, "0xag"}},
        {{whole, {"0b [01]+", "Binary"}}, {"0b" + other, "0b", "0bb1"}, {"0b10" + other, "10b1", "0b11"}},
    };
}

std::vector<RuleFamily> operator_families() {
    return {
        {{{R"("<")", "Less"}, {R"("=")", "Assign"}, {R"("<=>")", "Compare"}},
         {"<=", "<=<=>", "<<=="},
         {"<=>", "<<=>", "=<"}},
        {{{R"("-")", "Minus"}, {R"(">")", "Greater"}, {R"("-->")", "Arrow"}},
         {"--", "--->", "--->>"},
         {"-->", "->", "-->>"}},
        {{{R"("=")", "Assign"}, {R"("===")", "Same"}}, {"==", "====="}, {"===", "====", "="}},
        {{{R"(":")", "Colon"}, {R"("=")", "Equal"}, {R"("::=")", "Defines"}},
         {"::", ":::="},
         {"::=", ":=", "::=="}},
        {{{R"("*")", "Times"}, {R"("=")", "Assign"}, {R"("**=")", "Raise"}},
         {"**", "***="},
         {"**=", "*=", "**=="}},
    };
}

std::string scanner_text(const std::vector<RuleFamily>& families) {
    std::size_t width = 0;
    for (const RuleFamily& family : families) {
        for (const auto& rule : family.rules) width = std::max(width, rule.first.size());
    }
    std::string text;
    for (const RuleFamily& family : families) {
        for (const auto& [expression, token] : family.rules)
            text += fmt::format("{:{}} -> {}\n", expression, width, token);
    }
    return text;
}

std::string text_to_scan(const std::vector<RuleFamily>& families, int others_each, Dice& dice) {
    std::vector<std::string> pieces;
    for (const RuleFamily& family : families) {
        if (!family.traps.empty()) pieces.push_back(dice.one_of(family.traps));
        std::vector<std::string> others = family.others;
        dice.shuffle(others);
        others.resize(std::min<std::size_t>(others.size(), others_each));
        pieces.insert(pieces.end(), others.begin(), others.end());
    }
    dice.shuffle(pieces);
    std::string text;
    for (const std::string& piece : pieces) text += (text.empty() || dice.one_in(2) ? "" : " ") + piece;
    return text;
}

// Somewhere the order of the rules decides, somewhere a longer match beats an earlier rule, and somewhere B
// goes back to A. There is no error, and something is skipped.
bool needs_every_idea(const std::string& file, const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<Scanner> scanner = read_scanner(file, diagnostics);
    RCMA_ASSERT(scanner.has_value(), "the families of rules can be read");
    const JointAutomaton joint = *joint_automaton(*scanner);
    const Scan scanned = *scan(*scanner, joint.automaton, characters_of(text), false);
    bool needs_order = false;
    bool needs_length = false;
    bool goes_back = false;
    for (const Scan::Step& step : scanned.steps) {
        if (step.next == Scan::Step::Next::fail) return false;
        if (step.q_a == no_state) continue;
        needs_length =
            needs_length || joint.automaton.rule_of[step.q_a] < scanned.matches[step.match_count].rule;
        if (step.next != Scan::Step::Next::match) continue;
        needs_order = needs_order || joint.matching_rules[step.q_a].size() > 1;
        goes_back = goes_back || step.b > step.a;
    }
    return needs_order && needs_length && goes_back && text.find(' ') != std::string::npos;
}

}  // namespace

Exercise scanner_run_exercise(Dice& dice, ExerciseSize size) {
    constexpr std::size_t most_letters = 48;
    const auto draft = [&]() -> std::optional<Exercise> {
        std::vector<std::string> keywords{"if", "do", "for", "let", "new", "not", "var", "try", "end", "or"};
        dice.shuffle(keywords);
        std::vector<RuleFamily> families{keyword_family(keywords[0], dice)};
        if (size == ExerciseSize::large) families.push_back(keyword_family(keywords[1], dice));
        families.push_back({{{dice.one_in(2) ? "[a-z]+" : "[a-z] [a-z0-9]*", "Word"}}});
        const bool has_numbers = size != ExerciseSize::small || dice.one_in(2);
        if (has_numbers) {
            const std::vector<RuleFamily> numbers = number_families(dice);
            families.push_back(dice.one_of(numbers));
        }
        if (size != ExerciseSize::small || !has_numbers) families.push_back(dice.one_of(operator_families()));
        families.push_back({{{R"(" ")", "skip"}}});
        const std::string file = scanner_text(families);
        const std::string text = text_to_scan(families, by_size(size, 1, 1, 2), dice);
        if (text.size() > most_letters || !needs_every_idea(file, text)) return std::nullopt;
        return Exercise{"scanner", file, "automaton", text};
    };
    return first_worthy_draft(
        draft, {"scanner", "if -> If\n[a-z]+ -> Word\n\".\" -> Dot\n\"...\" -> Rest\n\" \" -> skip\n",
                "automaton", "if iffy..x"});
}

}  // namespace rcma::lab
