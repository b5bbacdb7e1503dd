#include "lab/attributes/lexemes.hpp"

#include <algorithm>

#include "lab/grammar/reader_tokens.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool is_called(std::string_view name, std::initializer_list<std::string_view> usual_names) {
    return std::find(usual_names.begin(), usual_names.end(), lower_case(name)) != usual_names.end();
}

bool is_called_like_digit(std::string_view terminal) {
    return is_called(terminal, {"digit", "bit"});
}

bool is_called_like_number(std::string_view terminal) {
    return is_called_like_digit(terminal) ||
           is_called(terminal, {"num", "number", "int", "integer", "const", "constant", "literal"});
}

bool is_called_like_name(std::string_view terminal) {
    return is_called(terminal, {"id", "ident", "identifier", "name", "var", "letter", "char", "string"});
}

bool is_all_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool starts_like_name(std::string_view text) {
    return is_symbol_letter(first_character(text).code) && !is_all_digits(text.substr(0, 1));
}

struct LexemeTerminals {
    Symbol number = unknown_terminal;
    Symbol name = unknown_terminal;
};

// Tells for each terminal whether some equation uses what the word has there.
std::vector<bool> terminals_in_use(const AttributeSystem& system) {
    std::vector<bool> is_used(system.grammar().terminal_count());
    for (const RuleIndex rule : system.written_rules()) {
        for (const AttributeEquation& equation : system.equations[rule]) {
            for (const AttributeEquation::Input& input : equation.inputs) {
                const Symbol symbol = system.symbol_at(rule, input.occurrence.position);
                if (system.grammar().is_terminal(symbol)) is_used[symbol] = true;
            }
        }
    }
    return is_used;
}

// A usual name is only a weak claim, since `int` and `var` may well be keywords. The slides' x stands for any
// letter, if an equation looks at it.
LexemeTerminals lexeme_terminals(const AttributeSystem& system) {
    const std::vector<bool> is_used = terminals_in_use(system);
    std::vector<int> number_claims(is_used.size());
    std::vector<int> name_claims(is_used.size());
    for (Symbol terminal = 1; terminal < system.grammar().terminal_count(); ++terminal) {
        const std::string& name = system.grammar().name(terminal);
        const int use = is_used[terminal] ? 1 : 0;
        if (is_called_like_number(name)) number_claims[terminal] = 1 + use;
        if (is_called_like_name(name) || (name == "x" && is_used[terminal])) name_claims[terminal] = 1 + use;
        for (const SymbolAttribute& attribute : system.attributes[terminal]) {
            if (attribute.kind == SymbolAttribute::Kind::number && starts_like_name(name))
                number_claims[terminal] += 2;
        }
    }
    const auto strongest = [](const std::vector<int>& claims) {
        const auto found = std::max_element(claims.begin(), claims.end());
        return *found == 0 ? unknown_terminal : static_cast<Symbol>(found - claims.begin());
    };
    return {strongest(number_claims), strongest(name_claims)};
}

// The word's reader cuts what it does not know into pieces, such as 3, `.` and 14.
void join_numerals(Word& word) {
    std::vector<Word::Token> tokens;
    int end_column = 0;
    bool is_in_numeral = false;
    for (Word::Token& token : word.tokens) {
        const bool is_unknown = token.terminal == unknown_terminal;
        const bool touches = is_in_numeral && token.position.line == tokens.back().position.line &&
                             token.position.column == end_column;
        end_column = token.position.column + static_cast<int>(token.text.size());
        if (is_unknown && touches && (is_all_digits(token.text) || token.text == ".")) {
            tokens.back().text += token.text;
            continue;
        }
        is_in_numeral = is_unknown && is_all_digits(token.text);
        tokens.push_back(std::move(token));
    }
    word.tokens = std::move(tokens);
}

void split_numerals(Word& word) {
    std::vector<Word::Token> tokens;
    for (Word::Token& token : word.tokens) {
        if (token.terminal != unknown_terminal || !is_all_digits(token.text)) {
            tokens.push_back(std::move(token));
            continue;
        }
        for (const char digit : token.text)
            tokens.push_back({unknown_terminal, {digit}, {token.position.line, token.position.column++}});
    }
    word.tokens = std::move(tokens);
}

bool is_numeral(std::string_view text) {
    const std::size_t point = text.find('.');
    return is_all_digits(text.substr(0, point)) &&
           (point == std::string_view::npos || is_all_digits(text.substr(point + 1)));
}

}  // namespace

std::optional<SymbolAttribute::Kind> given_attribute(std::string_view terminal, std::string_view attribute) {
    if (is_called(attribute, {"text", "lexeme", "name", "string", "str", "entry"}))
        return SymbolAttribute::Kind::text;
    const bool asks_for_number =
        is_called(attribute, {"val", "value", "lexval"}) && starts_like_name(terminal);
    if (asks_for_number || is_called_like_number(terminal) || is_numeral(terminal))
        return SymbolAttribute::Kind::number;
    return std::nullopt;
}

Word read_word_with_lexemes(const AttributeSystem& system, std::string_view text) {
    Word word = read_word(system.grammar(), text);
    const LexemeTerminals terminals = lexeme_terminals(system);
    if (terminals.number != unknown_terminal) {
        is_called_like_digit(system.grammar().name(terminals.number)) ? split_numerals(word)
                                                                      : join_numerals(word);
    }
    for (Word::Token& token : word.tokens) {
        if (token.terminal != unknown_terminal) {
            token.text = unquoted(system.grammar().name(token.terminal));
        } else if (is_numeral(token.text)) {
            token.terminal = terminals.number;
        } else if (starts_like_name(token.text)) {
            token.terminal = terminals.name;
        }
    }
    return word;
}

}  // namespace rcma::lab
