#include "lab/bottom_up/topics/conflict_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// An entry of a huge grammar can have thousands of items.
constexpr std::size_t max_conflict_items = 12;

Fact symbol_names(const Grammar& grammar, const std::vector<Symbol>& symbols) {
    if (symbols.size() > max_example_length) return {};
    std::vector<std::string> names;
    names.reserve(symbols.size());
    for (const Symbol symbol : symbols) names.push_back(grammar.name(symbol));
    return names;
}

Fact conflict_fact(const LrTable& table, const LrConflict& conflict, const ConflictExplanation& explanation) {
    const Grammar& grammar = table.grammar();
    const LrEntry entry = table.entry(conflict);
    std::vector<std::string> items;
    for (const LrItem& each : table.items_of(conflict)) {
        if (items.size() < max_conflict_items) items.push_back(item_text(grammar, each.item));
    }
    std::vector<std::string> actions;
    for (const LrAction action : entry.asked) {
        if (actions.size() < max_conflict_items) actions.push_back(action_text(grammar, action));
    }

    Fact fact;
    fact["state"] = state_name(table, conflict.state);
    if (table.k() == 1) fact["lookahead"] = grammar.name(conflict.lookahead);
    if (table.k() > 1) fact["lookahead"] = column_text(table, conflict.lookahead);
    fact["kind"] = conflict_kind(conflict);
    fact["items"] = items;
    fact["actions"] = actions;
    fact["chosen"] = action_text(grammar, entry.action);
    fact["settled"] = conflict.is_settled;
    fact["input"] = explanation.example.input ? symbol_names(grammar, *explanation.example.input) : Fact();
    fact["stack"] = symbol_names(grammar, explanation.example.stack);
    if (table.k() == 1) fact["in_lr1"] = explanation.is_in_lr1 ? Fact(*explanation.is_in_lr1) : Fact();
    return fact;
}

}  // namespace

ConflictList::ConflictList(SharedLrTable table)
    : table_(std::move(table)), order_(table_->conflicts().size()) {
    if (!order_.empty()) examples_.emplace(*table_);
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_partition(order_.begin(), order_.end(),
                          [&](std::size_t number) { return !table_->conflicts()[number].is_settled; });
}

std::size_t ConflictList::place_of(std::size_t number) const {
    return std::find(order_.begin(), order_.end(), number) - order_.begin();
}

ConflictExplanation ConflictList::explain(std::size_t place) const {
    Effort effort(max_example_effort);
    return examples_->explain((*this)[place], effort);
}

Figure ConflictList::figure(const View& view, Figure::Place place) const {
    const std::size_t page_size = view.is_whole ? max_explained_conflicts : view.page_size;
    const std::size_t begin = view.is_whole ? 0 : view.focus / page_size * page_size;
    const Excerpt excerpt{begin, std::min(begin + page_size, size()), size()};
    Effort effort(max_example_effort);
    Listing listing;
    for (std::size_t each = excerpt.begin; each < excerpt.end; ++each) {
        Mark mark = (*this)[each].is_settled ? Mark::none : Mark::fault;
        if (view.marks_focus && each == view.focus) mark = Mark::current;
        add_lines((*this)[each], order_[each] < view.found ? mark : Mark::hidden, effort, listing.lines);
    }
    const bool is_one_of_many = page_size == 1 && size() > 1;
    const std::string note = is_one_of_many
                                 ? fmt::format("{} of {}", number_text(begin + 1), number_text(size()))
                                 : excerpt.note("conflicts");
    return {"conflicts", "Conflicts", note, place, std::move(listing)};
}

void ConflictList::add_lines(const LrConflict& conflict, Mark mark, Effort& effort,
                             std::vector<Phrases>& lines) const {
    const LrTable& table = *table_;
    const Mark plain = mark == Mark::hidden ? mark : Mark::none;
    const auto add = [&](Phrase phrase) {
        phrase.mark = plain;
        lines.push_back({{.text = "  ", .mark = plain}, std::move(phrase)});
    };
    const bool looks_ahead = table.method() != LrMethod::lr0;
    const std::string where = state_name(table, conflict.state) +
                              (looks_ahead ? " on " + column_text(table, conflict.lookahead) : "");
    const Meaning meaning = lr_entry_meaning(table, conflict.state, conflict.lookahead, {});
    lines.push_back({{where, meaning, mark}, {.text = ": " + conflict_kind(conflict), .mark = plain}});

    const std::vector<LrItem> items = table.items_of(conflict);
    for (const LrItem& each : std::span(items).first(std::min(items.size(), max_conflict_items)))
        add(item_phrase(table.grammar(), each.item));
    if (items.size() > max_conflict_items)
        add({fmt::format("and {} more", items.size() - max_conflict_items)});
    for (std::string& line : example_lines(conflict, effort)) add({std::move(line)});
    if (!looks_ahead) return;
    const LrEntry entry = table.entry(conflict);
    add({fmt::format("{} by {}", action_text(table.grammar(), entry.action),
                     conflict.is_settled ? "precedence" : "default"),
         lr_entry_meaning(table, conflict.state, conflict.lookahead, entry.action)});
}

// Where LR(1) has no conflict, no one input suits both actions, so each reduction gets its own.
std::vector<std::string> ConflictList::example_lines(const LrConflict& conflict, Effort& effort) const {
    const LrTable& table = *table_;
    const ConflictExplanation explanation = examples_->explain(conflict, effort);
    std::vector<std::string> lines{fmt::format("{}: {}", explanation.example.input ? "input" : "stack",
                                               example_text(table, conflict, explanation.example))};
    if (!explanation.is_in_lr1 || table.method() == LrMethod::canonical) return lines;
    if (*explanation.is_in_lr1) {
        lines.emplace_back("LR(1) has it too");
        return lines;
    }
    if (table.method() == LrMethod::lalr1) lines.clear();
    for (const LrAction action : table.entry(conflict).asked) {
        if (action.kind != LrAction::Kind::reduce || lines.size() == max_conflict_items) continue;
        const std::optional<ConflictExample> example = examples_->example_for(conflict, action.rule, effort);
        const std::string name = action_text(table.grammar(), action);
        if (example) {
            lines.push_back(fmt::format("{} is right at {}", name, example_text(table, conflict, *example)));
        } else if (!effort.is_past_limit()) {
            lines.push_back(fmt::format("{} is never right here", name));
        }
    }
    lines.emplace_back("LR(1) does not have it");
    return lines;
}

Fact ConflictList::facts() const {
    Effort effort(max_example_effort);
    Fact::List list;
    for (std::size_t place = 0; place < std::min(size(), max_explained_conflicts); ++place)
        list.push_back(conflict_fact(*table_, (*this)[place], examples_->explain((*this)[place], effort)));
    return list;
}

}  // namespace rcma::lab
