// Splits the words that are several symbols, and says what it has decided wherever there is room for doubt.
#include <fmt/core.h>

#include "lab/grammar/reader_glued_words.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class SymbolSplitter {
public:
    SymbolSplitter(Outline& outline, Operators operators, Diagnostics& diagnostics)
        : outline_(outline),
          has_operators_(operators == Operators::regular),
          diagnostics_(diagnostics),
          words_(outline, operators) {}

    void split_all() {
        for (Outline::Definition& definition : outline_.definitions) {
            GrammarTokens right;
            for (const GrammarToken& token : definition.right) {
                const bool names_precedence = !right.empty() && right.back().kind == Kind::directive;
                if (token.kind == Kind::word && !names_precedence) {
                    split(token, right);
                } else {
                    right.push_back(token);
                }
            }
            definition.right = std::move(right);
        }
    }

private:
    using Kind = GrammarToken::Kind;

    void split(const GrammarToken& word, GrammarTokens& right) {
        Pieces symbols;
        for (const std::string& part : words_.parts_of(word.text)) {
            if (words_.is_name(part)) {
                symbols.push_back(part);
            } else if (words_.is_several(part)) {
                for (const std::string& symbol : words_.symbols_of(part)) symbols.push_back(symbol);
            } else {
                if (words_.is_doubtful(part)) warn_of_whole(word.span, part);
                symbols.push_back(part);
            }
        }
        if (needs_spaces(symbols)) warn_of_split(word, symbols);
        // Pasted signs are longer in the file than in the token, so then only the ends are known.
        const std::uint32_t last = word.span.end;
        std::uint32_t begin = word.span.begin;
        for (const std::string& symbol : symbols) {
            const auto end =
                static_cast<std::uint32_t>(&symbol == &symbols.back() ? last : begin + symbol.size());
            right.push_back({Kind::word, symbol, {main_file, begin, std::min(end, last)}});
            begin = std::min(end, last);
        }
    }

    bool needs_spaces(const Pieces& symbols) const {
        const auto is_free = [&](const std::string& symbol) {
            return symbol == "$" || (has_operators_ && !starts_with_letter(symbol));
        };
        for (std::size_t index = 1; index < symbols.size(); ++index) {
            if (!is_free(symbols[index - 1]) && !is_free(symbols[index])) return true;
        }
        return false;
    }

    void warn_of_split(const GrammarToken& word, const Pieces& symbols) {
        if (!reported_.insert(word.text).second) return;
        const bool looks_repeated = (symbols.size() == 2 || symbols[symbols.size() - 2] == ")") &&
                                    (symbols.back() == "*" || symbols.back() == "+" || symbols.back() == "?");
        diagnostics_
            .warning(
                "ambiguous", word.span,
                fmt::format("{} has no spaces, and is read as {} symbols", quote(word.text), symbols.size()))
            .note(fmt::format("write {} if that is meant, or {}", abbreviate(joined(symbols, " "), 60),
                              looks_repeated ? "end the file's name in .ebnf if the sign is an operator"
                                             : "put it in quotes if it is one terminal"));
    }

    void warn_of_whole(Span span, const std::string& part) {
        if (!reported_.insert(part).second) return;
        diagnostics_.warning("ambiguous", span, fmt::format("{} is read as one terminal", quote(part)))
            .note(fmt::format("put it in quotes if that is meant, or write {}",
                              abbreviate(joined(words_.symbols_of(part), " "), 60)));
    }

    Outline& outline_;
    bool has_operators_;
    Diagnostics& diagnostics_;
    const GluedWords words_;
    Names reported_;
};

}  // namespace

void split_words(Outline& outline, Operators operators, Diagnostics& diagnostics) {
    SymbolSplitter(outline, operators, diagnostics).split_all();
}

}  // namespace rcma::lab
