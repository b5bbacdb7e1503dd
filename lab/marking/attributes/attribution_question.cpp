// Asks whether the system is S-attributed and L-attributed, and for a dependency that shows why it is not.
#include <fmt/core.h>

#include <algorithm>

#include "lab/attributes/attribution.hpp"
#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/attributes/topics/rule_graphs.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/attributes/attribute_questions.hpp"
#include "lab/marking/attributes/stated_attribution.hpp"
#include "lab/marking/entry_marks.hpp"

namespace rcma::lab {
namespace {

class AttributionQuestion : public Question {
public:
    explicit AttributionQuestion(SharedAttributeSystem system)
        : system_(std::move(system)),
          classes_(classify_attribution(*system_)),
          offence_(classes_.first_offence()) {}

    std::string task() const override {
        return "Decide whether the system is S-attributed, and whether it is L-attributed. If it is not "
               "L-attributed, "
               "give a rule with a dependency that offends against the definition.";
    }

    std::string sample() const override {
        return "S-attributed: yes or no\nL-attributed: yes or no\noffence in X -> Y Z: (w[2], u[1])\n";
    }

    std::string solution() const override {
        std::string verdicts =
            fmt::format("S-attributed: {}\nL-attributed: {}\n", classes_.is_s_attributed() ? "yes" : "no",
                        offence_ ? "no" : "yes");
        if (!offence_) return verdicts;
        return verdicts + fmt::format("offence in {}: {}\n", rule_text(system_->grammar(), offence_->rule),
                                      dependency_text(*system_, *offence_));
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        return Marking{first_mistake(read_stated_attribution(*system_, answer.text, diagnostics))};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (std::max(system_->defined_attributes().size(), system_->equations.size() + 1) > max_blanks)
            return past_limit("the worksheet", max_blanks, "blanks");
        return std::vector{kinds_sheet(), classes_sheet()};
    }

private:
    std::string kind_reason(OwnedAttribute owned) const {
        for (const RuleIndex rule : system_->written_rules()) {
            for (const AttributeEquation& equation : system_->equations[rule]) {
                const AttributeOccurrence target = equation.target;
                if (system_->symbol_at(rule, target.position) != owned.symbol ||
                    target.attribute != owned.attribute)
                    continue;
                const bool is_initial = target.position == 0 && system_->attribute(owned).is_inherited();
                if (is_initial) break;
                return fmt::format("{} defines {} on its {} side", rule_text(system_->grammar(), rule),
                                   occurrence_text(*system_, rule, target),
                                   target.position == 0 ? "left" : "right");
            }
        }
        return "it is a value that the root starts with";
    }

    std::string s_reason() const {
        if (classes_.is_s_attributed()) return "every equation defines an attribute of its rule's left side";
        const AttributionClasses::Inheritance& first = classes_.inheritances.front();
        const AttributeOccurrence target = first.equation->target;
        return attribute_text(*system_, {system_->symbol_at(first.rule, target.position), target.attribute}) +
               " is inherited";
    }

    std::string l_reason() const {
        if (!offence_)
            return "no inherited attribute needs more than the left side's inherited ones and those to its "
                   "left";
        return fmt::format("in {}, {}", rule_text(system_->grammar(), offence_->rule),
                           offence_text(*system_, *offence_));
    }

    static std::optional<Mistake> mistake_in_class(std::string_view name, bool holds,
                                                   const std::vector<StatedVerdict>& verdicts,
                                                   std::string reason) {
        const auto wrong = std::find_if(verdicts.begin(), verdicts.end(),
                                        [&](const StatedVerdict& each) { return each.holds != holds; });
        if (!verdicts.empty() && wrong == verdicts.end()) return std::nullopt;
        Mistake mistake = verdicts.empty()
                              ? Mistake{fmt::format("the verdict on {} is missing", name),
                                        fmt::format("add a line '{0}: yes' or '{0}: no'", name)}
                              : Mistake{fmt::format("the system is {}{}", holds ? "" : "not ", name),
                                        std::move(reason), wrong->span};
        mistake.details["class"] = std::string(name);
        return mistake;
    }

    // Gives nothing if the dependency is an offence.
    std::optional<std::string> why_no_offence(const RuleDependency& edge) const {
        const auto [from, to] = edge.dependency;
        const std::string source = occurrence_text(*system_, edge.rule, from);
        const std::string target = occurrence_text(*system_, edge.rule, to);
        if (!system_->has_argument(edge.rule, to, from))
            return fmt::format("{} does not need {} in this rule; in (a, b), b depends on a", target, source);
        if (breaks_l_attribution(*system_, edge)) return std::nullopt;
        if (to.position == 0) return fmt::format("{} is synthesised, and so may need any attribute", target);
        return fmt::format("{} may need {}, which {}", target, source,
                           from.position == 0 ? "the left side inherits" : "stands to its left");
    }

    std::optional<Mistake> first_mistake(const StatedAttribution& stated) const {
        for (const StatedAttribution::Kind& kind : stated.kinds) {
            if (system_->attribute(kind.attribute).is_inherited() == kind.is_inherited) continue;
            const std::string name = attribute_text(*system_, kind.attribute);
            Mistake mistake{
                fmt::format("{} is not {}", name, kind.is_inherited ? "inherited" : "synthesised"),
                kind_reason(kind.attribute), kind.span};
            mistake.details["attribute"] = name;
            return mistake;
        }
        if (auto mistake =
                mistake_in_class("S-attributed", classes_.is_s_attributed(), stated.s_verdicts, s_reason()))
            return mistake;
        bool has_offence = false;
        for (const StatedRulePart& part : stated.offences) {
            for (const auto& [edge, span] : part.dependencies) {
                has_offence = true;
                std::optional<std::string> reason = why_no_offence({part.rule, edge});
                if (!reason) continue;
                Mistake mistake{dependency_text(*system_, {part.rule, edge}) + " is no offence",
                                std::move(*reason), span};
                mistake.details["rule"] = rule_name(system_->grammar(), part.rule);
                return mistake;
            }
        }
        if (auto mistake = mistake_in_class("L-attributed", !offence_, stated.l_verdicts, l_reason()))
            return mistake;
        if (!offence_ || has_offence) return std::nullopt;
        return Mistake{"the offence is missing",
                       "show it by a line such as 'offence in X -> Y Z: (w[2], u[1])'"};
    }

    EntryMark mark_kind(OwnedAttribute owned, std::string_view entry) const {
        const std::optional<bool> is_inherited = inheritance_in(piece_of(entry).text);
        if (!is_inherited) return {EntryMark::Kind::unreadable, "Type inh or syn."};
        return *is_inherited == system_->attribute(owned).is_inherited()
                   ? entry_right_since(kind_reason(owned))
                   : entry_wrong_since(kind_reason(owned));
    }

    Worksheet kinds_sheet() const {
        Worksheet sheet{.title = "Kinds",
                        .instruction = "Type inh for an inherited attribute, and syn for a synthesised one.",
                        .table = {.heading = {{{"Attribute"}}, {{"Kind"}}}}};
        for (const OwnedAttribute owned : system_->defined_attributes()) {
            const std::string name = attribute_text(*system_, owned);
            sheet.blanks.push_back(
                {sheet.table.rows.size(), 1, name, system_->attribute(owned).is_inherited() ? "inh" : "syn",
                 [this, owned](std::string_view entry) { return mark_kind(owned, entry); }});
            sheet.table.rows.push_back({{{name, attribute_meaning(owned)}}, {}});
        }
        return sheet;
    }

    Worksheet classes_sheet() const {
        Worksheet sheet{
            .title = "Classes",
            .instruction =
                "Say yes or no: first for each rule that defines inherited attributes, whether an "
                "L-attributed system may have it.",
            .aids = {plain_rule_graphs(*system_)},
            .table = {.heading = {{{"Question"}}, {{"Answer"}}}}};
        const auto add = [&](const Phrase& name, bool holds, const std::string& if_right,
                             const std::string& if_wrong) {
            sheet.blanks.push_back(
                yes_no_blank(sheet.table.rows.size(), name.text, holds, if_right, if_wrong));
            sheet.table.rows.push_back({{name}, {}});
        };
        std::map<RuleIndex, std::optional<LocalDependency>> offences;
        for (const AttributionClasses::Inheritance& each : classes_.inheritances) {
            if (each.rule == start_rule) continue;
            std::optional<LocalDependency>& offence = offences[each.rule];
            if (!offence && each.offending) offence = {*each.offending, each.equation->target};
        }
        for (const auto& [rule, offence] : offences) {
            const std::string reason =
                offence ? offence_text(*system_, {rule, *offence})
                        : "its inherited attributes need only what lies above them or to their left";
            add(rule_phrase(system_->grammar(), rule), !offence, reason,
                offence ? fmt::format("look at what {} needs", occurrence_text(*system_, rule, offence->to))
                        : reason);
        }
        add({"L-attributed"}, !offence_, l_reason(),
            "a system is L-attributed just if all of its rules are in order");
        add({"S-attributed"}, classes_.is_s_attributed(), s_reason(),
            "a system is S-attributed just if no attribute is inherited");
        return sheet;
    }

    SharedAttributeSystem system_;
    AttributionClasses classes_;
    std::optional<RuleDependency> offence_;
};

}  // namespace

Assignment attribution_assignment(const SharedAttributeSystem& system) {
    return {.topic = "l-attributed",
            .ask = [=](const Options&, std::string_view) { return ask<AttributionQuestion>(system); },
            .resembles =
                [](const Submission& answer) {
                    return bare_word(answer.text).find("attributed") != std::string::npos;
                }};
}

}  // namespace rcma::lab
