#include "lab/ebnf/topics/descent_code.hpp"

#include <fmt/core.h>

#include "lab/ebnf/topics/c_names.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {

DescentCode::DescentCode(SharedStructure structure, DescentParser parser)
    : structure_(std::move(structure)), parser_(std::move(parser)), identifiers_(c_identifiers(grammar())) {}

std::vector<const DescentParser::Statement*> DescentCode::conflicts() const {
    std::vector<const DescentParser::Statement*> comments;
    for (const DescentParser::Statement& statement : parser_.statements) {
        if (statement.kind == DescentParser::Statement::Kind::conflict) comments.push_back(&statement);
    }
    return comments;
}

std::string DescentCode::alternatives_text(Symbol nonterminal) const {
    constexpr std::size_t most_columns = 70;
    std::vector<std::string> alternatives;
    for (const RuleIndex rule : grammar().rules_of(nonterminal)) {
        if (alternatives.size() < most_columns)
            alternatives.push_back(structure_->text_of(grammar().rule(rule).right));
    }
    return abbreviate(joined(alternatives, " | "), most_columns);
}

std::string DescentCode::definition_text(Symbol nonterminal) const {
    return fmt::format("{} → {}", grammar().name(nonterminal), alternatives_text(nonterminal));
}

std::string DescentCode::resolution_text(Symbol nonterminal, const BitSet& terminals) const {
    using Kind = RegularGrammar::Part::Kind;
    std::vector<std::string> names;
    for (const Symbol terminal : terminals.members()) names.push_back(symbol_text(grammar(), terminal));
    const std::optional<Kind> kind = structure_->origins[nonterminal].kind;
    const char* decision = kind == Kind::star     ? "the loop goes on if it can"
                           : kind == Kind::option ? "the option is taken if it can be"
                                                  : "the first alternative that starts so is taken";
    return fmt::format("on {} {}", listed(names, "or"), decision);
}

Phrases DescentCode::line_of(std::size_t statement, Mark mark) const {
    const DescentParser::Statement& written = parser_.statements[statement];
    Phrases line = code_of(written);
    for (Phrase& phrase : line) {
        phrase.mark = mark;
        if (phrase.meaning.subject.known()) continue;
        if (written.rule) phrase.meaning = rule_meaning(grammar(), *written.rule);
        if (!written.rule) phrase.meaning.span = structure_->origins[written.symbol].span;
    }
    line.insert(line.begin(), {.text = std::string(4 * static_cast<std::size_t>(written.depth), ' '),
                               .mark = mark == Mark::hidden ? mark : Mark::none});
    return line;
}

Figure DescentCode::figure(const std::function<Phrases(std::size_t)>& line_at, std::size_t focus,
                           const Viewpoint& viewpoint) const {
    const Excerpt shown = rows_around(focus, parser_.statements.size(), viewpoint);
    Listing listing;
    for (std::size_t statement = shown.begin; statement < shown.end; ++statement) {
        listing.lines.push_back(line_at(statement));
    }
    return {"code", "Parser", shown.note("lines"), Figure::Place::main, std::move(listing), true};
}

Phrases DescentCode::code_of(const DescentParser::Statement& statement) const {
    using Kind = DescentParser::Statement::Kind;
    const Symbol symbol = statement.symbol;
    switch (statement.kind) {
    case Kind::function: return {{"void "}, name_phrase(symbol), {"(void) {"}};
    case Kind::scan: return {{"next = scan();"}};
    case Kind::expect: return set_call("expect(", statement, ");");
    case Kind::consume: return {{"consume("}, name_phrase(symbol), {");"}};
    case Kind::call: return {name_phrase(symbol), {"();"}};
    case Kind::nothing: return {{";  // ε"}};
    case Kind::loop: return set_call("while (next_in(", statement, ")) {");
    case Kind::repeat: return {{"do {"}};
    case Kind::end_repeat: return set_call("} while (next_in(", statement, "));");
    case Kind::option: return set_call("if (next_in(", statement, ")) {");
    case Kind::choice: return {{"switch (next) {"}};
    case Kind::alternative: return labels_of(statement);
    case Kind::end_alternative: return {{"break;"}};
    case Kind::no_alternative: return {{"default: reject();"}};
    case Kind::conflict:
        return {{c_comment("Conflict: " + resolution_text(symbol, statement.terminals) + ".")}};
    case Kind::end_function:
    case Kind::end_loop:
    case Kind::end_option:
    case Kind::end_choice: return {{"}"}};
    }
    RCMA_UNREACHABLE("every statement has its code");
}

Phrases DescentCode::set_call(std::string before, const DescentParser::Statement& statement,
                              std::string after) const {
    Phrases phrases{{std::move(before)}};
    for (const Symbol terminal : statement.terminals.members()) {
        phrases.push_back(name_phrase(terminal));
        phrases.push_back({", "});
    }
    if (statement.has_empty_word) phrases.push_back({"EPSILON, "});
    phrases.push_back({"0" + std::move(after)});
    return phrases;
}

Phrases DescentCode::labels_of(const DescentParser::Statement& alternative) const {
    Phrases phrases;
    for (const Symbol terminal : alternative.terminals.members()) {
        if (!phrases.empty()) phrases.push_back({" "});
        phrases.push_back({fmt::format("case {}:", identifiers_[terminal]), symbol_meaning(terminal)});
    }
    if (!alternative.has_empty_word) return phrases;
    if (!phrases.empty()) phrases.push_back({" "});
    phrases.push_back({"default:"});
    return phrases;
}

Phrase DescentCode::name_phrase(Symbol symbol) const {
    return {identifiers_[symbol], symbol_meaning(symbol)};
}

}  // namespace rcma::lab
