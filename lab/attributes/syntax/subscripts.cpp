#include "lab/attributes/syntax/subscripts.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::lab {

SubscriptedName split_subscript(std::string_view name) {
    const std::size_t primes = name.find_last_not_of('\'') + 1;
    std::string digits;
    std::size_t end = primes;
    while (end > 0) {
        const std::size_t begin = character_start(name, end - 1);
        const char32_t code = first_character(name.substr(begin)).code;
        const char32_t zero = code >= U'₀' ? U'₀' : U'0';
        if (code < zero || code > zero + 9) break;
        digits += static_cast<char>('0' + (code - zero));
        end = begin;
    }
    if (end > 0 && name[end - 1] == '_') --end;
    if (end == 0 || digits.empty()) return {std::string(name)};
    return {std::string(name.substr(0, end)).append(name.substr(primes)), {digits.rbegin(), digits.rend()}};
}

RuleSubscripts::RuleSubscripts(const GrammarTokens& tokens, const std::set<std::string>& owners,
                               std::string& text) {
    const auto is_left_side = [&](std::size_t index) {
        return index + 1 < tokens.size() && tokens[index + 1].is_arrow();
    };
    std::set<std::string> on_left;
    std::set<std::string> on_right;
    for (std::size_t index = 0; index < tokens.size(); ++index)
        (is_left_side(index) ? on_left : on_right).insert(tokens[index].text);

    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const GrammarToken& token = tokens[index];
        if (!token.is_symbol()) continue;
        SubscriptedName name = split_subscript(token.text);
        const bool is_subscripted =
            token.kind == GrammarToken::Kind::word && !name.digits.empty() &&
            (on_left.contains(token.text) ? on_left.contains(name.base) && !on_right.contains(token.text)
                                          : on_left.contains(name.base) || owners.contains(token.text));
        if (is_subscripted) {
            const std::size_t size = token.span.end - token.span.begin;
            text.replace(token.span.begin, size, name.base + std::string(size - name.base.size(), ' '));
        } else {
            name = {token.text};
        }
        (is_left_side(index) ? left_sides_ : right_symbols_).push_back({token.span.begin, std::move(name)});
    }
}

// Gives the subscript that each of those positions has in the text.
std::vector<std::string> RuleSubscripts::digits_at(const std::vector<int>& positions, const std::string& base,
                                                   Span rule) const {
    const auto is_before = [&](const Written& written) { return written.offset < rule.begin; };
    std::vector<std::string> digits;
    if (positions.front() == 0) {
        const auto behind = std::partition_point(left_sides_.begin(), left_sides_.end(), is_before);
        digits.push_back(behind == left_sides_.begin() ? "" : std::prev(behind)->name.digits);
    }
    for (auto symbol = std::partition_point(right_symbols_.begin(), right_symbols_.end(), is_before);
         symbol != right_symbols_.end() && symbol->offset < rule.end; ++symbol) {
        if (symbol->name.base == base) digits.push_back(symbol->name.digits);
    }
    // Symbols that are written without spaces have no tokens of their own, and so no subscripts.
    if (digits.size() != positions.size()) digits.assign(positions.size(), "");
    return digits;
}

std::vector<int> RuleSubscripts::positions_of(const std::string& name, const Grammar& grammar,
                                              RuleIndex rule) const {
    const SubscriptedName wanted = grammar.symbol_named(name) ? SubscriptedName{name} : split_subscript(name);
    const Rule& its = grammar.rule(rule);
    std::vector<int> positions;
    for (int position = 0; position <= static_cast<int>(its.right.size()); ++position) {
        if (grammar.name(position == 0 ? its.left : its.right[position - 1]) == wanted.base)
            positions.push_back(position);
    }
    if (positions.empty()) return {};

    const std::vector<std::string> digits = digits_at(positions, wanted.base, its.span);
    const bool has_none =
        std::all_of(digits.begin(), digits.end(), [](const std::string& each) { return each.empty(); });
    std::vector<int> found;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        const std::string count = std::to_string(positions.front() == 0 ? index : index + 1);
        const bool is_counted = digits[index].empty() && (has_none || positions[index] == 0);
        if (digits[index] == wanted.digits || (is_counted && count == wanted.digits))
            found.push_back(positions[index]);
    }
    // In E → E + T, a plain E is the left side.
    if (!found.empty() && found.front() == 0) found.resize(1);
    return found;
}

}  // namespace rcma::lab
