#include "lab/marking/regular/stated_attributes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/marking/regular/stated_sets.hpp"
#include "lab/regular/expression_text.hpp"
#include "lab/regular/topics/attribute_sentences.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using LeafAttribute = BerrySethi::Attribute;

constexpr std::size_t max_node_name_columns = 48;

std::optional<LeafAttribute> attribute_called(std::string_view word) {
    for (const LeafAttribute attribute :
         {LeafAttribute::empty, LeafAttribute::first, LeafAttribute::next, LeafAttribute::last}) {
        if (lower_case(word) == attribute_name(attribute)) return attribute;
    }
    return std::nullopt;
}

// Gives the attribute that `first[…]`, `first(…)` or `first =` starts with.
std::optional<LeafAttribute> attribute_in_front(AnswerPiece piece) {
    const std::size_t end = piece.text.find_first_of("[(=:");
    return end == std::string_view::npos ? std::nullopt : attribute_called(piece.part(0, end).text);
}

bool is_attribute_heading(AnswerPiece line) {
    const HeadedTable table(line);
    const auto is_attribute = [](AnswerPiece title) { return attribute_called(title.text).has_value(); };
    return (table.column_titled({"attribute"}) && table.column_titled({"value"})) ||
           (table.column_titled({"node", "leaf"}) &&
            std::any_of(table.titles().begin(), table.titles().end(), is_attribute));
}

// Gives the place of the first attribute among the words of a line of the tree, or 0 for another line.
std::size_t notes_in(const AnswerPieces& words) {
    for (std::size_t at = 1; at + 1 < words.size() && at <= 4; ++at) {
        if (attribute_called(words[at].text)) return at;
    }
    return 0;
}

std::string as_typed(std::string_view name) {
    std::u32string typed;
    for (const char32_t character : characters_of(name)) {
        if (character >= U'₀' && character <= U'₉') {
            typed += U'0' + (character - U'₀');
        } else if (character != ' ' && character != U'·') {
            typed += character;
        }
    }
    return utf8_of(typed);
}

class LeafAttributeReader {
public:
    explicit LeafAttributeReader(const Expression& expression)
        : expression_(expression), leaves_(expression.leaves()) {
        for (const int node : expression.pre_order()) {
            if (!expression[node].is_leaf()) inner_nodes_.push_back(node);
        }
    }

    StatedLeafAttributes read(std::string_view text) && {
        const std::vector<AnswerLine> lines = answer_lines(text, {"Tree", "Attributes"});
        std::optional<HeadedTable> table;
        for (const AnswerLine& line : lines) {
            const AnswerPiece piece = line.piece;
            if (is_attribute_heading(piece)) {
                table.emplace(piece);
            } else if (table && is_row_of(*table, piece)) {
                read_row(*table, piece);
            } else if (attribute_in_front(piece)) {
                read_equations(piece);
            } else if (notes_in(words_of(piece)) > 0) {
                read_tree_line(piece);
            } else {
                table.reset();
                result_.has_other_lines = true;
                continue;
            }
            result_.lines.push_back(piece);
        }
        return std::move(result_);
    }

private:
    // A table goes on until a line is an equation or a line of the tree, or starts an automaton.
    static bool is_row_of(const HeadedTable& table, AnswerPiece line) {
        const AnswerPieces words = words_of(line);
        const std::string first = bare_word(words.front().text);
        const bool is_equation = attribute_in_front(line) && line.text.find('=') < line.text.find('|');
        const bool is_of_tree = notes_in(words) > 0 && table.cell_count(line) != table.titles().size();
        return !is_equation && !is_of_tree && first != "finite" && first != "start" && first != "final" &&
               first != "state";
    }

    // Semicolons part several equations.
    void read_equations(AnswerPiece line) {
        while (!line.text.empty()) {
            const std::size_t sign = line.text.find_first_of("=:");
            if (sign == std::string_view::npos) {
                throw Misreading{"syntax", line.span, "expected an attribute with its value", form_hint};
            }
            const std::size_t end = std::min(line.text.find(';', sign), line.text.size());
            result_.values.push_back({step_named(line.part(0, sign)), line.part(sign + 1, end)});
            line = line.part(end + 1);
        }
    }

    BerrySethi::Step step_named(AnswerPiece name) {
        const std::size_t open = std::min(name.text.find_first_of("[("), name.text.size());
        const std::optional<LeafAttribute> attribute = attribute_called(name.part(0, open).text);
        const bool is_closed =
            open == name.text.size() || name.text.ends_with(name.text[open] == '[' ? ']' : ')');
        if (!attribute || !is_closed)
            throw Misreading{"syntax", name.span, fmt::format("{} is no attribute", quote(name.text)),
                             form_hint};
        return {*attribute, open == name.text.size() ? expression_.root()
                                                     : node_named(name.part(open + 1, name.text.size() - 1))};
    }

    void read_row(const HeadedTable& table, AnswerPiece line) {
        const AnswerPieces cells = table.cells_in(line);
        const std::optional<std::size_t> names = table.column_titled({"attribute"});
        const std::size_t key = names.value_or(table.column_titled({"node", "leaf"}).value_or(0));
        const BerrySethi::Step named =
            names ? step_named(cells[key]) : BerrySethi::Step{.node = node_named(cells[key])};
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const AnswerPiece title = table.titles()[column];
            const std::string word = bare_word(title.text);
            const std::optional<LeafAttribute> attribute =
                names && word == "value" ? named.attribute : attribute_called(title.text);
            if (column == key || (cells[column].text.empty() && word != "value")) continue;
            if (attribute) {
                result_.values.push_back({{*attribute, named.node}, cells[column]});
            } else if (word == "leaf" || word == "letter") {
                require_label(cells[column], named.node);
            } else {
                throw Misreading{"columns", title.span, fmt::format("{} is no attribute", quote(title.text)),
                                 form_hint};
            }
        }
    }

    // A leaf has its number. The inner nodes come in the order of the printed tree.
    void read_tree_line(AnswerPiece line) {
        const AnswerPieces words = words_of(line);
        const std::size_t label = notes_in(words) - 1;
        const AnswerPieces notes = words_and_sets_of(line.part(words[label].span.end - line.span.begin));
        const bool is_leaf = label > 0 && whole_number_in(words[label - 1].text);
        const std::size_t before = label - (is_leaf ? 1 : 0);
        // Deep in a tree, "[depth 41]" stands for the indentation.
        if (before > 0 && (before != 2 || words.front().text != "[depth"))
            throw Misreading{"syntax", words.front().span, "expected a node of the tree", node_hint};
        if (!is_leaf && inner_count_ == inner_nodes_.size())
            throw Misreading{"unknown-node", words[label].span, "the tree has no further inner node",
                             node_hint};
        const int node = is_leaf ? node_named(words[label - 1]) : inner_nodes_[inner_count_++];
        require_label(words[label], node);
        for (std::size_t at = 0; at < notes.size(); at += 2) {
            const std::optional<LeafAttribute> attribute = attribute_called(notes[at].text);
            if (!attribute || at + 1 == notes.size())
                throw Misreading{"syntax", notes[at].span, "expected an attribute with its value", form_hint};
            result_.values.push_back({{*attribute, node}, notes[at + 1]});
        }
    }

    void require_label(AnswerPiece label, int node) const {
        const std::string right = node_text(expression_[node]);
        const bool is_cut = label.text.ends_with("…");
        if (label.text == right || (right == "·" && label.text == ".") ||
            (right == "ε" && spells_epsilon(label.text)) || is_cut)
            return;
        throw Misreading{"unknown-node", label.span,
                         fmt::format("this node is {}, not {}", quote(right), quote(label.text)), node_hint};
    }

    int node_named(AnswerPiece name) {
        if (name.text == "e" || lower_case(name.text) == "root") return expression_.root();
        const std::optional<int> number = whole_number_in(name.text);
        if (number && *number < static_cast<int>(leaves_.size())) return leaves_[*number];
        if (nodes_by_text_.empty()) name_nodes();
        const auto found = nodes_by_text_.find(as_typed(name.text));
        if (found != nodes_by_text_.end() && found->second != no_node) return found->second;
        throw Misreading{"unknown-node", name.span,
                         fmt::format("{} names {} node", quote(name.text),
                                     found == nodes_by_text_.end() ? "no" : "more than one"),
                         node_hint};
    }

    void name_nodes() {
        for (int node = 0; node < expression_.size(); ++node) {
            for (const Bracketing bracketing : {Bracketing::numbered, Bracketing::needed}) {
                const std::string text =
                    as_typed(expression_text(expression_, node, bracketing, max_node_name_columns));
                int& named = nodes_by_text_.emplace(text, node).first->second;
                if (named != node) named = no_node;
            }
        }
    }

    static constexpr const char* form_hint =
        "write empty[e] = f, first[e] = {0, 1}, next[0] = {2} or last[e] = {2}";
    static constexpr const char* node_hint =
        "the root is e, the leaves are numbered from 0, and another node is written as (a0|b1)*";

    const Expression& expression_;
    std::vector<int> leaves_;
    std::vector<int> inner_nodes_;
    std::size_t inner_count_ = 0;  // So many have had their lines.
    std::map<std::string, int> nodes_by_text_;
    StatedLeafAttributes result_;
};

}  // namespace

StatedLeafAttributes read_leaf_attributes(std::string_view text, const Expression& expression) {
    return LeafAttributeReader(expression).read(text);
}

// An expression may define the name `first`, but never `next[0]`.
bool states_leaf_attributes(std::string_view text) {
    const std::vector<AnswerLine> lines = answer_lines(text, {});
    return std::any_of(lines.begin(), lines.end(), [](const AnswerLine& line) {
        const std::size_t sign = line.piece.text.find_first_of("=:");
        const bool is_equation =
            sign != std::string_view::npos && attribute_in_front(line.piece.part(0, sign));
        const AnswerPieces words = words_of(line.piece);
        return is_equation || is_attribute_heading(line.piece) ||
               (notes_in(words) > 0 && words[notes_in(words)].text == "empty" &&
                truth_in(words[notes_in(words) + 1].text));
    });
}

std::string numbered_node_name(const Expression& expression, int node) {
    return node == expression.root()
               ? "e"
               : expression_text(expression, node, Bracketing::numbered, max_node_name_columns);
}

StateSet leaves_in(AnswerPiece piece, const Expression& expression, const BerrySethi& result) {
    const std::vector<int>& nodes = result.node_of_leaf;
    StateSet leaves;
    for (const AnswerPiece& member : members_of_set(piece)) {
        const std::string typed = as_typed(member.text);
        const std::size_t digits = typed.find_last_not_of("0123456789") + 1;
        const std::optional<int> leaf = whole_number_in(std::string_view(typed).substr(digits));
        if (!leaf || *leaf >= static_cast<int>(nodes.size()) ||
            (digits > 0 && typed.substr(0, digits) != node_text(expression[nodes[*leaf]]))) {
            throw Misreading{"unknown-node", member.span,
                             fmt::format("there is no leaf {}", quote(member.text)),
                             fmt::format("the leaves are numbered from 0 to {}", nodes.size() - 1)};
        }
        leaves.push_back(*leaf);
    }
    std::sort(leaves.begin(), leaves.end());
    leaves.erase(std::unique(leaves.begin(), leaves.end()), leaves.end());
    return leaves;
}

}  // namespace rcma::lab
