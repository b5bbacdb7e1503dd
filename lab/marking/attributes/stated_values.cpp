#include "lab/marking/attributes/stated_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "lab/attributes/syntax/subscripts.hpp"
#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/attributes/attribute_answers.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Gives the places of those signs outside of strings. A string may be far longer than a terminal in quotes.
std::vector<std::size_t> places_outside_strings(std::string_view text, std::string_view signs) {
    std::vector<std::size_t> places;
    char open = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char byte = text[at];
        const bool is_prime =
            byte == '\'' && at > 0 && (is_name_character(text[at - 1]) || text[at - 1] == '\'');
        if (open != 0) {
            if (byte == open) open = 0;
            if (byte == '\\') ++at;
        } else if (byte == '"' || (byte == '\'' && !is_prime)) {
            open = byte;
        } else if (signs.find(byte) != std::string_view::npos) {
            places.push_back(at);
        }
    }
    return places;
}

std::optional<AttributeValue> scalar_spelled(std::string_view text, AttributeValue::Kind kind) {
    const bool is_quoted =
        text.size() > 1 && (text.front() == '"' || text.front() == '\'') && text.back() == text.front();
    if (is_quoted) {
        const Result<Unescaped> string = unescape(text.substr(1, text.size() - 2));
        return string ? std::optional(AttributeValue::of_string(string->bytes)) : std::nullopt;
    }
    if (kind == AttributeValue::Kind::string)
        return AttributeValue::of_string(text == "ε" || text == "eps" ? "" : std::string(text));
    if (kind == AttributeValue::Kind::truth) {
        const std::optional<bool> truth = truth_in(text);
        return truth ? std::optional(AttributeValue::of_truth(*truth)) : std::nullopt;
    }
    const Character first = text.empty() ? Character() : first_character(text);
    const ExactNumber::Outcome number = ExactNumber::read(
        is_pasted_minus(first.code) ? "-" + std::string(text.substr(first.size)) : std::string(text));
    return number ? std::optional(AttributeValue::of_number(*number)) : std::nullopt;
}

// A member without quotes is a number or a truth value if it can be, unless the right set has it as a string.
std::optional<AttributeValue> set_spelled(AnswerPiece piece, const AttributeValue& right) {
    using Kind = AttributeValue::Kind;
    const bool has_braces = piece.text.starts_with('{') && piece.text.ends_with('}');
    const AnswerPiece inside = has_braces ? piece.part(1, piece.text.size() - 1) : piece;
    if (piece.text == "∅" || piece.text == "Ø" || piece.text == "-") return AttributeValue::of_set({});
    if (!places_outside_strings(inside.text, "{}").empty()) return std::nullopt;
    std::vector<std::size_t> ends = places_outside_strings(inside.text, ", \t");
    ends.push_back(inside.text.size());
    std::vector<AttributeValue> members;
    std::size_t begin = 0;
    for (const std::size_t end : ends) {
        const std::string_view text = inside.part(std::exchange(begin, end + 1), end).text;
        if (text.empty()) continue;
        std::optional<AttributeValue> member;
        for (const Kind kind : {Kind::string, Kind::truth, Kind::number}) {
            // Here y and n are far more likely to be names than truth values.
            if (kind == Kind::truth && text != "t" && text != "f" && text != "true" && text != "false")
                continue;
            std::optional<AttributeValue> reading = scalar_spelled(text, kind);
            if (reading &&
                (!member || !std::binary_search(right.members.begin(), right.members.end(), *member)))
                member = std::move(reading);
        }
        if (!member) return std::nullopt;
        members.push_back(std::move(*member));
    }
    return AttributeValue::of_set(std::move(members));
}

class StatedValueReader {
public:
    StatedValueReader(const AttributeEvaluation& evaluation, Diagnostics& diagnostics)
        : evaluation_(evaluation), tree_(*evaluation.tree), diagnostics_(diagnostics) {
        for (std::size_t node = 0; node < tree_.nodes.size(); ++node) {
            if (tree_.nodes[node].number > 0) numbered_.push_back(node);
            labels_.insert(attributed_node_text(tree_, node));
        }
    }

    StatedValues read(std::string_view text) {
        for (const AnswerLine& line : attribute_answer_lines(text, diagnostics_)) {
            if (!diagnostics_.has_errors()) read_line(line.piece);
        }
        return std::move(stated_);
    }

private:
    void read_line(AnswerPiece line) {
        if (line.text.starts_with("[depth ")) line = line.part(line.text.find(']') + 1);
        if (labels_.contains(line.text)) return;
        if (is_heading_row(line, {"node"})) {
            is_framed_ = line.text.ends_with('|');
            columns_ = cells_of(line, is_framed_);
        } else if (!places_outside_strings(line.text, "=").empty()) {
            read_equations(line);
        } else if (!columns_.empty()) {
            read_row(cells_of(line, is_framed_));
        } else if (line.text.find("→") != std::string_view::npos ||
                   line.text.find("->") != std::string_view::npos) {
            read_flows(line);
        } else {
            diagnostics_.error("syntax", line.span, "expected an attribute and its value")
                .note("a line looks like this: val(3) = 12, or: 3:E val = 12, size = 2");
        }
    }

    // A value ends where the name of the next attribute starts.
    void read_equations(AnswerPiece line) {
        std::vector<AnswerPiece> names;
        const std::vector<std::size_t> signs = places_outside_strings(line.text, "=");
        std::size_t earliest = 0;
        for (const std::size_t sign : signs) {
            const AnswerPiece before =
                line.part(earliest, sign > earliest && line.text[sign - 1] == ':' ? sign - 1 : sign);
            const std::vector<AnswerPiece> words = words_of(before);
            const AnswerPiece word = words.empty() ? before : words.back();
            names.push_back(word.part(word.text.find_last_of(",;") + 1));
            earliest = sign + 1;
        }
        const auto offset_of = [&](const AnswerPiece& piece) { return piece.span.begin - line.span.begin; };
        const AnswerPiece owner = line.part(0, offset_of(names.front()));
        const std::optional<std::size_t> node =
            owner.text.empty() ? std::optional<std::size_t>(0) : node_spelled(owner);
        for (std::size_t index = 0; node && index < names.size() && !diagnostics_.has_errors(); ++index) {
            AnswerPiece value = line.part(
                signs[index] + 1, index + 1 < names.size() ? offset_of(names[index + 1]) : line.text.size());
            if (value.text.ends_with(',') || value.text.ends_with(';'))
                value = value.part(0, value.text.size() - 1);
            add_value(instance_spelled(names[index], *node), value);
        }
    }

    void read_row(const std::vector<AnswerPiece>& cells) {
        if (cells.size() > columns_.size()) {
            diagnostics_.error("syntax", cells.back().span, "this row has more cells than the heading")
                .note("the heading has Node, and then the name of an attribute for each column");
            return;
        }
        const std::optional<std::size_t> node = node_spelled(cells.front());
        for (std::size_t column = 1; node && column < cells.size(); ++column) {
            if (!cells[column].text.empty() && cells[column].text != "-")
                add_value(instance_of(*node, columns_[column]), cells[column]);
        }
    }

    void read_flows(AnswerPiece line) {
        for (const StatedArrow& arrow : arrows_in(line, diagnostics_).value_or(std::vector<StatedArrow>())) {
            const std::optional<InstanceIndex> from = instance_spelled(arrow.from, 0);
            const std::optional<InstanceIndex> to = from ? instance_spelled(arrow.to, 0) : std::nullopt;
            if (!from || !to) return;
            stated_.flows.push_back({*from, *to, arrow.span});
        }
    }

    // A question mark, as the given tree has it, states nothing.
    void add_value(std::optional<InstanceIndex> instance, AnswerPiece piece) {
        if (!instance || piece.text == "?") return;
        const AttributeValue* right = evaluation_.value_of(*instance);
        RCMA_ASSERT(right != nullptr, "a question is asked only where every attribute has its value");
        if (std::optional<AttributeValue> value = value_spelled(piece, *right, diagnostics_))
            stated_.values.push_back({*instance, std::move(*value), piece.span});
    }

    std::optional<std::size_t> node_spelled(AnswerPiece piece) {
        if (lower_case(piece.text).starts_with("node ")) piece = piece.part(piece.text.find(' '));
        if (piece.text.ends_with(':') || piece.text.ends_with(','))
            piece = piece.part(0, piece.text.size() - 1);
        const SubscriptedName subscripted = split_subscript(piece.text);
        const std::string turned = subscripted.digits + ":" + subscripted.base;
        std::optional<NumberedSymbol> written = numbered_symbol_in(piece);
        if (!written) written = numbered_symbol_in(piece_of(turned));
        if (!written || written->number == 0 || written->number > numbered_.size()) {
            diagnostics_
                .error("unknown-node", piece.span, fmt::format("the tree has no node {}", quote(piece.text)))
                .note(fmt::format("those that have attributes are numbered in preorder, from 1 to {}",
                                  numbered_.size()));
            return std::nullopt;
        }
        const std::size_t node = numbered_[written->number - 1];
        const std::string symbol = symbol_text(tree_.system->grammar(), tree_.parse.nodes[node].symbol);
        if (written->symbol.empty() || written->symbol == symbol) return node;
        diagnostics_
            .error("unknown-node", piece.span,
                   fmt::format("node {} is {}, and not {}", written->number, quote(symbol),
                               quote(written->symbol)))
            .note("the nodes that have attributes are numbered in preorder");
        return std::nullopt;
    }

    std::optional<InstanceIndex> instance_of(std::optional<std::size_t> node, AnswerPiece name) {
        if (!node) return std::nullopt;
        const std::optional<int> attribute =
            attribute_spelled(*tree_.system, tree_.parse.nodes[*node].symbol, name, diagnostics_);
        if (!attribute) return std::nullopt;
        return tree_.nodes[*node].first_instance + *attribute;
    }

    std::optional<InstanceIndex> instance_spelled(AnswerPiece piece, std::size_t usual_node) {
        if (const std::optional<IndexedName> indexed = indexed_name_in(piece))
            return instance_of(node_spelled(indexed->index), indexed->name);
        const std::size_t dot = piece.text.find_last_of(".:");
        if (dot == std::string_view::npos) return instance_of(usual_node, piece);
        return instance_of(node_spelled(piece.part(0, dot)), piece.part(dot + 1));
    }

    const AttributeEvaluation& evaluation_;
    const AttributedTree& tree_;
    Diagnostics& diagnostics_;
    std::vector<std::size_t> numbered_;
    std::set<std::string, std::less<>> labels_{"ε"};  // A line that has only one of these states no value.
    std::vector<AnswerPiece> columns_;
    bool is_framed_ = false;
    StatedValues stated_;
};

}  // namespace

std::optional<AttributeValue> value_spelled(AnswerPiece piece, const AttributeValue& right,
                                            Diagnostics& diagnostics) {
    constexpr std::string_view kinds[] = {"a number", "a truth value", "a string", "a set"};
    std::optional<AttributeValue> value = piece.text.empty() ? std::nullopt
                                          : right.kind == AttributeValue::Kind::set
                                              ? set_spelled(piece, right)
                                              : scalar_spelled(piece.text, right.kind);
    if (value) return value;
    diagnostics.error("syntax", piece.span, fmt::format("expected {}", kinds[static_cast<int>(right.kind)]))
        .note(R"(values look like this: 12, -0.5, 1/3, t, f, "ab", {1, 2} and {})");
    return std::nullopt;
}

StatedValues read_stated_values(const AttributeEvaluation& evaluation, std::string_view text,
                                Diagnostics& diagnostics) {
    return StatedValueReader(evaluation, diagnostics).read(text);
}

}  // namespace rcma::lab
