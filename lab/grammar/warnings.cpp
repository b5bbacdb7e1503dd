#include "lab/grammar/warnings.hpp"

#include <fmt/core.h>

#include <cctype>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/steps/wording.hpp"
#include "text/spelling.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_spelling_comparisons = 500'000;
// Shorter names are near each other by chance.
constexpr std::size_t min_misspelt_size = 4;

Span first_rule_span(const Grammar& grammar, Symbol nonterminal) {
    return grammar.rule(grammar.rules_of(nonterminal).front()).span;
}

std::string unproductive_message(const AnalysedGrammar& analysed, Symbol symbol) {
    const Symbol start = analysed.whole.start();
    const std::string name = quote(analysed.whole.name(symbol));
    if (symbol == start)
        return fmt::format("the language is empty, since the start symbol {} derives no word", name);
    if (analysed.productive.rules_of(start).empty()) return fmt::format("{} derives no word", name);
    return fmt::format("{} derives no word, so the rules that use it are left out", name);
}

// A symbol that only unproductive rules reach gets no warning of its own: mending those will mend it.
void warn_of_useless_symbols(const AnalysedGrammar& analysed, const std::set<std::string>& parts,
                             Diagnostics& diagnostics) {
    const Grammar& whole = analysed.whole;
    const std::vector<bool> is_reachable = reachable_symbols(whole).holds;
    for (const Symbol symbol : whole.nonterminals()) {
        if (parts.contains(whole.name(symbol))) continue;
        const Span span = first_rule_span(whole, symbol);
        if (analysed.productive.rules_of(symbol).empty()) {
            diagnostics
                .warning(symbol == whole.start() ? "empty-language" : "unproductive", span,
                         unproductive_message(analysed, symbol))
                .note(
                    "each of its rules has a nonterminal that never ends; is a rule without recursion "
                    "missing?");
        } else if (!is_reachable[symbol]) {
            diagnostics
                .warning("unreachable", span,
                         fmt::format("{} cannot be reached from the start symbol {}",
                                     quote(whole.name(symbol)), quote(whole.name(whole.start()))))
                .note("use it in a rule, or name another start symbol with %start");
        }
    }
}

void warn_of_repeated_rules(const Grammar& grammar, Diagnostics& diagnostics) {
    for (const Symbol symbol : grammar.nonterminals()) {
        std::map<std::vector<Symbol>, Span> known;
        for (const RuleIndex index : grammar.rules_of(symbol)) {
            const Rule& rule = grammar.rule(index);
            const auto [earlier, is_new] = known.emplace(rule.right, rule.span);
            if (is_new) continue;
            diagnostics
                .warning("repeated-rule", rule.span,
                         fmt::format("the rule {} is given twice", quote(rule_text(grammar, index))))
                .note("it is first given here", earlier->second)
                .note("each word that uses it has two trees; delete one of the two");
        }
    }
}

// Gives the places of the names that the text has only once. A slip is seldom made twice, and a terminal that
// is declared and used stands there twice.
std::map<std::string_view, Span> names_written_once(std::string_view text) {
    std::map<std::string_view, Span> places;
    for (std::uint32_t begin = 0, end = 0; begin < text.size(); begin = ++end) {
        while (end < text.size() && is_name_character(text[end])) ++end;
        if (end - begin < min_misspelt_size) continue;
        const auto [place, is_new] =
            places.emplace(text.substr(begin, end - begin), Span{main_file, begin, end});
        const bool is_quoted = begin > 0 && (text[begin - 1] == '\'' || text[begin - 1] == '"');
        if (!is_new || is_quoted) place->second = {};
    }
    std::erase_if(places, [](const auto& place) { return !place.second.known(); });
    return places;
}

// Many grammars have a terminal `digit` beside a nonterminal `Digit` or `digits`, or tokens in capitals.
// Numbered names such as `t123` and `n123` are always near each other.
std::optional<std::string> nonterminal_meant_by(const std::string& name, const Grammar& grammar) {
    const bool is_numbered = name.find_first_of("0123456789") != std::string::npos;
    if (name == upper_case(name) || is_numbered || grammar.symbol_named(name + "s")) return std::nullopt;
    const auto is_capitalised = [](const std::string& text) {
        return std::isupper(text.front() & 0xFF) != 0;
    };
    NearestName nearest(name);
    for (const Symbol symbol : grammar.nonterminals()) {
        if (is_capitalised(name) || !is_capitalised(grammar.name(symbol)))
            nearest.consider(grammar.name(symbol));
    }
    return nearest.hint();
}

void warn_of_misspelt_nonterminals(const Grammar& grammar, std::string_view text, Diagnostics& diagnostics) {
    // In a Yacc file the reader has already named every terminal that is not declared.
    const bool is_yacc = text.find("%%") != std::string_view::npos;
    if (is_yacc || grammar.nonterminals().size() * grammar.terminal_count() > max_spelling_comparisons)
        return;
    for (const auto& [name, span] : names_written_once(text)) {
        const std::optional<Symbol> symbol = grammar.symbol_named(name);
        if (!symbol || !grammar.is_terminal(*symbol)) continue;
        if (const std::optional<std::string> hint = nonterminal_meant_by(grammar.name(*symbol), grammar)) {
            diagnostics
                .warning("doubtful-terminal", span,
                         fmt::format("{} has no rule, so it is a terminal", quote(name)))
                .note(*hint + " If not, put it in quotes");
        }
    }
}

}  // namespace

SharedGrammar analyse_and_warn(WrittenGrammar written, std::string_view text, Diagnostics& diagnostics,
                               const std::set<std::string>& parts) {
    if (static_cast<std::size_t>(Grammar(written).terminal_count()) - 1 > max_terminals) {
        diagnostics
            .error("limit", {main_file, 0, 0},
                   fmt::format("the grammar has more than the lab's limit of {} terminals",
                               number_text(max_terminals)))
            .note("let one terminal, such as name, stand for all words of a kind");
        return nullptr;
    }
    SharedGrammar analysed = analyse(std::move(written));
    warn_of_useless_symbols(*analysed, parts, diagnostics);
    warn_of_repeated_rules(analysed->whole, diagnostics);
    warn_of_misspelt_nonterminals(analysed->whole, text, diagnostics);
    return analysed;
}

}  // namespace rcma::lab
