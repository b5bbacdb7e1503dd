// The topic "Rewriting": from a right-regular grammar to a plain one.
#include <fmt/core.h>

#include "lab/ebnf/rewriting.hpp"
#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class RewritingConstruction : public Construction {
public:
    explicit RewritingConstruction(std::shared_ptr<const RegularGrammar> source)
        : source_(std::move(source)),
          texts_(part_texts(*source_)),
          rewriting_(rewrite(*source_, EqualParts::shared)),
          grammar_(rewriting_.grammar) {}

    std::size_t last_step() const override { return rewriting_.steps.size() + 1; }
    std::optional<Product> product() const override {
        return Product{"grammar", grammar_file_text(rewriting_.grammar), ""};
    }

    Remark remark(std::size_t number) const override {
        if (const Step* step = step_at(number)) return {Remark::Kind::done, step_sentence(*step)};
        if (number == 0) {
            return {Remark::Kind::done,
                    "Each part α of a right side gets a nonterminal ⟨α⟩ that derives just its words. A "
                    "symbol stands for itself."};
        }
        return {Remark::Kind::success,
                fmt::format("No operator is left. The plain grammar has {}, and derives the same words.",
                            counted(static_cast<long long>(rewriting_.grammar.rules.size()), "rule"))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        return {plain_figure(viewpoint), source_figure(viewpoint)};
    }

private:
    using Step = EbnfRewriting::Step;
    using Kind = RegularGrammar::Part::Kind;

    const Step* step_at(std::size_t number) const {
        return number > 0 && number < last_step() ? &rewriting_.steps[number - 1] : nullptr;
    }

    // A rule of the file is one further on in the grammar, which starts with S' → S.
    static RuleIndex index_of(std::size_t written_rule) { return static_cast<RuleIndex>(written_rule) + 1; }

    std::string step_sentence(const Step& step) const {
        constexpr std::size_t most_columns = 70;
        const std::string rule = abbreviate(rule_text(grammar_, index_of(step.rules_end - 1)), most_columns);
        if (!step.kind) {
            const std::vector<std::string>& right = rewriting_.grammar.rules[step.rules_end - 1].right;
            const bool is_wrapped = right.size() == 1 && source_->parts[step.part].kind != Kind::symbol;
            if (!is_wrapped) return fmt::format("{} has no operator, and stays as it is.", rule);
            return fmt::format("{}: the right side has operators, so a new nonterminal takes its place.",
                               rule);
        }
        switch (*step.kind) {
        case Kind::sequence:
            return fmt::format("{} is a sequence, so its rule lists the parts: ⟨α₁ … αₙ⟩ → ⟨α₁⟩ … ⟨αₙ⟩.",
                               step.left);
        case Kind::choice:
            return fmt::format(
                "{} is a choice, so it gets a rule for each alternative: ⟨α₁ | … | αₙ⟩ → ⟨α₁⟩ | … | ⟨αₙ⟩.",
                step.left);
        case Kind::star:
            return fmt::format("{} is nothing, or one round and then more: ⟨α*⟩ → ε | ⟨α⟩ ⟨α*⟩.", step.left);
        case Kind::plus:
            return fmt::format("{} is one round and then any number: ⟨α+⟩ → ⟨α⟩ ⟨α*⟩.", step.left);
        case Kind::option: return fmt::format("{} is nothing, or its operand: ⟨α?⟩ → ε | ⟨α⟩.", step.left);
        case Kind::empty:
        case Kind::symbol: break;
        }
        RCMA_UNREACHABLE("a symbol and ε have no step");
    }

    Phrases line_of_step(std::size_t index, Mark mark, Symbol current) const {
        constexpr std::size_t most_phrases = 200;
        const Step& step = rewriting_.steps[index];
        const std::size_t begin = index == 0 ? 0 : rewriting_.steps[index - 1].rules_end;
        const Mark between = mark == Mark::hidden ? mark : Mark::none;
        Phrases line{symbol_phrase(grammar_, grammar_.rule(index_of(begin)).left, mark)};
        for (std::size_t rule = begin; rule < step.rules_end && line.size() < most_phrases; ++rule) {
            const std::vector<Symbol>& right = grammar_.rule(index_of(rule)).right;
            const Meaning meaning = rule_meaning(grammar_, index_of(rule));
            line.push_back({.text = rule == begin ? " →" : " |", .mark = between});
            if (right.empty()) line.push_back({" ε", meaning, mark});
            for (const Symbol symbol : right) {
                if (line.size() >= most_phrases) break;
                line.push_back({.text = " ", .mark = between});
                line.push_back(symbol_phrase(grammar_, symbol,
                                             mark == Mark::none && symbol == current ? Mark::path : mark));
                line.back().meaning.span = meaning.span;
            }
        }
        if (line.size() >= most_phrases) line.push_back({.text = " …", .mark = between});
        return line;
    }

    Figure plain_figure(const Viewpoint& viewpoint) const {
        const Step* step = step_at(viewpoint.step);
        const Symbol current =
            step != nullptr && step->kind ? *grammar_.symbol_named(step->left) : end_of_input;
        const Excerpt shown =
            rows_around(step != nullptr ? viewpoint.step - 1 : 0, rewriting_.steps.size(), viewpoint);
        Listing listing;
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            const Mark mark = index >= viewpoint.step       ? Mark::hidden
                              : index + 1 == viewpoint.step ? Mark::current
                                                            : Mark::none;
            listing.lines.push_back(line_of_step(index, mark, current));
        }
        return {"grammar",           "Plain grammar",    shown.note("lines"),
                Figure::Place::main, std::move(listing), true};
    }

    Figure source_figure(const Viewpoint& viewpoint) const {
        const Step* step = step_at(viewpoint.step);
        const Excerpt shown =
            rows_around(step != nullptr ? step->source_rule : 0, source_->rules.size(), viewpoint);
        Listing listing;
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            const RegularGrammar::Rule& rule = source_->rules[index];
            const bool goes_on = index > shown.begin && source_->rules[index - 1].left == rule.left;
            if (!goes_on)
                listing.lines.push_back({symbol_phrase(grammar_, *grammar_.symbol_named(rule.left))});
            const bool is_choice = source_->parts[rule.right].kind == Kind::choice;
            listing.lines.back().push_back({goes_on ? " | " : " → "});
            listing.lines.back().push_back(
                {is_choice ? "(" + texts_[rule.right] + ")" : texts_[rule.right],
                 rule_meaning(grammar_, index_of(index)),
                 step != nullptr && step->source_rule == index ? Mark::path : Mark::none});
        }
        const std::string note = shown.note("rules");
        return {"source", "As it is read", note.empty() ? "signs in quotes are terminals" : note,
                Figure::Place::side, std::move(listing)};
    }

    std::shared_ptr<const RegularGrammar> source_;
    std::vector<std::string> texts_;
    EbnfRewriting rewriting_;
    Grammar grammar_;
};

}  // namespace

Topic rewriting_topic(const std::shared_ptr<const RegularGrammar>& grammar) {
    const Lazy<std::size_t> rule_count(
        [grammar] { return rewrite(*grammar, EqualParts::shared).grammar.rules.size(); });
    Topic topic{.name = "rewriting", .title = "Rewriting", .view = Topic::View::transform};
    topic.verdict = [rule_count](const Options&) {
        return Verdict{Verdict::Tone::plain, counted(static_cast<long long>(*rule_count), "plain rule")};
    };
    topic.construct = [grammar](const Options&) { return build<RewritingConstruction>(grammar); };
    return topic;
}

}  // namespace rcma::lab
