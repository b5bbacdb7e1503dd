// The question for the strongly connected components of the inequalities for F_ε, each with its set.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/topics/set_notation.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/grammar/set_mistakes.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class ComponentsQuestion : public Question {
public:
    explicit ComponentsQuestion(SharedGrammar analysed)
        : analysed_(std::move(analysed)),
          grammar_(analysed_->productive),
          reader_(grammar_),
          components_(solve_by_components(first_inequalities(grammar_, analysed_->sets.empty)).components) {}

    std::string task() const override {
        return "Set up the inequalities for F_ε. Give the strongly connected components of their dependency "
               "graph, each with its set.";
    }
    std::string sample() const override { return "X, Y | {x, y}\nZ | {y}\n"; }

    std::string solution() const override {
        std::string text;
        for (const std::vector<Symbol>& members : components_.members) {
            if (members.front() <= grammar_.added_start()) continue;
            text += fmt::format("{} | {}\n", joined(names_of_symbols(grammar_, members), ", "),
                                text_of(terminals_phrases(grammar_, analysed_->sets.first[members.front()])));
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<StatedForm> groups;
        StatedLookaheadSets sets;
        for (const AnswerLine& line :
             without_printed_lines(answer_lines(answer.text, {"Inequalities", "Components"}),
                                   components_topic(analysed_).construct({}), {"inequalities"})) {
            if (!read_row(line.piece, groups, sets, diagnostics)) return Marking();
        }
        if (groups.empty()) report_no_answer(*this, diagnostics);
        if (std::optional<Mistake> mistake = wrong_component(groups)) return Marking{std::move(mistake), 1};
        Result<LookaheadSetMarking, Refusal> found = mark_lookahead_sets(*analysed_, sets);
        if (!found) return found.problem();
        return std::move(found->marking);
    }

    // A table's rows would tell how many components there are.
    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return {{{"Components",
                  "Type a line for each component, with its set, as in X, Y | {x, y}.",
                  {numbered_grammar_aid(grammar_)}}}};
    }

private:
    bool read_row(AnswerPiece line, std::vector<StatedForm>& groups, StatedLookaheadSets& sets,
                  Diagnostics& diagnostics) const {
        std::vector<AnswerPiece> cells = cells_of(line, line.text.starts_with('|'));
        if (const auto sides = cells.size() == 1 ? split_at_sign(line, {":", "="}) : std::nullopt)
            cells = {sides->first, sides->second};
        const auto is_symbol = [&](std::string_view text) {
            return reader_.symbol_spelled(text).has_value();
        };
        if (cells.size() != 2 || set_members(cells.front(), is_symbol).empty()) {
            diagnostics.error("syntax", line.span, "expected a component and its set")
                .note("write A, B | {a, b}");
            return false;
        }
        if (bare_word(cells.front().text) == "component" && !is_symbol(cells.front().text)) return true;
        StatedForm& group = groups.emplace_back();
        for (const AnswerPiece& member : set_members(cells.front(), is_symbol)) {
            const std::optional<Symbol> nonterminal = reader_.nonterminal(member, diagnostics);
            if (!nonterminal) return false;
            group.push_back({*nonterminal, member.span});
        }
        const std::optional<StatedTerminals> terminals = reader_.terminals(cells.back(), diagnostics);
        if (terminals) sets.push_back({LookaheadSetKind::first_terminals, group.front().symbol, *terminals});
        return terminals.has_value();
    }

    std::optional<Mistake> wrong_component(const std::vector<StatedForm>& groups) const {
        BitSet given;
        for (const StatedForm& group : groups) {
            const StatedSymbol leader = group.front();
            const int component = components_.component_of[leader.symbol];
            BitSet members;
            for (const StatedSymbol& member : group) {
                members.insert(member.symbol);
                if (components_.component_of[member.symbol] != component)
                    return wrong_pair(leader.symbol, member, false);
            }
            for (const Symbol member : components_.members[component]) {
                if (!members.contains(member)) return wrong_pair(leader.symbol, {member, leader.span}, true);
            }
            given.insert_all(members);
        }
        for (const Symbol nonterminal : grammar_.nonterminals()) {
            if (given.contains(nonterminal)) continue;
            Mistake mistake{grammar_.name(nonterminal) + " is in no component",
                            "a nonterminal that is on no cycle is a component of its own"};
            mistake.details["symbols"] = std::vector{grammar_.name(nonterminal)};
            return mistake;
        }
        return std::nullopt;
    }

    // A component comes after all that it depends on, so the earlier of two cannot depend on the later.
    Mistake wrong_pair(Symbol one, StatedSymbol other, bool belong_together) const {
        const bool is_earlier = components_.component_of[one] <= components_.component_of[other.symbol];
        const std::string& earlier = grammar_.name(is_earlier ? one : other.symbol);
        const std::string& later = grammar_.name(is_earlier ? other.symbol : one);
        Mistake mistake{
            fmt::format("{} and {} are {}in one component", earlier, later, belong_together ? "" : "not "),
            belong_together
                ? fmt::format("chains of inequalities give both F_ε({0}) ⊇ F_ε({1}) and F_ε({1}) ⊇ F_ε({0})",
                              earlier, later)
                : fmt::format("no chain of inequalities gives F_ε({}) ⊇ F_ε({})", earlier, later),
            other.span};
        mistake.details["symbols"] = std::vector{earlier, later};
        return mistake;
    }

    SharedGrammar analysed_;
    const Grammar& grammar_;
    GrammarAnswerReader reader_;
    StrongComponents components_;
};

}  // namespace

Assignment components_assignment(const SharedGrammar& grammar) {
    return {.topic = "components",
            .ask = [=](const Options&, std::string_view) -> Asked {
                if (const std::optional<Refusal> refusal = check_set_sizes(grammar->sets.first))
                    return *refusal;
                return ask<ComponentsQuestion>(grammar);
            },
            .resembles = [](const Submission& answer) { return has_cell_starting(answer, {"component"}); }};
}

}  // namespace rcma::lab
