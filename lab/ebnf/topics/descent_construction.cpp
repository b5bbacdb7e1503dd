// The parser's code as it grows, by one template a step.
#include <fmt/core.h>

#include <algorithm>

#include "lab/ebnf/topics/descent_code.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/shortest_words.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

using DescentTemplate = DescentParser::Step::Template;

struct TemplateText {
    DescentTemplate used;
    std::string_view of;
    std::string_view code;
};

constexpr TemplateText template_texts[] = {
    {DescentTemplate::function, "A → r", "void A() { r }"},
    {DescentTemplate::sequence, "r₁ r₂", "r₁ expect(First₁(r₂)); r₂"},
    {DescentTemplate::choice, "r₁ | r₂", "switch (next) { … }"},
    {DescentTemplate::star, "r*", "while (next ∈ F_ε(r)) r"},
    {DescentTemplate::plus, "r+", "do r while (next ∈ F_ε(r))"},
    {DescentTemplate::option, "r?", "if (next ∈ F_ε(r)) r"},
    {DescentTemplate::nonterminal, "A", "A();"},
    {DescentTemplate::terminal, "a", "consume(a);"},
    {DescentTemplate::empty, "ε", ";"},
};

// A shortest word is often empty, and would show little in the debugger. So nonterminals take their
// longest rule once, until the word has a few terminals.
std::string sample_word(const Grammar& grammar) {
    constexpr std::size_t wanted_length = 3;
    constexpr std::size_t most_expansions = 200;
    const ShortestWords words(grammar);
    std::vector<Symbol> form{grammar.start()};
    std::vector<bool> is_expanded(grammar.symbol_count());
    for (std::size_t round = 0; round < most_expansions && words.length_of(form) < wanted_length; ++round) {
        const auto place = std::find_if(form.begin(), form.end(), [&](Symbol symbol) {
            return !grammar.rules_of(symbol).empty() && !is_expanded[symbol];
        });
        if (place == form.end()) break;
        is_expanded[*place] = true;
        const std::vector<RuleIndex>& rules = grammar.rules_of(*place);
        const RuleIndex longest =
            *std::max_element(rules.begin(), rules.end(), [&](RuleIndex one, RuleIndex other) {
                return words.length_of(grammar.rule(one).right) < words.length_of(grammar.rule(other).right);
            });
        const std::vector<Symbol>& right = grammar.rule(longest).right;
        form.insert(form.erase(place), right.begin(), right.end());
    }
    std::vector<std::string> names;
    for (const Symbol terminal : words.word_of(form).value_or(std::vector<Symbol>{}))
        names.push_back(grammar.name(terminal));
    return joined(names, " ");
}

class DescentConstruction : public Construction {
public:
    explicit DescentConstruction(SharedDescent code) : code_(std::move(code)), parser_(code_->parser()) {}

    std::size_t last_step() const override { return parser_.steps.size(); }
    std::optional<Product> product() const override {
        return descent_program(*code_, sample_word(code_->grammar()));
    }

    Remark remark(std::size_t step) const override {
        if (step < last_step())
            return {Remark::Kind::done, template_sentence(step) + conflict_sentence(step)};
        if (code_->conflicts().empty()) {
            return {Remark::Kind::success,
                    "The parser is complete. The next terminal decides every switch and loop, so it accepts "
                    "exactly the grammar's words."};
        }
        return {Remark::Kind::failure,
                "The parser is complete. It decides conflicts as its comments say, so it may reject words "
                "that the grammar derives."};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t focus =
            viewpoint.step < last_step() ? parser_.steps[viewpoint.step].first_statement : 0;
        return {code_->figure([&](std::size_t statement) { return line_at(statement, viewpoint.step); },
                              focus, viewpoint),
                templates_figure(viewpoint.step)};
    }

private:
    using Statement = DescentParser::Statement;

    // What a template has asked for, and no other has written yet, stands there as generate(r).
    Phrases line_at(std::size_t index, std::size_t step) const {
        const Statement& statement = parser_.statements[index];
        if (statement.step == step) return code_->line_of(index, Mark::current);
        if (statement.step < step) {
            return code_->line_of(index,
                                  statement.kind == Statement::Kind::conflict ? Mark::fault : Mark::none);
        }
        std::size_t asked = statement.step;
        while (parser_.steps[asked].parent > step) asked = parser_.steps[asked].parent;
        const DescentParser::Step& pending = parser_.steps[asked];
        Phrases line = code_->line_of(index, Mark::hidden);
        if (pending.first_statement != index || pending.used == DescentTemplate::function) return line;
        return {{line.front().text},
                {.text = fmt::format("generate({})", operand_text(pending)), .mark = Mark::faint}};
    }

    std::string operand_text(const DescentParser::Step& step) const {
        if (step.used != DescentTemplate::choice || code_->structure().is_part(step.symbols.front())) {
            return code_->structure().text_of(step.symbols);
        }
        return code_->alternatives_text(step.symbols.front());
    }

    std::string template_sentence(std::size_t number) const {
        const DescentParser::Step& step = parser_.steps[number];
        const std::string operand = operand_text(step);
        const auto first = [&] {
            return terminals_text(code_->grammar(),
                                  code_->structure().analysed->sets.first[step.symbols.front()]);
        };
        switch (step.used) {
        case DescentTemplate::frame:
            return "The frame scans the first terminal into next, calls the start symbol's function, and "
                   "then expects the end of the input.";
        case DescentTemplate::function:
            return fmt::format("{} gets a function, which reads one word that {} derives.",
                               code_->definition_text(step.function), operand);
        case DescentTemplate::choice:
            return fmt::format(
                "The choice {} becomes a switch. The labels of an alternative are its First₁, with default "
                "for ε.",
                operand);
        case DescentTemplate::sequence:
            return fmt::format(
                "The sequence {} is read part by part. Where a later part does not test next itself, "
                "expect() does.",
                operand);
        case DescentTemplate::star:
            return fmt::format(
                "{} becomes a loop, which goes on while next is in {}, since only those start a round.",
                operand, first());
        case DescentTemplate::plus:
            return fmt::format("{} becomes a loop that runs once, and again while next is in {}.", operand,
                               first());
        case DescentTemplate::option:
            return fmt::format("{} becomes an if, since the part is there only when next is in {}.", operand,
                               first());
        case DescentTemplate::terminal:
            return fmt::format(
                "The terminal {} is consumed: it must be next, and the one after it is scanned.", operand);
        case DescentTemplate::nonterminal:
            return fmt::format("The nonterminal {} becomes a call of its function.", operand);
        case DescentTemplate::empty: return "ε reads nothing, so it needs no code.";
        }
        RCMA_UNREACHABLE("every template has its sentence");
    }

    std::string conflict_sentence(std::size_t step) const {
        const Statement& first = parser_.statements[parser_.steps[step].first_statement];
        if (first.kind != Statement::Kind::conflict || first.step != step) return "";
        return fmt::format(" Conflict: {}.", code_->resolution_text(first.symbol, first.terminals));
    }

    Figure templates_figure(std::size_t step) const {
        Table table{.heading = {Phrases{{"r"}}, Phrases{{"generate(r)"}}}};
        for (const TemplateText& each : template_texts) {
            const Mark mark =
                step < last_step() && parser_.steps[step].used == each.used ? Mark::current : Mark::none;
            table.rows.push_back({Phrases{{.text = std::string(each.of), .mark = mark}},
                                  Phrases{{.text = std::string(each.code), .mark = mark}}});
        }
        return {"templates", "Templates", "", Figure::Place::side, std::move(table), true};
    }

    SharedDescent code_;
    const DescentParser& parser_;
};

}  // namespace

Built descent_construction(const SharedDescent& code) {
    return build<DescentConstruction>(code);
}

}  // namespace rcma::lab
