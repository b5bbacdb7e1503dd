#include "lab/transform/topics/transformation.hpp"

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/transform/topics/step_sentences.hpp"

namespace rcma::lab {

Transformation::Transformation(const WrittenGrammar& original, GrammarRewriting rewriting, std::string aim,
                               Remark outcome)
    : rewriting_(std::move(rewriting)), aim_(std::move(aim)), outcome_(std::move(outcome)) {
    for (const WrittenGrammar::Rule& rule : original.rules)
        spans_.emplace(std::pair(rule.left, rule.right), rule.span);
    if (!original.levels.empty()) outcome_.sentence += " The precedences are not carried over.";
}

Remark Transformation::remark(std::size_t step) const {
    if (step == last_step()) return outcome_;
    return {Remark::Kind::done, step == 0 ? aim_ : sentence_for(rewriting_.steps()[step - 1])};
}

std::vector<Figure> Transformation::figures(const Viewpoint& viewpoint) const {
    const bool is_end = viewpoint.step == 0 || viewpoint.step == last_step();
    const std::size_t now = std::min(viewpoint.step, last_step() - 1);
    const std::size_t before = is_end ? 0 : now - 1;
    Figure main = version_figure({now, before, is_end ? Mark::none : Mark::current}, viewpoint);
    main.name = "grammar";
    main.title = viewpoint.step == last_step() ? "Result" : "Now";
    main.is_redundant_in_text = viewpoint.step == last_step();
    Figure side = version_figure({before, now, is_end ? Mark::none : Mark::path}, viewpoint);
    side.name = "before";
    side.title = is_end ? "At the start" : "Before this step";
    side.place = Figure::Place::side;
    return {std::move(main), std::move(side)};
}

std::optional<Product> Transformation::product() const {
    return Product{"grammar", grammar_file_text(rewriting_.written())};
}

Figure Transformation::version_figure(const Comparison& comparison, const Viewpoint& viewpoint) const {
    const RewriteStep* step =
        comparison.mark != Mark::none ? &rewriting_.steps()[viewpoint.step - 1] : nullptr;
    const std::vector<std::string> names = rewriting_.nonterminals_at(comparison.version);
    const auto is_concerned = [&](const std::string& left) {
        return rewriting_.rules_at(left, comparison.version) != rewriting_.rules_at(left, comparison.other) ||
               left == step->subject;
    };
    const auto focus = step != nullptr ? std::find_if(names.begin(), names.end(), is_concerned) : names.end();
    const Excerpt lines =
        rows_around(focus != names.end() ? focus - names.begin() : 0, names.size(), viewpoint);
    Listing listing;
    for (std::size_t line = lines.begin; line < lines.end; ++line)
        listing.lines.push_back(line_of(names[line], comparison, step));
    return {.note = lines.note("lines"), .content = std::move(listing)};
}

Phrases Transformation::line_of(const std::string& left, const Comparison& comparison,
                                const RewriteStep* step) const {
    const Alternatives& other_rules = rewriting_.rules_at(left, comparison.other);
    const std::set<Alternative> others(other_rules.begin(), other_rules.end());
    const bool has_conflict =
        step != nullptr && step->kind == RewriteStep::Kind::find_conflict && step->subject == left;
    const bool has_inherited =
        step != nullptr && step->kind == RewriteStep::Kind::inherit_conflict && step->subject == left;
    Phrases line{{left, symbol_meaning(number_of({left})),
                  has_inherited    ? Mark::fault
                  : others.empty() ? comparison.mark
                                   : Mark::none}};
    for (const Alternative& right : rewriting_.rules_at(left, comparison.version)) {
        line.push_back({line.size() == 1 ? " → " : " | "});
        line.push_back({alternative_text(right), meaning_of(left, right),
                        others.contains(right) ? Mark::none : comparison.mark});
        if (has_conflict && right == step->symbols) line.back().mark = Mark::fault;
    }
    return line;
}

Meaning Transformation::meaning_of(const std::string& left, const Alternative& right) const {
    const auto span = spans_.find({left, right});
    return {.subject = {Subject::Kind::rule, number_of({left}), number_of(right)},
            .span = span != spans_.end() ? span->second : Span{}};
}

}  // namespace rcma::lab
