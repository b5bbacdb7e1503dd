#include "lab/marking/attributes/stated_attribution.hpp"

#include <fmt/core.h>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class StatedAttributionReader {
public:
    StatedAttributionReader(const AttributeSystem& system, Diagnostics& diagnostics)
        : system_(system), reader_(system.grammar()), diagnostics_(diagnostics) {
        for (const OwnedAttribute owned : system.defined_attributes()) {
            named_[attribute_text(system, owned)].push_back(owned);
            // One of each kind is enough to check what is said about all of that name.
            std::vector<OwnedAttribute>& alike = named_[system.attribute(owned).name];
            if (alike.empty() ||
                (alike.size() == 1 && system.attribute(alike.front()).kind != system.attribute(owned).kind))
                alike.push_back(owned);
        }
    }

    StatedAttribution read(std::string_view text) {
        for (const AnswerLine& line : attribute_answer_lines(text, diagnostics_)) {
            if (!diagnostics_.has_errors()) read_line(line.piece);
        }
        return std::move(stated_);
    }

private:
    void read_line(AnswerPiece line) {
        if (const std::optional<bool> holds = verdict_on("sattributed", line))
            return stated_.s_verdicts.push_back({*holds, line.span});
        if (const std::optional<bool> holds = verdict_on("lattributed", line))
            return stated_.l_verdicts.push_back({*holds, line.span});
        if (auto offence =
                named_rule_part(system_, reader_, line, {"offence", "offense", "because"}, diagnostics_))
            return stated_.offences.push_back(std::move(*offence));
        if (diagnostics_.has_errors() || is_heading_row(line, {"attribute", "question"})) return;
        const auto sides = split_before_arrows(line);
        // In "i: synthesised" the i is an attribute, and no kind.
        if (sides && sides->first.text.size() > 1 && !named_.contains(sides->first.text)) {
            if (const std::optional<bool> kind = inheritance_in(sides->first.text))
                return read_names(sides->second, *kind);
        }
        if (const std::optional<bool> kind = sides ? inheritance_in(sides->second.text) : std::nullopt;
            kind && sides)
            return read_names(sides->first, *kind);
        diagnostics_
            .error("syntax", line.span, "expected a verdict, an offence, or attributes with their kind")
            .note("the lines look like this: L-attributed: no, and: offence in X -> Y Z: (w[2], u[1])");
    }

    void read_names(AnswerPiece names, bool is_inherited) {
        if (lower_case(names.text) == "none" && !named_.contains(names.text)) return;
        for (const AnswerPiece& name :
             set_members(names, [&](std::string_view word) { return named_.contains(word); })) {
            const auto found = named_.find(name.text);
            if (found == named_.end()) {
                diagnostics_
                    .error("unknown-attribute", name.span,
                           fmt::format("no equation defines {}", quote(name.text)))
                    .note("name an attribute as X.a, or as a for all symbols that have it");
                return;
            }
            for (const OwnedAttribute owned : found->second)
                stated_.kinds.push_back({owned, is_inherited, name.span});
        }
    }

    const AttributeSystem& system_;
    const GrammarAnswerReader reader_;
    Diagnostics& diagnostics_;
    std::map<std::string, std::vector<OwnedAttribute>, std::less<>> named_;
    StatedAttribution stated_;
};

}  // namespace

std::optional<bool> inheritance_in(std::string_view word) {
    const std::string lower = lower_case(word);
    if (lower == "inherited" || lower == "inh" || lower == "i") return true;
    for (const std::string_view spelling : {"synthesised", "synthesized", "synthetic", "syn", "s"}) {
        if (lower == spelling) return false;
    }
    return std::nullopt;
}

StatedAttribution read_stated_attribution(const AttributeSystem& system, std::string_view text,
                                          Diagnostics& diagnostics) {
    return StatedAttributionReader(system, diagnostics).read(text);
}

}  // namespace rcma::lab
