// Reads items and their lookaheads.
//
// A dot, a comma or a bracket may be a terminal too. So each way to take them is tried, and the first that
// gives an item of the grammar holds.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_answer_parts.hpp"

namespace rcma::lab {
namespace {

// Of the dots and the commas in one item, only so many are tried.
constexpr std::size_t max_sign_choices = 4;

std::vector<AnswerPiece> split_at_rule_arrows(AnswerPiece piece) {
    return split_at_arrows(piece, rule_arrows());
}

// Gives where the first few of those signs stand, unless they are in quotes.
std::vector<std::size_t> sign_places(std::string_view text, std::string_view sign) {
    std::vector<std::size_t> places;
    for (std::size_t at = text.find(sign); at != std::string_view::npos && places.size() < max_sign_choices;
         at = text.find(sign, at + 1)) {
        const bool is_quoted =
            at > 0 && text[at - 1] == '\'' && text.substr(at + sign.size()).starts_with('\'');
        if (!is_quoted) places.push_back(at);
    }
    return places;
}

// Gives the places where the symbols behind a dot may end, the likeliest first. A comma that leads to
// lookaheads usually has no space before it.
std::vector<std::size_t> symbol_ends(std::string_view text, bool expects_lookaheads) {
    std::vector<std::size_t> ends = sign_places(text, ",");
    const auto spaced = std::stable_partition(ends.begin(), ends.end(), [&](std::size_t at) {
        return expects_lookaheads && (at == 0 || text[at - 1] != ' ');
    });
    ends.insert(spaced, text.size());
    for (const std::size_t at : sign_places(text, "{")) ends.push_back(at);
    return ends;
}

// Gives the text of an item with and without what may part it from the next, or close their set.
std::vector<AnswerPiece> item_extents(AnswerPiece right, bool is_bracketed, bool is_last) {
    const std::size_t close = right.text.find_last_not_of(" ,;}");
    if (is_bracketed && close != std::string_view::npos && right.text[close] == ']')
        return {right.part(0, close)};
    if (!right.text.ends_with(';') && !right.text.ends_with('}') && !right.text.ends_with(','))
        return {right};
    const AnswerPiece shorter = right.part(0, right.text.size() - 1);
    if (is_last || right.text.ends_with('}')) return {right, shorter};
    return {shorter, right};
}

}  // namespace

bool has_rule_arrow(AnswerPiece piece) {
    // Most pieces are seen to have none without being split. Each arrow beyond ASCII starts with that byte.
    return piece.text.find_first_of(">:\xE2") != std::string_view::npos &&
           split_at_rule_arrows(piece).size() > 1;
}

std::optional<AnswerPiece> lr_edge_label(AnswerPiece word) {
    const std::size_t size = word.text.size();
    if (size > 5 && word.text.starts_with("--") && word.text.ends_with("-->")) return word.part(2, size - 3);
    if (size > 3 && word.text.starts_with('-') && word.text.ends_with("->")) return word.part(1, size - 2);
    return std::nullopt;
}

bool has_item_lookaheads(const LrTable& table) {
    return table.method() == LrMethod::lalr1 || table.method() == LrMethod::canonical;
}

LrPartReader::LrPartReader(const LrTable& table) : table_(table), symbols_(table.grammar()) {
    const std::vector<Lookahead>& lookaheads = table.automaton().lookaheads;
    for (int column = 0; column < std::ssize(lookaheads); ++column)
        columns_.emplace(lookaheads[column], column);
    for (const Rule& rule : table.grammar().rules()) {
        rules_.emplace(std::pair(rule.left, rule.right), &rule - table.grammar().rules().data());
        longest_rule_ = std::max(longest_rule_, rule.right.size());
    }
    for (Symbol terminal = 0; terminal < table.grammar().terminal_count(); ++terminal) {
        const std::string& name = table.grammar().name(terminal);
        has_bars_in_names_ = has_bars_in_names_ || (name.size() > 1 && name.find('|') != std::string::npos);
    }
}

std::vector<AnswerPiece> LrPartReader::cells(AnswerPiece line, bool is_framed) const {
    if (!has_bars_in_names_) return cells_of(line, is_framed);
    std::vector<AnswerPiece> parts;
    std::size_t begin = 0;
    for (const AnswerPiece& word : words_of(line)) {
        if (word.text != "|") continue;
        if (!is_framed || word.span.begin > line.span.begin)
            parts.push_back(line.part(begin, word.span.begin - line.span.begin));
        begin = word.span.end - line.span.begin;
    }
    if (begin == 0) return split_at_arrows(line, {"\t"});
    if (!is_framed || begin < line.text.size() || parts.empty()) parts.push_back(line.part(begin));
    return parts;
}

std::optional<int> LrPartReader::column_spelled(AnswerPiece piece) const {
    Diagnostics unheard;
    const std::optional<StatedForm> form = symbols_.form(piece, unheard);
    if (!form || piece.text.empty()) return std::nullopt;
    Lookahead word = symbols_in(*form);
    if (!word.empty() && word.back() == end_of_input && (word.size() == 1 || table_.k() > 1)) word.pop_back();
    const auto found = columns_.find(word);
    return found != columns_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<BitSet> LrPartReader::lookaheads(AnswerPiece piece, Diagnostics& diagnostics) const {
    const auto is_column = [&](std::string_view text) { return column_spelled(piece_of(text)).has_value(); };
    const bool has_braces = piece.text.size() > 1 && piece.text.starts_with('{') && piece.text.ends_with('}');
    const std::vector<AnswerPiece> members =
        table_.k() > 1 ? split_at_arrows(has_braces ? piece.part(1, piece.text.size() - 1) : piece, {","})
                       : set_members(piece, is_column);
    BitSet columns;
    for (const AnswerPiece& member : members) {
        for (const AnswerPiece& each :
             is_column(member.text) ? std::vector{member} : split_at_arrows(member, {"/"})) {
            const std::optional<int> column = column_spelled(each);
            if (!column) {
                diagnostics.error("unknown-symbol", each.span, quote(each.text) + " is no lookahead")
                    .note("a lookahead is made of terminals, and $ or ε is the end of the input");
                return std::nullopt;
            }
            columns.insert(*column);
        }
    }
    return columns;
}

// Books name the added start symbol after the grammar's own, as E'.
std::optional<Symbol> LrPartReader::left_side(AnswerPiece piece, Diagnostics& diagnostics) const {
    const Grammar& grammar = table_.grammar();
    if (!symbols_.symbol_spelled(piece.text) && piece.text == grammar.name(grammar.start()) + "'")
        return grammar.added_start();
    return symbols_.nonterminal(piece, diagnostics);
}

std::optional<StatedLrItem> LrPartReader::item_with(Symbol left, AnswerPiece before,
                                                    AnswerPiece after) const {
    Diagnostics unheard;
    const std::optional<StatedForm> read = symbols_.form(before, unheard);
    if (!read) return std::nullopt;
    for (const std::size_t end : symbol_ends(after.text, has_item_lookaheads(table_))) {
        const std::optional<StatedForm> unread = symbols_.form(after.part(0, end), unheard);
        if (!unread) continue;
        std::vector<Symbol> right = symbols_in(*read);
        for (const StatedSymbol& each : *unread) right.push_back(each.symbol);
        const auto rule = rules_.find({left, right});
        if (rule == rules_.end()) continue;
        StatedLrItem stated{{rule->second, static_cast<int>(read->size())}};
        if (end == after.text.size()) return stated;
        const AnswerPiece set = after.part(after.text[end] == ',' ? end + 1 : end);
        if (!set.text.empty()) stated.lookaheads = lookaheads(set, unheard);
        if (stated.lookaheads) return stated;
    }
    return std::nullopt;
}

std::optional<StatedLrItem> LrPartReader::item_with(Symbol left, AnswerPiece right) const {
    for (const std::string_view dot : {"•", "·", "∙", "●", "."}) {
        for (const std::size_t at : sign_places(right.text, dot)) {
            if (auto stated = item_with(left, right.part(0, at), right.part(at + dot.size()))) return stated;
        }
    }
    return std::nullopt;
}

// Between two arrows stand the right side of one item and the left side of the next.
std::optional<std::vector<StatedLrItem>> LrPartReader::items(AnswerPiece piece,
                                                             Diagnostics& diagnostics) const {
    const std::vector<AnswerPiece> parts = split_at_rule_arrows(piece);
    const auto complain = [&](Span span) {
        const Grammar& grammar = table_.grammar();
        diagnostics.error("unknown-item", span, "this is no item of the grammar")
            .note(fmt::format("write one of its rules with a dot, as {} -> . {}{}",
                              grammar.name(grammar.added_start()), grammar.name(grammar.start()),
                              has_item_lookaheads(table_) ? ", {$}" : ""));
        return std::nullopt;
    };
    if (parts.size() == 1) return complain(piece.span);
    AnswerPiece head = parts.front().part(parts.front().text.starts_with('{') ? 1 : 0);
    const bool is_bracketed = head.text.starts_with('[');
    std::vector<StatedLrItem> found;
    for (std::size_t number = 1; number < parts.size(); ++number) {
        head = head.part(is_bracketed && head.text.starts_with('[') ? 1 : 0);
        const std::optional<Symbol> left = left_side(head, diagnostics);
        if (!left) return std::nullopt;
        const AnswerPiece& part = parts[number];
        const bool is_last = number + 1 == parts.size();
        const std::size_t next_head = is_last        ? part.text.size()
                                      : is_bracketed ? std::min(part.text.rfind('['), part.text.size())
                                                     : part.text.find_last_of(" \t,;") + 1;
        std::optional<StatedLrItem> stated;
        for (const AnswerPiece& right : item_extents(part.part(0, next_head), is_bracketed, is_last)) {
            if (stated) break;
            stated = item_with(*left, right);
            if (stated) stated->span = join(head.span, right.span);
        }
        if (!stated) return complain(join(head.span, part.part(0, next_head).span));
        found.push_back(std::move(*stated));
        head = part.part(next_head);
    }
    return found;
}

}  // namespace rcma::lab
