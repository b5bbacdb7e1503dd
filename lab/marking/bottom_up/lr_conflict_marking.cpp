#include "lab/marking/bottom_up/lr_conflict_marking.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_list.hpp"
#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_branches.hpp"
#include "lab/marking/pushdown/configuration_spellings.hpp"

namespace rcma::lab {
namespace {

bool lr_state_has_item(const Grammar& grammar, const LrState& state, Item item) {
    const auto is_item = [&](const LrItem& each) { return each.item == item; };
    const auto adds_it = [&](const LrState::Expansion& each) {
        return each.nonterminal == grammar.rule(item.rule).left;
    };
    return std::any_of(state.kernel.begin(), state.kernel.end(), is_item) ||
           (item.dot == 0 && std::any_of(state.expansions.begin(), state.expansions.end(), adds_it));
}

class ConflictsMarker {
public:
    ConflictsMarker(const SharedLrTable& table, const LrPartReader& parts, const LrAnswer& answer,
                    const LrComparison* walked)
        : shared_(table),
          table_(*table),
          grammar_(table->grammar()),
          parts_(parts),
          answer_(answer),
          walked_(walked) {
        for (const LrConflict& conflict : table_.conflicts())
            conflicts_.emplace(Place(conflict.state, conflict.lookahead), &conflict);
        for (LrStateIndex state = 0; state < std::ssize(table_.automaton().states); ++state)
            own_names_.number_of(state_name(table_, state));
    }

    Marking mark() && {
        std::optional<Mistake> mistake;
        for (const StatedLrConflict& stated : answer_.conflicts) {
            if (!mistake) mistake = wrong_claim(stated);
        }
        for (const LrConflict& conflict : table_.conflicts()) {
            if (!mistake && !found_.contains(&conflict)) mistake = missing(conflict);
        }
        if (!mistake && answer_.denial && !table_.conflicts().empty())
            mistake = Mistake{"the answer also says that there is no conflict",
                              "its list of them is right, so this has to go", *answer_.denial};
        const std::size_t distance = mistake ? 1 + table_.conflicts().size() - found_.size() : 0;
        return {std::move(mistake), distance};
    }

private:
    using Place = std::pair<LrStateIndex, int>;

    bool looks_ahead() const { return table_.method() != LrMethod::lr0; }

    std::optional<LrStateIndex> state_of(const StatedLrConflict& stated) {
        if (walked_ != nullptr) return walked_->right_of[stated.state];
        if (const auto known = states_.find(stated.state); known != states_.end()) return known->second;
        const auto fits = [&](LrStateIndex state) {
            return state < std::ssize(table_.automaton().states) && !names_.contains(state) &&
                   std::all_of(stated.items.begin(), stated.items.end(), [&](const StatedLrItem& each) {
                       return lr_state_has_item(grammar_, table_.state(state), each.item);
                   });
        };
        LrStateIndex state = own_names_.number_of(answer_.states[stated.state].name);
        for (auto other = table_.conflicts().begin(); !fits(state); state = (other++)->state) {
            if (stated.items.empty() || other == table_.conflicts().end()) return std::nullopt;
        }
        names_[state] = answer_.states[stated.state].name;
        return states_[stated.state] = state;
    }

    std::string name_of(LrStateIndex state) const {
        const std::optional<int> stated = walked_ != nullptr ? walked_->stated_of[state] : std::nullopt;
        if (stated) return answer_.states[*stated].name;
        return names_.contains(state) ? names_.at(state) : state_name(table_, state);
    }

    std::optional<Mistake> wrong_claim(const StatedLrConflict& stated) {
        const std::string& name = answer_.states[stated.state].name;
        const std::optional<LrStateIndex> state = state_of(stated);
        if (!state && stated.items.empty()) {
            return Mistake{"there is no state " + name,
                           "list its items below it, or use the names of the given automaton", stated.span};
        }
        if (!state)
            return Mistake{name + " has no conflict", "no state that has one has these items", stated.span};
        if (looks_ahead() && stated.columns.empty()) {
            return Mistake{
                fmt::format("the conflict in {} needs its terminal", name),
                fmt::format("{} looks ahead, so a conflict is in one column of a row", method_name(table_)),
                stated.span};
        }
        // LR(0) has one conflict for all columns of a state.
        const auto in_row = conflicts_.lower_bound({*state, 0});
        const bool is_unsuited = in_row != conflicts_.end() && in_row->first.first == *state;
        for (const int column : stated.columns.empty() ? std::vector{is_unsuited ? in_row->first.second : 0}
                                                       : stated.columns.members()) {
            if (!has_conflict_of_sort(table_.entry(*state, column), stated.has_shift)) {
                return at_place(
                    {*state, column},
                    {fmt::format("{} has no {} conflict{}", name,
                                 conflict_kind({.has_shift = stated.has_shift}), on(column)),
                     no_conflict_reason(table_, {*state, name}, column, stated.has_shift), stated.span});
            }
            const LrConflict& conflict = *(looks_ahead() ? conflicts_.at({*state, column}) : in_row->second);
            if (std::optional<Mistake> mistake = wrong_detail(stated, conflict))
                return at_place({*state, column}, std::move(*mistake));
            found_.insert(&conflict);
        }
        return std::nullopt;
    }

    std::optional<Mistake> wrong_detail(const StatedLrConflict& stated, const LrConflict& conflict) {
        const std::string& name = answer_.states[stated.state].name;
        const std::vector<LrItem> items =
            stated.items.empty() ? std::vector<LrItem>() : table_.items_of(conflict);
        for (const StatedLrItem& each : stated.items) {
            const auto is_same = [&](const LrItem& item) { return item.item == each.item; };
            if (std::none_of(items.begin(), items.end(), is_same)) {
                return Mistake{bracketed_item(grammar_, each.item) + " has no part in this conflict",
                               fmt::format("it asks for no action of {}{}", name, on(conflict.lookahead)),
                               each.span};
            }
            if (!each.lookaheads) continue;
            const LrItemStyle style{.has_lookaheads = true, .has_reduction_lookaheads = true};
            if (auto mistake =
                    lr_lookahead_mistake(table_, {conflict.state, name, "the state before"}, {each}, style))
                return mistake;
        }
        for (const AnswerPiece& remark : stated.remarks) {
            if (is_printed(conflict, remark) || leads_to(conflict, remark)) continue;
            return Mistake{"this does not hold of the conflict in " + name,
                           remark.text.starts_with("input:")
                               ? "that input does not bring the parser there"
                               : "the items, their lookaheads and the precedences say otherwise",
                           remark.span};
        }
        return std::nullopt;
    }

    bool is_printed(const LrConflict& conflict, AnswerPiece remark) {
        if (printed_.empty()) {
            const ConflictList list(shared_);
            const Figure figure = list.figure({.found = list.size(), .is_whole = true}, Figure::Place::main);
            Place place;
            for (const Phrases& line : std::get<Listing>(figure.content).lines) {
                const Subject subject = line.front().meaning.subject;
                if (subject.known()) place = {subject.second, subject.third};
                printed_.emplace(place, PlainSpelling(text_of(line)).text);
            }
        }
        return printed_.contains({{conflict.state, conflict.lookahead}, PlainSpelling(remark.text).text});
    }

    // An input need not be the shortest.
    bool leads_to(const LrConflict& conflict, AnswerPiece remark) {
        constexpr std::string_view label = "input:";
        const auto sides = split_at_sign(remark.part(label.size()), {"•", "."});
        if (!remark.text.starts_with(label) || !sides || table_.k() > 1) return false;
        Diagnostics unheard;
        const std::optional<StatedForm> input = parts_.symbols().form(sides->first, unheard);
        if (!input ||
            (!sides->second.text.empty() && parts_.column_spelled(sides->second) != conflict.lookahead))
            return false;
        LrBranches branches(grammar_, move_table_of(table_));
        branches.watch(conflict.state, conflict.lookahead);
        LrBranches::Tops tops = branches.start();
        for (const StatedSymbol& each : *input) {
            if (!grammar_.is_terminal(each.symbol)) return false;
            tops = branches.advance(tops, each.symbol, effort_).tops;
        }
        return branches.advance(tops, conflict.lookahead, effort_).has_looked;
    }

    Mistake missing(const LrConflict& conflict) const {
        const std::vector<LrItem> items = table_.items_of(conflict);
        const LrItem& rival = conflict.has_shift ? items.back() : items[1];
        const std::string name = name_of(conflict.state);
        return at_place(
            {conflict.state, conflict.lookahead},
            {fmt::format("the conflict of {}{} is missing", name, on(conflict.lookahead)),
             fmt::format("{} and {} both ask for an action there",
                         bracketed_item(grammar_, items.front().item), bracketed_item(grammar_, rival.item)),
             answer_.denial.value_or(Span())},
            &conflict);
    }

    std::string on(int column) const { return looks_ahead() ? " on " + column_text(table_, column) : ""; }

    // The witness of a conflict is a shortest input that reaches it, with its lookahead.
    Mistake at_place(Place place, Mistake mistake, const LrConflict* shown = nullptr) const {
        mistake.details["state"] = name_of(place.first);
        if (looks_ahead()) mistake.details["column"] = column_text(table_, place.second);
        if (shown == nullptr) return mistake;
        Effort effort(max_example_effort);
        std::optional<std::vector<Symbol>> word =
            ConflictExamples(table_).explain(*shown, effort).example.input;
        if (!word) return mistake;
        for (const Symbol terminal : table_.automaton().lookaheads[shown->lookahead])
            word->push_back(terminal);
        mistake.witness = witness_text(grammar_, *word);
        return mistake;
    }

    const SharedLrTable& shared_;
    const LrTable& table_;
    const Grammar& grammar_;
    const LrPartReader& parts_;
    const LrAnswer& answer_;
    const LrComparison* walked_;
    std::map<Place, const LrConflict*> conflicts_;
    std::set<const LrConflict*> found_;
    LrStateNames own_names_;
    std::map<int, LrStateIndex> states_;  // These two hold what has been found out without a walk.
    std::map<LrStateIndex, std::string> names_;
    std::set<std::pair<Place, std::string>> printed_;
    Effort effort_{max_example_effort};
};

}  // namespace

Marking mark_lr_conflicts(const SharedLrTable& table, const LrPartReader& parts, const LrAnswer& answer,
                          const LrComparison* walked) {
    return ConflictsMarker(table, parts, answer, walked).mark();
}

bool has_conflict_of_sort(const LrEntry& entry, bool has_shift) {
    const std::size_t reductions = entry.asked.size() - (entry.has_shift() ? 1 : 0);
    return has_shift ? entry.has_shift() && reductions > 0 : reductions > 1;
}

std::string no_conflict_reason(const LrTable& table, const NamedLrState& state, int column, bool has_shift) {
    const LrEntry entry = table.entry(state.state, column);
    if (has_shift && !entry.has_shift()) {
        if (table.method() == LrMethod::lr0 && column == end_of_input)
            return "none of its items has its dot before a terminal";
        return lr_action_reason(table, state, column, {LrAction::Kind::shift});
    }
    const std::vector<LrItem>& reductions = table.reductions(state.state);
    for (const LrItem& each : reductions) {
        if (!each.lookaheads.contains(column))
            return lr_action_reason(table, state, column, {LrAction::Kind::reduce, each.item.rule});
    }
    return fmt::format("{} has {} complete item", state.name, reductions.empty() ? "no" : "only one");
}

}  // namespace rcma::lab
