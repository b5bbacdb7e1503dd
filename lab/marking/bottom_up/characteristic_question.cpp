// The question for the characteristic automaton c(G). Its states are items, so they have no other names.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "lab/bottom_up/characteristic_automaton.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_questions.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"
#include "lab/marking/bottom_up/lr_worksheets.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct ItemEdge {
    Item from;
    std::optional<Symbol> symbol;  // An ε-transition has none.
    Item to;

    bool operator<(const ItemEdge& other) const {
        return std::tie(from, symbol, to) < std::tie(other.from, other.symbol, other.to);
    }
};

struct StatedItemState {
    StatedLrItem item;
    bool is_start = false;
    bool is_final = false;
};

// One line has an item, and then any number of edges from it, each of which is an arrow and an item.
struct StatedItemLine {
    StatedItemState state;
    std::vector<std::pair<ItemEdge, Span>> edges;
};

class CharacteristicQuestion final : public Question {
public:
    CharacteristicQuestion(SharedLrTable table, const CharacteristicAutomaton& automaton)
        : table_(std::move(table)), grammar_(table_->grammar()), parts_(*table_) {
        for (const auto& [from, to, symbol] : automaton.transitions)
            edges_.push_back({automaton.states[from], symbol, automaton.states[to]});
        const Figure printed =
            grammar_figure(grammar_, std::nullopt, {.is_whole = true}, Figure::Place::side);
        for (const Phrases& line : std::get<Listing>(printed.content).lines)
            grammar_lines_.emplace(trimmed(text_of(line)));
    }

    std::string task() const override {
        return fmt::format("Add the rule {}, and give all transitions of the characteristic automaton c(G).",
                           rule_text(grammar_, start_rule));
    }
    std::string sample() const override {
        return "X -> x . Y --Y--> X -> x Y .\nX -> x . Y --eps--> Y -> . y\n";
    }

    std::string solution() const override {
        std::string text;
        for (const ItemEdge& edge : edges_)
            text += fmt::format("{} --{}--> {}\n", typed(edge.from), edge.symbol ? label_of(edge) : "eps",
                                typed(edge.to));
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::set<ItemEdge> right(edges_.begin(), edges_.end());
        std::set<ItemEdge> stated;
        Marking marking;
        const auto note = [&](const auto& make) {
            if (marking.distance++ == 0) marking.mistake = make();
        };
        for (const AnswerLine& line : answer_lines(answer.text, {"Characteristic automaton", "Grammar"})) {
            if (only_repeats(line)) continue;
            const std::optional<StatedItemLine> read = read_line(line.piece, diagnostics);
            if (!read) return Marking{};
            if (std::optional<Mistake> mistake = wrong_state(read->state)) note([&] { return *mistake; });
            for (const std::pair<ItemEdge, Span>& edge : read->edges) {
                stated.insert(edge.first);
                if (!right.contains(edge.first))
                    note([&] { return about(edge.first, "must not go", edge.second); });
            }
        }
        for (const ItemEdge& edge : edges_) {
            if (!stated.contains(edge)) note([&] { return about(edge, "must also go", {}); });
        }
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return std::vector{Worksheet{"c(G)",
                                     "Give each transition a line, such as [X -> x . Y] --eps--> [Y -> . y].",
                                     {grammar_figure(grammar_, std::nullopt, {}, Figure::Place::side)}}};
    }

private:
    std::string typed(Item item) const { return typed_lr_items(*table_, {{item}}); }
    std::string label_of(const ItemEdge& edge) const {
        return edge.symbol ? symbol_text(grammar_, *edge.symbol) : "ε";
    }

    // The lab prints the given grammar, and the steps that have led to the automaton.
    bool only_repeats(const AnswerLine& line) const {
        if (line.heading == "Grammar") return grammar_lines_.contains(line.piece.text);
        const std::vector<AnswerPiece> cells = parts_.cells(line.piece);
        return cells.size() > 1 && line.heading.empty() && !has_rule_arrow(cells.front()) &&
               (line.piece.text.ends_with('.') || cells.back().text == "What happens, and why");
    }

    std::optional<StatedItemState> read_state(AnswerPiece piece, Diagnostics& diagnostics) const {
        StatedItemState state;
        const auto take = [&](std::string_view mark) {
            const bool is_there = piece.text.ends_with(mark);
            if (is_there) piece = piece.part(0, piece.text.size() - mark.size());
            return is_there;
        };
        state.is_final = take("(final)");
        state.is_start = take("(start)");
        const std::optional<std::vector<StatedLrItem>> items = parts_.items(piece, diagnostics);
        if (!items) return std::nullopt;
        if (items->size() > 1 || items->front().lookaheads) {
            diagnostics.error("syntax", piece.span, "expected one item without lookaheads")
                .note("an edge between two items is --X--> or --eps-->");
            return std::nullopt;
        }
        state.item = items->front();
        return state;
    }

    std::optional<StatedItemLine> read_line(AnswerPiece line, Diagnostics& diagnostics) const {
        std::vector<AnswerPiece> arrows = words_of(line);
        std::erase_if(arrows, [](const AnswerPiece& word) { return !lr_edge_label(word); });
        const auto before = [&](std::size_t arrow) {
            return line.part(
                arrow == 0 ? 0 : arrows[arrow - 1].span.end - line.span.begin,
                (arrow == arrows.size() ? line.span.end : arrows[arrow].span.begin) - line.span.begin);
        };
        const std::optional<StatedItemState> from = read_state(before(0), diagnostics);
        if (!from) return std::nullopt;
        StatedItemLine read{*from};
        for (std::size_t number = 0; number < arrows.size(); ++number) {
            const AnswerPiece label = lr_edge_label(arrows[number]).value_or(arrows[number]);
            const std::optional<Symbol> symbol = parts_.symbols().is_epsilon(label.text)
                                                     ? std::nullopt
                                                     : parts_.symbols().symbol(label, diagnostics);
            const std::optional<StatedItemState> to = read_state(before(number + 1), diagnostics);
            if (!to || diagnostics.has_errors()) return std::nullopt;
            read.edges.emplace_back(ItemEdge{from->item.item, symbol, to->item.item},
                                    join(arrows[number].span, to->item.span));
        }
        return read;
    }

    std::optional<Mistake> wrong_state(const StatedItemState& state) const {
        const std::string item = bracketed_item(grammar_, state.item.item);
        if (state.is_start && state.item.item != Item{start_rule, 0})
            return Mistake{item + " is not the start",
                           "c(G) starts with the dot before the added rule's right side", state.item.span};
        if (state.is_final && grammar_.after_dot(state.item.item))
            return Mistake{item + " is not final", "only the complete items are", state.item.span};
        return std::nullopt;
    }

    // ([A → α • X β], X, [A → α X • β]) and ([A → α • B β], ε, [B → • γ])
    Mistake about(const ItemEdge& edge, std::string_view complaint, Span span) const {
        const std::optional<Symbol> next = grammar_.after_dot(edge.from);
        const std::string name = next ? symbol_text(grammar_, *next) : "";
        Mistake mistake{
            fmt::format("{} {} on {} to {}", bracketed_item(grammar_, edge.from), complaint, label_of(edge),
                        bracketed_item(grammar_, edge.to)),
            !next ? "a complete item has no transition"
            : edge.symbol
                ? fmt::format("it reads just the {} behind its dot, and moves the dot over that", name)
            : grammar_.is_terminal(*next)
                ? "only an item with its dot before a nonterminal has ε-transitions"
                : fmt::format("its ε-transitions lead to the start of each rule of {}, and nowhere else",
                              name),
            span};
        mistake.details["item"] = item_text(grammar_, edge.from);
        mistake.details["symbol"] = label_of(edge);
        mistake.details["target"] = item_text(grammar_, edge.to);
        return mistake;
    }

    SharedLrTable table_;
    const Grammar& grammar_;
    LrPartReader parts_;
    std::set<std::string, std::less<>> grammar_lines_;
    std::vector<ItemEdge> edges_;  // They are in the order of the construction.
};

}  // namespace

Asked ask_for_characteristic_automaton(const SharedLrTable& table) {
    const Result<CharacteristicAutomaton, Refusal> automaton = characteristic_automaton(table->grammar());
    if (!automaton) return automaton.problem();
    return ask<CharacteristicQuestion>(table, *automaton);
}

}  // namespace rcma::lab
