#include "lab/grammar/reader.hpp"

#include <fmt/core.h>

#include <functional>

#include "lab/grammar/reader_outline.hpp"

namespace rcma::lab {
namespace {

std::size_t find_line_starting_with(std::string_view text, const std::string& start) {
    return text.starts_with(start) ? 0 : text.find("\n" + start);
}

// The colon alone does not tell, since `S : E ;` may be in either notation. Yacc has sections, or actions, or
// a semicolon at its very end.
bool is_in_yacc_notation(std::string_view text) {
    using Kind = GrammarToken::Kind;
    if (find_line_starting_with(text, "%{") != std::string_view::npos) return true;
    const std::size_t rules_section = find_line_starting_with(text, "%%");
    const bool has_sections = rules_section != std::string_view::npos;
    Diagnostics ignored;
    const GrammarTokens tokens = scan_grammar(text, has_sections ? rules_section : 0, ignored);
    const auto has = [&](const auto& predicate) {
        return std::any_of(tokens.begin(), tokens.end(), predicate);
    };
    const auto arrow = std::find_if(tokens.begin(), tokens.end(), std::mem_fn(&GrammarToken::is_arrow));
    if (arrow == tokens.end()) return has([](const GrammarToken& token) { return token.text == "%%"; });
    if (arrow->text != ":") return false;
    const bool has_quotes = has([](const GrammarToken& token) { return token.kind == Kind::quoted; });
    return has([&](const GrammarToken& token) {
        if (token.kind == Kind::quoted) return false;
        if (token.text.ends_with(';') && (&token == &tokens.back() || (token.indent && token.text == ";"))) {
            return true;
        }
        return token.text == "%%" || token.text.find("$$") != std::string::npos ||
               (has_quotes && token.text.starts_with('{'));
    });
}

class RuleMaker {
public:
    RuleMaker(const Outline& outline, Diagnostics& diagnostics)
        : outline_(outline), diagnostics_(diagnostics) {}

    WrittenGrammar make(const std::string& start) {
        grammar_.start = start;
        grammar_.levels = outline_.checked_levels(diagnostics_);
        for (const WrittenGrammar::Level& level : grammar_.levels) {
            with_precedence_.insert(level.terminals.begin(), level.terminals.end());
        }
        for (const Outline::Definition& definition : outline_.definitions) add_rules(definition);
        return std::move(grammar_);
    }

private:
    using Kind = GrammarToken::Kind;

    void add_rules(const Outline::Definition& definition) {
        const GrammarToken* before = &definition.arrow;
        auto begin = definition.right.begin();
        while (true) {
            const auto end = std::find_if(begin, definition.right.end(),
                                          [](const GrammarToken& token) { return token.kind == Kind::bar; });
            // An empty right side has no place of its own, so it gets that of the sign before it.
            const Span span = begin == end ? before->span : join(begin->span, std::prev(end)->span);
            add_rule({.left = definition.left.text, .span = span}, {begin, end});
            if (end == definition.right.end()) return;
            before = &*end;
            begin = std::next(end);
        }
    }

    void add_rule(WrittenGrammar::Rule rule, const GrammarTokens& right) {
        for (std::size_t index = 0; index < right.size(); ++index) {
            const GrammarToken& token = right[index];
            if (token.kind == Kind::directive && token.text == "%prec") {
                ++index;
                rule.precedence_of = precedence_named(token, index < right.size() ? &right[index] : nullptr);
            } else if (!outline_.is_empty_word(token)) {
                rule.right.push_back(outline_.name_of(token));
            }
        }
        grammar_.rules.push_back(std::move(rule));
    }

    std::string precedence_named(const GrammarToken& directive, const GrammarToken* terminal) {
        if (terminal == nullptr) {
            diagnostics_.error("syntax", directive.span, "expected a terminal after %prec")
                .note("the rule gets that terminal's precedence, as in E -> - E %prec NEG");
            return {};
        }
        std::string name = outline_.name_of(*terminal);
        if (with_precedence_.contains(name)) return name;
        diagnostics_.warning("precedence", terminal->span, fmt::format("{} has no precedence", quote(name)))
            .note("declare it with %left, %right, %nonassoc or %precedence");
        return name;
    }

    const Outline& outline_;
    Diagnostics& diagnostics_;
    WrittenGrammar grammar_;
    Names with_precedence_;
};

}  // namespace

std::optional<WrittenGrammar> read_grammar(std::string_view text, Diagnostics& diagnostics) {
    Outline outline = is_in_yacc_notation(text)
                          ? outline_of_yacc(scan_yacc(text, diagnostics), diagnostics)
                          : outline_of_grammar(scan_grammar(text, 0, diagnostics), diagnostics);
    const std::optional<std::string> start = outline.checked_start(diagnostics);
    if (!start) return std::nullopt;
    if (!outline.declares_all_terminals()) split_words(outline, Operators::none, diagnostics);
    warn_of_groups(outline, diagnostics);
    check_symbols(outline, *start, diagnostics);
    WrittenGrammar grammar = RuleMaker(outline, diagnostics).make(*start);
    if (diagnostics.has_errors()) return std::nullopt;
    return grammar;
}

}  // namespace rcma::lab
