#include "lab/attributes/syntax/well_formedness.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/attributes/lexemes.hpp"
#include "lab/grammar/notation.hpp"
#include "text/spelling.hpp"

namespace rcma::lab {
namespace {

class WellFormednessCheck {
public:
    WellFormednessCheck(AttributeSystem& system, const std::vector<PlacedEquation>& equations,
                        Diagnostics& diagnostics)
        : system_(system), grammar_(system.grammar()), equations_(equations), diagnostics_(diagnostics) {}

    // A later phase would only repeat the mistakes of an earlier one.
    void run() {
        system_.attributes.resize(grammar_.symbol_count());
        system_.equations.resize(grammar_.rules().size());
        for (const PlacedEquation& equation : equations_) declare_target(equation);
        if (diagnostics_.has_errors()) return;
        for (const PlacedEquation& equation : equations_) check_inputs(equation);
        if (diagnostics_.has_errors()) return;
        find_initial_values();
        put_attributes_in_order();
        for (const PlacedEquation& equation : equations_) add_equation(equation);
        for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(grammar_.rules().size()); ++rule)
            check_completeness(rule);
    }

private:
    using Kind = SymbolAttribute::Kind;
    using Key = std::pair<Symbol, std::string>;

    Symbol symbol_of(const PlacedEquation& equation) const {
        return system_.symbol_at(equation.rule, equation.position);
    }
    std::string quoted_rule(RuleIndex rule) const { return quote(rule_text(grammar_, rule)); }

    void declare(Symbol symbol, const PlacedName& name, Kind kind) {
        if (system_.attributes[symbol].size() == max_attributes_of_symbol) {
            diagnostics_
                .error("limit", name.span,
                       fmt::format("{} has more than the lab's limit of {} attributes",
                                   quote(grammar_.name(symbol)), max_attributes_of_symbol))
                .note("a set can hold several values");
            return;
        }
        system_.attributes[symbol].push_back({name.name, kind});
        declared_at_[{symbol, name.name}] = name.span;
        ranks_.emplace(name.name, ranks_.size());
    }

    // An attribute is synthesised if a rule defines it for its left side, and otherwise inherited.
    void declare_target(const PlacedEquation& equation) {
        const Symbol symbol = symbol_of(equation);
        const PlacedName& target = equation.target;
        const Kind kind = equation.position == 0 ? Kind::synthesised : Kind::inherited;
        const std::optional<int> known = system_.attribute_named(symbol, target.name);
        if (!known) return declare(symbol, target, kind);
        if (system_.attributes[symbol][*known].kind == kind) return;
        const bool is_inherited = kind == Kind::inherited;
        diagnostics_
            .error("attribute-kind", target.span,
                   fmt::format("{} of {} is {} here, but {} elsewhere", quote(target.name),
                               quote(grammar_.name(symbol)), is_inherited ? "inherited" : "synthesised",
                               is_inherited ? "synthesised" : "inherited"))
            .note("it is first defined here", declared_at_.at({symbol, target.name}))
            .note("a node would get two values; use one attribute for the way down and one for the way up");
    }

    void check_inputs(const PlacedEquation& equation) {
        for (const PlacedName& input : equation.inputs) {
            if (diagnostics_.full()) return;
            if (input.position) {
                check_attribute(system_.symbol_at(equation.rule, *input.position), input);
            } else {
                check_lone_name(equation.rule, input);
            }
        }
    }

    void check_attribute(Symbol symbol, const PlacedName& input) {
        if (system_.attribute_named(symbol, input.name)) return;
        const std::string& owner = grammar_.name(symbol);
        const bool is_terminal = grammar_.is_terminal(symbol);
        if (const std::optional<Kind> kind = is_terminal ? given_attribute(owner, input.name) : std::nullopt)
            return declare(symbol, input, *kind);
        NearestName nearest(input.name);
        for (const SymbolAttribute& attribute : system_.attributes[symbol]) nearest.consider(attribute.name);
        diagnostics_
            .error("undefined", input.span,
                   fmt::format("{}{} has no attribute {}", is_terminal ? "the terminal " : "", quote(owner),
                               quote(input.name)))
            .note(is_terminal
                      ? "terminals count as positions too; each has its text, and one such as num its val"
                      : nearest.hint().value_or(
                            "a symbol has those attributes that some equation defines for it"));
    }

    std::vector<int> positions_named(RuleIndex rule, const std::string& name) const {
        std::vector<int> positions;
        for (int position = 0; position <= static_cast<int>(grammar_.rule(rule).right.size()); ++position) {
            if (grammar_.name(system_.symbol_at(rule, position)) == name) positions.push_back(position);
        }
        return positions;
    }

    // A name that stands alone is a terminal of the rule, or else a constant. So a forgotten position must be
    // told from those.
    void check_lone_name(RuleIndex rule, const PlacedName& input) {
        const std::vector<int> positions = positions_named(rule, input.name);
        if (positions.empty()
                ? !ranks_.contains(input.name)
                : positions.size() == 1 && grammar_.is_terminal(system_.symbol_at(rule, positions.front())))
            return;
        diagnostics_
            .error("position", input.span,
                   fmt::format("{} needs {}", quote(input.name),
                               positions.empty() ? "a position" : "the name of an attribute"))
            .note("an attribute looks like this: val[1] or E.val; a string needs quotes");
    }

    // The slides start the numbering of leaves by pre[0] := 0 in the rule of the root. That is the value that
    // the root inherits from nowhere, and does not make pre a synthesised attribute.
    void find_initial_values() {
        const Symbol start = grammar_.start();
        for (const RuleIndex rule : system_.written_rules()) {
            const std::vector<Symbol>& right = grammar_.rule(rule).right;
            if (std::find(right.begin(), right.end(), start) != right.end()) return;
        }
        for (const PlacedEquation& equation : equations_) {
            if (equation.position > 0 && symbol_of(equation) != start) initial_.insert(equation.target.name);
        }
        for (const PlacedEquation& equation : equations_) {
            const auto is_attribute = [](const PlacedName& input) { return input.position.has_value(); };
            if (symbol_of(equation) == start &&
                (equation.rule == start_rule ||
                 std::any_of(equation.inputs.begin(), equation.inputs.end(), is_attribute)))
                initial_.erase(equation.target.name);
        }
        for (SymbolAttribute& attribute : system_.attributes[start]) {
            if (initial_.contains(attribute.name)) attribute.kind = Kind::inherited;
        }
    }

    // All symbols list their attributes alike, so that the arrows between them run side by side.
    void put_attributes_in_order() {
        const auto rank_of = [&](const SymbolAttribute& each) {
            return std::pair(!each.is_inherited(), ranks_.at(each.name));
        };
        for (std::vector<SymbolAttribute>& attributes : system_.attributes) {
            std::sort(attributes.begin(), attributes.end(),
                      [&](const SymbolAttribute& one, const SymbolAttribute& other) {
                          return rank_of(one) < rank_of(other);
                      });
        }
    }

    AttributeOccurrence occurrence_of(RuleIndex rule, int position, const std::string& name) const {
        const std::optional<int> attribute = system_.attribute_named(system_.symbol_at(rule, position), name);
        RCMA_ASSERT(attribute.has_value(), "every attribute that is used has been declared");
        return {position, *attribute};
    }

    AttributeEquation::Input input_of(RuleIndex rule, const PlacedName& name) const {
        using InputKind = AttributeEquation::Input::Kind;
        if (name.position) return {InputKind::attribute, occurrence_of(rule, *name.position, name.name)};
        const std::vector<int> positions = positions_named(rule, name.name);
        if (!positions.empty()) return {InputKind::terminal, {positions.front()}};
        return {InputKind::constant, {}, AttributeValue::of_string(name.name)};
    }

    void add_equation(const PlacedEquation& placed) {
        AttributeEquation equation{.target = occurrence_of(placed.rule, placed.position, placed.target.name),
                                   .formula = placed.written->formula,
                                   .span = placed.written->span};
        if (const AttributeEquation* earlier = system_.equation_for(placed.rule, equation.target)) {
            diagnostics_
                .error("redefined", placed.target.span,
                       fmt::format("{} already has an equation in this rule",
                                   quote(placed.written->target.text)))
                .note("it is first defined here", earlier->span)
                .note("the equations of an alternative stand behind it, before the next one starts");
            return;
        }
        std::set<AttributeOccurrence> seen;
        for (const PlacedName& name : placed.inputs) {
            const AttributeEquation::Input& input = equation.inputs.emplace_back(input_of(placed.rule, name));
            if (name.position && seen.insert(input.occurrence).second)
                equation.arguments.push_back(input.occurrence);
        }
        system_.equations[placed.rule].push_back(std::move(equation));
    }

    // A rule defines the synthesised attributes of its left side, and the inherited ones of its right side.
    void check_completeness(RuleIndex rule) {
        std::set<AttributeOccurrence> defined;
        for (const AttributeEquation& equation : system_.equations[rule]) defined.insert(equation.target);
        for (int position = 0; position <= static_cast<int>(grammar_.rule(rule).right.size()); ++position) {
            const Symbol symbol = system_.symbol_at(rule, position);
            for (int index = 0; index < static_cast<int>(system_.attributes[symbol].size()); ++index) {
                const SymbolAttribute& attribute = system_.attributes[symbol][index];
                const bool is_from_above = attribute.is_inherited() &&
                                           !(symbol == grammar_.start() && initial_.contains(attribute.name));
                const bool is_due = !attribute.is_given() && is_from_above == (position > 0);
                if (is_due && !defined.contains({position, index}) && !diagnostics_.full())
                    report_missing(rule, position, attribute);
            }
        }
    }

    void report_missing(RuleIndex rule, int position, const SymbolAttribute& attribute) {
        const Symbol symbol = system_.symbol_at(rule, position);
        const Span declared = declared_at_.at({symbol, attribute.name});
        const std::string owner = quote(grammar_.name(symbol));
        if (rule == start_rule) {
            diagnostics_
                .error("missing-equation", declared,
                       fmt::format("{} is the start symbol, so nothing defines its {} at the root", owner,
                                   quote(attribute.name)))
                .note(fmt::format("give it a value above the first rule, as in {}[0] = 0", attribute.name));
            return;
        }
        diagnostics_
            .error("missing-equation", grammar_.rule(rule).span,
                   fmt::format("the rule {} has no equation for {}", quoted_rule(rule),
                               quote(fmt::format("{}[{}]", attribute.name, position))))
            .note(fmt::format("{} gets this attribute here", owner), declared)
            .note(position == 0
                      ? fmt::format("each rule for {} must define it", owner)
                      : fmt::format("each rule must define it for each {} on its right side", owner));
    }

    AttributeSystem& system_;
    const Grammar& grammar_;
    const std::vector<PlacedEquation>& equations_;
    Diagnostics& diagnostics_;
    std::map<Key, Span> declared_at_;
    std::map<std::string, std::size_t> ranks_;  // The names are ranked as the file defines them.
    std::set<std::string> initial_;
};

}  // namespace

void add_checked_equations(AttributeSystem& system, const std::vector<PlacedEquation>& equations,
                           Diagnostics& diagnostics) {
    WellFormednessCheck(system, equations, diagnostics).run();
}

}  // namespace rcma::lab
