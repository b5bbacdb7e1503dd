#include "lab/marking/attributes/attribute_answers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/headed_table.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool states_attribute_verdict(AnswerPiece line) {
    return verdict_on("stronglyacyclic", line) || verdict_on("sattributed", line) ||
           verdict_on("lattributed", line);
}

// Gives the words from `next` up to a comma or a conjunction, and moves `next` behind them.
AnswerPiece next_clause(AnswerPiece line, const AnswerPieces& words, std::size_t& next) {
    constexpr std::string_view conjunctions[] = {"and", "but", "nor", "because", "since"};
    const std::uint32_t begin = words[next].span.begin;
    const auto ends_clause = [&](std::size_t at) {
        return at + 1 == words.size() || words[at].text.find_last_of(".,;") == words[at].text.size() - 1 ||
               std::find(std::begin(conjunctions), std::end(conjunctions), words[at + 1].text) !=
                   std::end(conjunctions);
    };
    while (!ends_clause(next)) ++next;
    return without_punctuation(line.part(begin - line.span.begin, words[next++].span.end - line.span.begin));
}

// Makes a line of each verdict that the line starts with, as "not S-attributed, but L-attributed" has two.
// Gives what follows them.
AnswerPiece take_verdicts(AnswerPiece line, std::vector<AnswerLine>& lines) {
    if (states_attribute_verdict(line)) {
        lines.push_back({line});
        return line.part(0, 0);
    }
    const AnswerPieces words = words_of(line);
    for (std::size_t next = 0; next < words.size();) {
        const AnswerPiece rest = line.part(words[next].span.begin - line.span.begin);
        const AnswerPiece clause = next_clause(line, words, next);
        if (!states_attribute_verdict(clause)) return rest;
        lines.push_back({clause});
    }
    return line.part(0, 0);
}

std::optional<AttributeOccurrence> occurrence_spelled(const AttributeSystem& system, RuleIndex rule,
                                                      AnswerPiece piece, Diagnostics& diagnostics) {
    const Grammar& grammar = system.grammar();
    const std::optional<IndexedName> written = indexed_name_in(piece);
    const std::optional<NumberedSymbol> place = written ? numbered_symbol_in(written->index) : std::nullopt;
    if (!written || !place) {
        diagnostics.error("syntax", piece.span, fmt::format("{} needs a position", quote(piece.text)))
            .note("a[0] is an attribute of the left side, and a[i] one of the i-th symbol of the right side");
        return std::nullopt;
    }
    const auto position = static_cast<int>(place->number);
    if (place->number > grammar.rule(rule).right.size() ||
        (!place->symbol.empty() && place->symbol != symbol_text(grammar, system.symbol_at(rule, position)))) {
        diagnostics
            .error("position", written->index.span,
                   fmt::format("the rule {} has no position {}", quote(rule_text(grammar, rule)),
                               quote(written->index.text)))
            .note("0 is its left side, and terminals count too");
        return std::nullopt;
    }
    const std::optional<int> attribute =
        attribute_spelled(system, system.symbol_at(rule, position), written->name, diagnostics);
    if (!attribute) return std::nullopt;
    return AttributeOccurrence{position, *attribute};
}

}  // namespace

std::vector<AnswerLine> attribute_answer_lines(std::string_view text, Diagnostics& diagnostics) {
    std::vector<AnswerLine> lines;
    for (AnswerLine line : without_table_of_steps(
             answer_lines(text, {"Local dependencies", "Dependency graphs", "Relations", "Classes", "Tree"}),
             diagnostics)) {
        line.piece = take_verdicts(line.piece, lines);
        if (!line.piece.text.empty()) lines.push_back(line);
    }
    for (const AnswerPiece& sentence : titles_and_sentences(text)) take_verdicts(sentence, lines);
    return lines;
}

std::optional<bool> verdict_on(std::string_view property, AnswerPiece line) {
    const auto is_foreign = [](char byte) {
        return !is_name_character(byte) &&
               std::string_view(" \t-:=|.,?").find(byte) == std::string_view::npos;
    };
    std::string plain;
    for (std::string_view rest = line.text; !rest.empty(); rest.remove_prefix(first_character(rest).size)) {
        const char32_t code = first_character(rest).code;
        plain += is_pasted_space(code) || is_pasted_minus(code) ? ' ' : rest.front();
    }
    if (std::any_of(plain.begin(), plain.end(), is_foreign)) return std::nullopt;
    const std::string bare = bare_word(plain);
    std::string_view rest = bare;
    const auto take = [&](std::string_view word) {
        const bool is_there = rest.starts_with(word);
        if (is_there) rest.remove_prefix(word.size());
        return is_there;
    };
    for (const std::string_view filler : {"and", "but", "so", "thus", "hence", "therefore", "the",
                                          "attribute", "grammar", "system", "it", "is", "both", "also"})
        take(filler);
    const bool is_denied = take("not") || take("neither") || take("nor");
    if (!take(property)) return std::nullopt;
    if (!rest.empty()) return is_denied ? std::nullopt : truth_in(rest);
    if (plain.back() != '.' && !is_name_character(plain.back())) return std::nullopt;
    return !is_denied;
}

bool is_heading_row(AnswerPiece line, const std::vector<std::string_view>& first_cells) {
    const std::vector<AnswerPiece> cells = cells_of(line, line.text.ends_with('|'));
    const std::string first = lower_case(cells.front().text);
    return cells.size() > 1 && std::find(first_cells.begin(), first_cells.end(), first) != first_cells.end();
}

std::optional<std::pair<AnswerPiece, AnswerPiece>> split_before_arrows(AnswerPiece line) {
    if (line.text.size() > 1 && line.text.starts_with('|') && line.text.ends_with('|'))
        line = line.part(1, line.text.size() - 1);
    for (std::size_t at = line.text.size(); at-- > 0;) {
        // The colon of val(1:E) parts nothing.
        const std::size_t before =
            at == 0 || line.text[at] != ':' ? at : line.text.find_last_not_of("0123456789", at - 1);
        const bool is_in_index =
            before != std::string_view::npos && before + 1 < at && line.text[before] == '(';
        if (is_in_index || std::string_view("=:|\t").find(line.text[at]) == std::string_view::npos) continue;
        const bool is_double = at > 0 && line.text.substr(at - 1, 2) == ":=";
        return std::pair(line.part(0, is_double ? at - 1 : at), line.part(at + 1));
    }
    return std::nullopt;
}

AnswerPiece without_function(AnswerPiece piece, char letter) {
    const std::size_t open = piece.text.find('(');
    if (open == std::string_view::npos || !piece.text.ends_with(')')) return piece;
    const std::string name = upper_case(piece.part(0, open).text);
    for (const std::string_view star : {"", "*", "⋆", "^*"}) {
        if (name == letter + std::string(star)) return piece.part(open + 1, piece.text.size() - 1);
    }
    return piece;
}

std::optional<IndexedName> indexed_name_in(AnswerPiece piece) {
    const std::size_t open = piece.text.find_first_of("[(");
    if (open == std::string_view::npos || piece.text.back() != (piece.text[open] == '[' ? ']' : ')'))
        return std::nullopt;
    return IndexedName{piece.part(0, open), piece.part(open + 1, piece.text.size() - 1)};
}

std::optional<NumberedSymbol> numbered_symbol_in(AnswerPiece piece) {
    constexpr std::size_t most_digits = 8;
    const std::size_t digits = std::min(piece.text.find_first_not_of("0123456789"), piece.text.size());
    if (digits == 0 || digits > most_digits) return std::nullopt;
    const AnswerPiece rest = piece.part(digits);
    return NumberedSymbol{std::stoul(std::string(piece.text.substr(0, digits))),
                          rest.part(rest.text.starts_with(':') ? 1 : 0).text};
}

std::optional<int> attribute_spelled(const AttributeSystem& system, Symbol symbol, AnswerPiece name,
                                     Diagnostics& diagnostics) {
    if (const std::optional<int> attribute = system.attribute_named(symbol, name.text)) return attribute;
    std::vector<std::string> names;
    for (const SymbolAttribute& attribute : system.attributes[symbol]) names.push_back(attribute.name);
    diagnostics
        .error("unknown-attribute", name.span,
               fmt::format("{} has no attribute {}", quote(system.grammar().name(symbol)), quote(name.text)))
        .note(names.empty() ? "it has none at all; terminals count as positions too"
                            : "it has " + listed(names));
    return std::nullopt;
}

std::optional<StatedDependencies> dependencies_in(const AttributeSystem& system, RuleIndex rule,
                                                  AnswerPiece piece, Diagnostics& diagnostics) {
    const std::optional<std::vector<StatedArrow>> arrows = arrows_in(piece, diagnostics);
    if (!arrows) return std::nullopt;
    StatedDependencies stated;
    for (const StatedArrow& arrow : *arrows) {
        const std::optional<AttributeOccurrence> from =
            occurrence_spelled(system, rule, arrow.from, diagnostics);
        if (!from) return std::nullopt;
        const std::optional<AttributeOccurrence> to = occurrence_spelled(system, rule, arrow.to, diagnostics);
        if (!to) return std::nullopt;
        stated.push_back({{*from, *to}, arrow.span});
    }
    return stated;
}

std::optional<StatedRulePart> named_rule_part(const AttributeSystem& system,
                                              const GrammarAnswerReader& reader, AnswerPiece line,
                                              const std::vector<std::string_view>& words,
                                              Diagnostics& diagnostics) {
    const std::vector<AnswerPiece> parts = words_of(line);
    if (std::find(words.begin(), words.end(), bare_word(parts.front().text)) == words.end())
        return std::nullopt;
    const AnswerPiece& last = parts[parts.size() > 1 && lower_case(parts[1].text) == "in" ? 1 : 0];
    const auto sides = split_before_arrows(line.part(last.span.end - line.span.begin));
    if (!sides) {
        diagnostics.error("syntax", line.span, "expected a rule, a colon and arrows")
            .note(fmt::format("write it like this: {} in X -> Y Z: a[2] -> b[1]", words.front()));
        return std::nullopt;
    }
    const std::optional<RuleIndex> rule = reader.rule(without_function(sides->first, 'D'), diagnostics);
    if (!rule) return std::nullopt;
    std::optional<StatedDependencies> dependencies =
        dependencies_in(system, *rule, sides->second, diagnostics);
    if (!dependencies) return std::nullopt;
    return StatedRulePart{*rule, std::move(*dependencies), line.span};
}

Blank yes_no_blank(std::size_t row, std::string name, bool holds, std::string if_right,
                   std::string if_wrong) {
    return {row, 1, std::move(name), holds ? "yes" : "no",
            [holds, if_right = std::move(if_right), if_wrong = std::move(if_wrong)](std::string_view entry) {
                const std::optional<bool> stated = truth_in(piece_of(entry).text);
                if (!stated) return EntryMark{EntryMark::Kind::unreadable, "Type yes or no."};
                return *stated == holds ? entry_right_since(if_right) : entry_wrong_since(if_wrong);
            }};
}

}  // namespace rcma::lab
