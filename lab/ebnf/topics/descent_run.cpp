// A generated parser at work on a word: its calls, its current line, and the tree that the calls make.
#include <fmt/core.h>

#include <algorithm>

#include "lab/ebnf/descent_parse.hpp"
#include "lab/ebnf/topics/descent_code.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

class DescentRun : public Construction {
public:
    DescentRun(SharedDescent code, std::string_view text, Word word, DescentParse parse)
        : code_(std::move(code)),
          grammar_(code_->grammar()),
          text_(text),
          word_(std::move(word)),
          parse_(std::move(parse)) {}

    std::size_t last_step() const override { return parse_.steps.size() - 1; }
    std::optional<bool> accepted() const override { return !parse_.error; }
    std::optional<Product> product() const override { return descent_program(*code_, text_); }

    Remark remark(std::size_t number) const override {
        if (number < last_step()) return {Remark::Kind::next, statement_sentence(parse_.steps[number])};
        if (!parse_.error) {
            return {Remark::Kind::success,
                    "All calls have returned and the word is read, so it is accepted."};
        }
        return {Remark::Kind::failure,
                error_sentence(grammar_, word_, *parse_.error) +
                    (!code_->conflicts().empty()
                         ? " The parser has conflicts, so the grammar may still derive the word."
                         : "")};
    }

    std::vector<Strip> strips(std::size_t number) const override {
        const Step& step = parse_.steps[number];
        Phrases calls;
        for (auto call = step.call; call && calls.size() < max_strip_cells; call = parse_.callers[*call]) {
            calls.push_back(
                {grammar_.name(parse_.tree.nodes[*call].symbol), node_meaning(grammar_, parse_.tree, *call)});
        }
        calls.push_back({"parse"});
        calls.front().mark = Mark::current;
        return {strip_around({"Calls"}, calls.size() - 1, calls.size(),
                             [&](std::size_t index) { return calls[calls.size() - 1 - index]; }),
                word_strip(word_, step.position, mark_at(number))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t current = parse_.steps[viewpoint.step].statement;
        const auto line_at = [&](std::size_t statement) {
            return code_->line_of(statement, statement == current ? mark_at(viewpoint.step) : Mark::none);
        };
        return {code_->figure(line_at, current, viewpoint),
                tree_figure(grammar_, parse_.tree, viewpoint, Figure::Place::side)};
    }

    // The tree lacks the nonterminals of the parts, so it is no derivation of the rewritten grammar.
    void report(Fact& facts) const override {
        report_parse(grammar_, word_, {},
                     parse_.error ? std::vector{*parse_.error} : std::vector<SyntaxError>{}, facts);
    }

private:
    using Step = DescentParse::Step;
    using Kind = DescentParser::Statement::Kind;

    Mark mark_at(std::size_t number) const {
        return number == last_step() && parse_.error ? Mark::fault : Mark::current;
    }

    std::string statement_sentence(const Step& step) const {
        const DescentParser::Statement& statement = code_->parser().statements[step.statement];
        const std::string next = token_text(grammar_, word_, step.position);
        const std::string part = code_->structure().text_of({&statement.symbol, 1});
        const bool fits =
            word_[step.position] != unknown_terminal && statement.terminals.contains(word_[step.position]);
        const auto test = [&] {
            return fmt::format("{} is {}in {}", next, fits ? "" : "not ",
                               terminals_text(grammar_, statement.terminals));
        };
        switch (statement.kind) {
        case Kind::scan: return fmt::format("Scan the first terminal, {}, into next.", next);
        case Kind::expect:
            if (statement.symbol == end_of_input) return "Expect the end of the input: it is there.";
            return fmt::format("Expect {}: {}{}.", part, test(), fits ? "" : ", but it may be empty");
        case Kind::consume:
            return fmt::format("Consume {}, and scan {} into next.", next,
                               token_text(grammar_, word_, step.position + 1));
        case Kind::call:
            return fmt::format("Call {}() to read a word of {}.", code_->identifier(statement.symbol), part);
        case Kind::end_function: return fmt::format("{} has been read, so return to the caller.", part);
        case Kind::loop:
        case Kind::end_repeat:
            return fmt::format("{} {}, since {}.", fits ? "Go into a round of" : "Leave the loop of", part,
                               test());
        case Kind::option: return fmt::format("{} {}, since {}.", fits ? "Take" : "Leave out", part, test());
        case Kind::choice: return choice_sentence(step);
        default: RCMA_UNREACHABLE("the other statements have no steps");
        }
    }

    std::string choice_sentence(const Step& step) const {
        const Symbol next = word_[step.position];
        const DescentParser::Statement& chosen =
            code_->parser().statements[chosen_alternative(code_->parser(), step.statement, next)];
        const std::string alternative = code_->structure().text_of(grammar_.rule(*chosen.rule).right);
        const std::string next_text = token_text(grammar_, word_, step.position);
        if (next != unknown_terminal && chosen.terminals.contains(next)) {
            return fmt::format("Switch to the alternative {}, which can start with {}.", alternative,
                               next_text);
        }
        return fmt::format("No alternative starts with {}, so switch to the default, {}.", next_text,
                           alternative);
    }

    SharedDescent code_;
    const Grammar& grammar_;
    std::string text_;
    Word word_;
    DescentParse parse_;
};

}  // namespace

Built descent_run(const SharedDescent& code, std::string_view text) {
    Word word = read_word(code->grammar(), text);
    Result<DescentParse, Refusal> parse = descent_parse(code->parser(), word);
    if (!parse) return parse.problem();
    return build<DescentRun>(code, text, std::move(word), std::move(*parse));
}

}  // namespace rcma::lab
