#include "lab/attributes/syntax/reader.hpp"

#include <fmt/core.h>

#include "lab/attributes/syntax/equation_finder.hpp"
#include "lab/attributes/syntax/well_formedness.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/warnings.hpp"

namespace rcma::lab {
namespace {

std::set<std::string> names_before_dots(const std::vector<WrittenEquation>& equations) {
    std::set<std::string> names;
    const auto add = [&](const EquationToken& token) {
        if (token.kind == EquationToken::Kind::dotted)
            names.insert(token.text.substr(0, token.text.find('.')));
    };
    for (const WrittenEquation& equation : equations) {
        add(equation.target);
        for (const EquationToken& input : equation.inputs) add(input);
    }
    return names;
}

void check_rule_lengths(const WrittenGrammar& grammar, Diagnostics& diagnostics) {
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        if (rule.right.size() <= max_attributed_rule_length) continue;
        diagnostics
            .error("limit", rule.span,
                   fmt::format("this rule has more than the lab's limit of {} symbols",
                               max_attributed_rule_length))
            .note("give a part of it a nonterminal of its own");
    }
}

}  // namespace

SharedAttributeSystem read_attribute_system(std::string_view text, Diagnostics& diagnostics) {
    FoundEquations found = find_equations(text, diagnostics);
    if (diagnostics.has_errors()) return nullptr;
    Diagnostics told_by_reader;
    const GrammarTokens tokens = scan_grammar(found.grammar_text, 0, told_by_reader);
    const RuleSubscripts subscripts(tokens, names_before_dots(found.equations), found.grammar_text);
    std::optional<WrittenGrammar> written = read_grammar(found.grammar_text, diagnostics);
    if (!written) return nullptr;
    if (found.equations.empty()) {
        diagnostics.error("no-equations", written->rules.front().span, "the grammar has no equations")
            .note("they stand behind or under their rule, as in E -> E + T : val[0] = val[1] + val[3]");
    }
    check_rule_lengths(*written, diagnostics);
    if (diagnostics.has_errors()) return nullptr;

    AttributeSystem system{SourceFile("", std::string(text)),
                           analyse_and_warn(std::move(*written), found.grammar_text, diagnostics)};
    if (!system.analysed) return nullptr;
    const std::vector<PlacedEquation> placed =
        place_equations(found.equations, system.grammar(), tokens, subscripts, system.file, diagnostics);
    if (!diagnostics.has_errors()) add_checked_equations(system, placed, diagnostics);
    if (diagnostics.has_errors()) return nullptr;
    return std::make_shared<const AttributeSystem>(std::move(system));
}

}  // namespace rcma::lab
