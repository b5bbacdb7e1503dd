#include "lab/marking/grammar/grammar_answers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A longer name is found only where spaces stand around it.
constexpr std::size_t max_glued_name = 32;
constexpr std::string_view rule_separators = ",;/";

std::string with_primes(std::string_view name, std::string_view prime) {
    std::string spelling;
    for (const char byte : name) spelling += byte == '\'' ? std::string(prime) : std::string(1, byte);
    return spelling;
}

std::string symbols_hint(const Grammar& grammar, std::string_view kind, Symbol begin, Symbol end) {
    std::vector<std::string> names;
    for (Symbol symbol = begin; symbol < end; ++symbol) {
        if (symbol != grammar.added_start()) names.push_back(symbol_text(grammar, symbol));
    }
    return fmt::format("its {} are {}", kind, listed(names));
}

std::string rule_forms_hint(const Grammar& grammar) {
    const RuleIndex example = grammar.rules().size() > 1 ? 1 : start_rule;
    return fmt::format("write a rule as {}, or as {}", rule_text(grammar, example),
                       rule_name(grammar, example));
}

// Gives the runs of characters between spaces, parentheses and separators. A name in ⟨ ⟩ may have those.
std::vector<AnswerPiece> names_and_numbers(AnswerPiece piece) {
    std::vector<AnswerPiece> parts;
    for (const AnswerPiece& word : words_of(piece)) {
        for (std::size_t begin = 0, end = 0; begin < word.text.size(); begin = end + 1) {
            const std::size_t name_end =
                word.text.substr(begin).starts_with("⟨") ? word.text.find("⟩", begin) : begin;
            end = std::min(word.text.find_first_of(",;/()", name_end), word.text.size());
            if (end > begin) parts.push_back(word.part(begin, end));
        }
    }
    return parts;
}

bool is_rule_number(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

std::vector<Symbol> symbols_in(const StatedForm& form) {
    std::vector<Symbol> symbols;
    symbols.reserve(form.size());
    for (const StatedSymbol& stated : form) symbols.push_back(stated.symbol);
    return symbols;
}

BitSet StatedTerminals::set() const {
    BitSet terminals;
    for (const StatedSymbol& member : members) terminals.insert(member.symbol);
    return terminals;
}

// Where two spellings are the same, the one that is added first holds.
GrammarAnswerReader::GrammarAnswerReader(const Grammar& grammar) : grammar_(grammar) {
    for (Symbol symbol = 0; symbol < grammar.symbol_count(); ++symbol)
        spellings_.emplace(grammar.name(symbol), symbol);
    for (Symbol terminal = 0; terminal < grammar.terminal_count(); ++terminal) {
        for (const char mark : {'\'', '"'}) {
            spellings_.emplace(fmt::format("{0}{1}{0}", mark, unquoted(grammar.name(terminal))), terminal);
            spellings_.emplace(escape(grammar.name(terminal), mark), terminal);
        }
        if (grammar.name(terminal) == "-") spellings_.emplace("−", terminal);
    }
    for (Symbol symbol = grammar.added_start(); symbol < grammar.symbol_count(); ++symbol) {
        for (const std::string_view prime : {"′", "’"})
            spellings_.emplace(with_primes(grammar.name(symbol), prime), symbol);
    }
    for (const char* end : {"#", "EOF", "eof"}) spellings_.emplace(end, end_of_input);

    for (RuleIndex index = 0; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
        const Rule& rule = grammar.rule(index);
        rules_by_sides_.emplace(std::pair(rule.left, rule.right), index);
        rules_by_number_.emplace(std::pair(rule.left, std::to_string(rule.number)), index);
    }
}

std::optional<Symbol> GrammarAnswerReader::symbol_spelled(std::string_view text) const {
    const auto found = spellings_.find(text);
    if (found == spellings_.end()) return std::nullopt;
    return found->second;
}

bool GrammarAnswerReader::is_epsilon(std::string_view text) const {
    return spells_epsilon(text) && !symbol_spelled(text);
}

std::optional<RuleIndex> GrammarAnswerReader::rule_of(Symbol left, const std::vector<Symbol>& right) const {
    const auto found = rules_by_sides_.find({left, right});
    if (found == rules_by_sides_.end()) return std::nullopt;
    return found->second;
}

std::vector<AnswerPiece> GrammarAnswerReader::cells(AnswerPiece line, bool is_framed) const {
    std::string masked(line.text);
    for (const AnswerPiece& word : words_of(line)) {
        if (word.text.size() > 1 && word.text.find('|') != std::string_view::npos &&
            symbol_spelled(word.text))
            masked.replace(word.span.begin - line.span.begin, word.text.size(), word.text.size(), '_');
    }
    std::vector<AnswerPiece> found = cells_of({masked, line.span}, is_framed);
    for (AnswerPiece& cell : found)
        cell.text = line.text.substr(cell.span.begin - line.span.begin, cell.text.size());
    return found;
}

std::optional<Symbol> GrammarAnswerReader::symbol(AnswerPiece piece, Diagnostics& diagnostics) const {
    if (const std::optional<Symbol> found = symbol_spelled(piece.text)) return found;
    diagnostics.error("unknown-symbol", piece.span, quote(piece.text) + " is no symbol of the grammar")
        .note(symbols_hint(grammar_, "symbols", 1, grammar_.symbol_count()));
    return std::nullopt;
}

std::optional<Symbol> GrammarAnswerReader::terminal(AnswerPiece piece, Diagnostics& diagnostics) const {
    const std::optional<Symbol> found = symbol_spelled(piece.text);
    if (found && grammar_.is_terminal(*found)) return found;
    diagnostics.error("unknown-symbol", piece.span, quote(piece.text) + " is no terminal of the grammar")
        .note(symbols_hint(grammar_, "terminals", end_of_input, grammar_.terminal_count()));
    return std::nullopt;
}

std::optional<Symbol> GrammarAnswerReader::nonterminal(AnswerPiece piece, Diagnostics& diagnostics) const {
    const std::optional<Symbol> found = symbol_spelled(piece.text);
    if (found && !grammar_.is_terminal(*found)) return found;
    diagnostics.error("unknown-symbol", piece.span, quote(piece.text) + " is no nonterminal of the grammar")
        .note(symbols_hint(grammar_, "nonterminals", grammar_.added_start(), grammar_.symbol_count()));
    return std::nullopt;
}

std::optional<StatedTerminals> GrammarAnswerReader::terminals(AnswerPiece piece,
                                                              Diagnostics& diagnostics) const {
    const auto is_member = [&](std::string_view text) { return symbol_spelled(text) || is_epsilon(text); };
    StatedTerminals stated{.span = piece.span};
    for (const AnswerPiece& member : set_members(piece, is_member)) {
        if (is_epsilon(member.text)) {
            stated.epsilon = member.span;
            continue;
        }
        const std::optional<Symbol> found = terminal(member, diagnostics);
        if (!found) return std::nullopt;
        stated.members.push_back({*found, member.span});
    }
    return stated;
}

// Taking the longest symbol each time is not enough: with a, ab and bc, the word abc must start with a. So
// the word is read from its end, and each offset keeps the longest symbol behind which the rest can be read.
bool GrammarAnswerReader::add_glued_symbols(AnswerPiece word, StatedForm& form) const {
    const std::size_t length = word.text.size();
    std::vector<std::pair<std::size_t, Symbol>> first_at(length);
    for (std::size_t offset = length; offset-- > 0;) {
        for (std::size_t size = 1; size <= std::min(length - offset, max_glued_name); ++size) {
            const std::string_view text = word.text.substr(offset, size);
            const auto found = spellings_.lower_bound(text);
            if (found == spellings_.end() || !found->first.starts_with(text)) break;
            if (found->first == text && (offset + size == length || first_at[offset + size].first > 0))
                first_at[offset] = {size, found->second};
        }
    }
    if (first_at.front().first == 0) return false;
    for (std::size_t offset = 0; offset < length; offset += first_at[offset].first)
        form.push_back({first_at[offset].second, word.part(offset, offset + first_at[offset].first).span});
    return true;
}

std::optional<StatedForm> GrammarAnswerReader::form(AnswerPiece piece, Diagnostics& diagnostics) const {
    StatedForm stated;
    for (const AnswerPiece& word : words_of(piece)) {
        if (is_epsilon(word.text) || (!symbol_spelled(word.text) && add_glued_symbols(word, stated)))
            continue;
        const std::optional<Symbol> found = symbol(word, diagnostics);
        if (!found) return std::nullopt;
        stated.push_back({*found, word.span});
    }
    return stated;
}

std::optional<RuleIndex> GrammarAnswerReader::rule(AnswerPiece piece, Diagnostics& diagnostics,
                                                   std::optional<Symbol> left) const {
    const std::optional<std::vector<StatedRule>> stated = rules(piece, diagnostics, left);
    if (!stated) return std::nullopt;
    if (stated->size() == 1) return stated->front().rule;
    diagnostics.error("syntax", piece.span, "expected one rule").note(rule_forms_hint(grammar_));
    return std::nullopt;
}

std::optional<std::vector<StatedRule>> GrammarAnswerReader::rules(AnswerPiece piece, Diagnostics& diagnostics,
                                                                  std::optional<Symbol> left) const {
    const std::vector<AnswerPiece> parts = split_at_arrows(piece, rule_arrows());
    return parts.size() == 1 ? numbered_rules(piece, diagnostics, left) : arrow_rules(parts, diagnostics);
}

std::optional<std::vector<StatedRule>> GrammarAnswerReader::numbered_rules(AnswerPiece piece,
                                                                           Diagnostics& diagnostics,
                                                                           std::optional<Symbol> left) const {
    const std::vector<AnswerPiece> parts = names_and_numbers(piece);
    std::vector<StatedRule> stated;
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const Span begin = parts[at].span;
        const bool is_bare = is_rule_number(parts[at].text);
        const std::optional<Symbol> its_left = is_bare ? left : symbol_spelled(parts[at++].text);
        if (!its_left || grammar_.is_terminal(*its_left) || at == parts.size() ||
            !is_rule_number(parts[at].text)) {
            diagnostics.error("syntax", begin, "expected a rule").note(rule_forms_hint(grammar_));
            return std::nullopt;
        }
        const Span span = join(begin, parts[at].span);
        const auto found = rules_by_number_.find({*its_left, std::string(parts[at].text)});
        if (found == rules_by_number_.end()) {
            diagnostics
                .error("unknown-rule", span,
                       fmt::format("{} has no rule {}", grammar_.name(*its_left), quote(parts[at].text)))
                .note("the rules of each nonterminal are numbered from 0, and useless ones are left out");
            return std::nullopt;
        }
        stated.push_back({found->second, span});
    }
    return stated;
}

// Between two arrows stand the right side of one rule and the left side of the next.
std::optional<std::vector<StatedRule>> GrammarAnswerReader::arrow_rules(const std::vector<AnswerPiece>& parts,
                                                                        Diagnostics& diagnostics) const {
    std::vector<StatedRule> stated;
    AnswerPiece left_side = parts.front();
    for (std::size_t number = 1; number < parts.size(); ++number) {
        const std::optional<Symbol> left = nonterminal(left_side, diagnostics);
        if (!left) return std::nullopt;
        const AnswerPiece& part = parts[number];
        const std::size_t next_left =
            number + 1 == parts.size() ? part.text.size() : part.text.find_last_of(" \t,;/") + 1;
        if (next_left == 0 && number + 1 < parts.size()) {
            diagnostics.error("syntax", part.span, "expected the end of one rule and the start of the next")
                .note("part two rules by a comma, and write an empty right side as eps");
            return std::nullopt;
        }
        const AnswerPiece right = part.part(0, next_left);
        const Span span = join(left_side.span, right.span);
        const std::optional<RuleIndex> found = rule_with_sides(*left, right, span, diagnostics);
        if (!found) return std::nullopt;
        stated.push_back({*found, span});
        left_side = part.part(next_left);
    }
    return stated;
}

// A separator behind the right side may be a terminal too, and is one if that makes a rule.
std::optional<RuleIndex> GrammarAnswerReader::rule_with_sides(Symbol left, AnswerPiece right, Span span,
                                                              Diagnostics& diagnostics) const {
    if (!right.text.empty() && rule_separators.find(right.text.back()) != std::string_view::npos) {
        Diagnostics unheard;
        if (const std::optional<StatedForm> whole = form(right, unheard)) {
            if (const std::optional<RuleIndex> found = rule_of(left, symbols_in(*whole))) return found;
        }
        right = right.part(0, right.text.size() - 1);
    }
    const std::optional<StatedForm> stated = form(right, diagnostics);
    if (!stated) return std::nullopt;
    const std::vector<Symbol> symbols = symbols_in(*stated);
    if (const std::optional<RuleIndex> found = rule_of(left, symbols)) return found;
    diagnostics
        .error("unknown-rule", span,
               fmt::format("the grammar has no rule {} → {}", grammar_.name(left),
                           symbols_text(grammar_, symbols)))
        .note("write the rule as the grammar has it; useless rules are left out");
    return std::nullopt;
}

std::vector<std::string_view> rule_arrows() {
    return {"-->", "->", "→", "⟶", "::="};
}

std::vector<AnswerPiece> split_at_arrows(AnswerPiece piece, const std::vector<std::string_view>& arrows) {
    std::vector<AnswerPiece> parts;
    std::size_t begin = 0;
    for (std::size_t at = 0; at < piece.text.size();) {
        const std::string_view rest = piece.text.substr(at);
        const auto arrow = std::find_if(arrows.begin(), arrows.end(),
                                        [&](std::string_view sign) { return rest.starts_with(sign); });
        // A quote behind a name is a prime, so one that opens has a space before it.
        const bool is_quoted = at > 0 && (at == 1 || piece.text[at - 2] == ' ') &&
                               (piece.text[at - 1] == '\'' || piece.text[at - 1] == '"');
        if (arrow == arrows.end()) {
            ++at;
            continue;
        }
        if (!is_quoted) parts.push_back(piece.part(begin, at));
        at += arrow->size();
        if (!is_quoted) begin = at;
    }
    parts.push_back(piece.part(begin));
    return parts;
}

std::string witness_text(const Grammar& grammar, const std::vector<Symbol>& word) {
    std::vector<std::string> texts;
    texts.reserve(word.size());
    for (const Symbol terminal : word) texts.push_back(symbol_text(grammar, terminal));
    return joined(texts, " ");
}

}  // namespace rcma::lab
