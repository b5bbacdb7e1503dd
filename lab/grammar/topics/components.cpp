// The fast way to F_ε: its inequalities, their dependency graph, and one strongly connected component a step.
#include <fmt/core.h>

#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/topics/set_notation.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/steps/neighbourhood.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

class ComponentSolving : public Construction {
public:
    explicit ComponentSolving(SharedGrammar analysed)
        : analysed_(std::move(analysed)), variables_(grammar().symbol_count()) {
        const Inequalities system = first_inequalities(grammar(), analysed_->sets.empty);
        for (const Inequality& inequality : system.all) {
            Variable& variable = variables_[inequality.variable];
            variable.constant.insert_all(inequality.constant);
            if (inequality.source) variable.sources.emplace(*inequality.source, inequality.cause.rule);
        }
        for (std::vector<Symbol>& members : solve_by_components(system).components.members) {
            if (members.front() <= grammar().added_start()) continue;
            for (const Symbol member : members) variables_[member].step = components_.size() + 1;
            components_.push_back(std::move(members));
        }
    }

    std::size_t last_step() const override { return components_.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {Remark::Kind::done,
                    "F_ε is First₁ without ε. Each rule gives F_ε(A) ⊇ F_ε(X) for each X that it can begin "
                    "with, and that is an edge from X to A."};
        }
        if (step < last_step()) return {Remark::Kind::done, how_solved(step)};
        return {Remark::Kind::success,
                "Every component is solved, and no inequality was needed twice. First₁(A) is F_ε(A), with ε "
                "if empty(A) holds."};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const bool has_component = viewpoint.step > 0 && viewpoint.step < last_step();
        const Symbol focus = has_component ? components_[viewpoint.step - 1].front() : grammar().start();
        return {graph(focus, viewpoint), inequalities(focus, viewpoint), solutions(viewpoint)};
    }

private:
    struct Variable {
        BitSet constant;
        std::map<Symbol, RuleIndex> sources;  // Each has the first rule that asks for it.
        std::size_t step = 0;
    };

    const Grammar& grammar() const { return analysed_->productive; }
    const BitSet& value_of(Symbol symbol) const { return analysed_->sets.first[symbol]; }
    std::string variable_text(Symbol symbol) const { return fmt::format("F_ε({})", grammar().name(symbol)); }
    std::size_t state_of(Symbol symbol) const { return symbol - grammar().added_start() - 1; }

    std::string how_solved(std::size_t step) const {
        const std::vector<Symbol>& members = components_[step - 1];
        BitSet constant;
        std::set<Symbol> sources;
        for (const Symbol member : members) {
            constant.insert_all(variables_[member].constant);
            for (const auto& [source, rule] : variables_[member].sources) {
                if (variables_[source].step != step) sources.insert(source);
            }
        }
        const std::string names = symbols_listed(grammar(), members);
        const std::string value = terminals_text(grammar(), value_of(members.front()));
        const std::string subject = members.size() == 1
                                        ? names + " is a component by itself"
                                        : names + " lie on cycles through each other, so they have one value";
        if (sources.empty())
            return fmt::format("{}. No edge comes in from outside, so only the constants count: {}.", subject,
                               value);
        std::vector<std::string> parts;
        if (!constant.empty()) parts.push_back(terminals_text(grammar(), constant));
        for (const Symbol source : sources) parts.push_back(variable_text(source));
        const std::string sum = parts.size() > 4 ? "the union of " + listed(parts) : joined(parts, " ∪ ");
        return fmt::format("{}. All edges from outside come from solved components, so it gets {} = {}.",
                           subject, sum, value);
    }

    Meaning edge_meaning(Symbol source, Symbol variable, RuleIndex rule) const {
        const Meaning cause = rule_meaning(grammar(), rule);
        return {{Subject::Kind::transition, 0, source, variable}, {cause.subject}, cause.span};
    }

    Mark mark_of(Symbol symbol, std::size_t step) const {
        return variables_[symbol].step == step ? Mark::current : Mark::none;
    }
    Mark value_mark_of(Symbol symbol, std::size_t step) const {
        return variables_[symbol].step > step ? Mark::hidden : mark_of(symbol, step);
    }
    Mark edge_mark_of(Symbol source, Symbol variable, std::size_t step) const {
        if (variables_[variable].step != step) return Mark::none;
        return variables_[source].step == step ? Mark::current : Mark::path;
    }

    Figure graph(Symbol focus, const Viewpoint& viewpoint) const {
        StateGraph graph{StateGraph::Shape::boxed};
        for (const Symbol symbol : grammar().nonterminals()) {
            const Phrase value{terminals_text(grammar(), value_of(symbol)), symbol_meaning(symbol),
                               value_mark_of(symbol, viewpoint.step)};
            graph.states.push_back(
                {symbol_phrase(grammar(), symbol, mark_of(symbol, viewpoint.step)), {value}});
            for (const auto& [source, rule] : variables_[symbol].sources) {
                graph.edges.push_back(
                    {state_of(source),
                     state_of(symbol),
                     {"", edge_meaning(source, symbol, rule), edge_mark_of(source, symbol, viewpoint.step)}});
            }
        }
        Figure figure{
            "graph", "Dependencies", "terminals flow along the edges", Figure::Place::main, std::move(graph),
            true};
        cut_to_neighbourhood(figure, state_of(focus), viewpoint);
        return figure;
    }

    Figure inequalities(Symbol focus, const Viewpoint& viewpoint) const {
        const Excerpt rows = rows_around_nonterminal(grammar(), focus, viewpoint);
        Listing listing;
        for (const Symbol symbol : nonterminals_in(rows, grammar())) {
            const Variable& variable = variables_[symbol];
            Phrases line{{variable_text(symbol), symbol_meaning(symbol), mark_of(symbol, viewpoint.step)},
                         {" ⊇ "}};
            const std::size_t left_size = line.size();
            if (!variable.constant.empty() || variable.sources.empty()) {
                for (Phrase& phrase : terminals_phrases(grammar(), variable.constant))
                    line.push_back(std::move(phrase));
            }
            for (const auto& [source, rule] : variable.sources) {
                if (line.size() > left_size) line.push_back({" ∪ "});
                line.push_back({variable_text(source), edge_meaning(source, symbol, rule),
                                edge_mark_of(source, symbol, viewpoint.step)});
            }
            listing.lines.push_back(std::move(line));
        }
        return {"inequalities", "Inequalities", rows.note("lines"), Figure::Place::side, std::move(listing)};
    }

    Figure solutions(const Viewpoint& viewpoint) const {
        const Excerpt rows =
            rows_around(std::max<std::size_t>(viewpoint.step, 1) - 1, components_.size(), viewpoint);
        Table table{.heading = {Phrases{{"Component"}}, Phrases{{"F_ε"}}}};
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            const Symbol leader = components_[row].front();
            const Mark mark = value_mark_of(leader, viewpoint.step);
            Phrases members;
            for (const Symbol member : components_[row]) {
                if (!members.empty()) members.push_back({.text = ", ", .mark = mark});
                members.push_back(symbol_phrase(grammar(), member, mark));
            }
            Phrases value = terminals_phrases(grammar(), value_of(leader));
            for (Phrase& phrase : value) phrase.mark = mark;
            table.rows.push_back({std::move(members), std::move(value)});
        }
        return {"components", "Components", rows.note(), Figure::Place::side, std::move(table)};
    }

    SharedGrammar analysed_;
    std::vector<Variable> variables_;
    std::vector<std::vector<Symbol>> components_;
};

Verdict components_verdict(const AnalysedGrammar& analysed) {
    const Grammar& grammar = analysed.productive;
    const ComponentSolution solution = solve_by_components(first_inequalities(grammar, analysed.sets.empty));
    // Each terminal is a component too, and so is S'.
    const std::size_t count = solution.components.members.size() - grammar.terminal_count() - 1;
    return {Verdict::Tone::plain, fmt::format("{} of {}", counted(count, "component"),
                                              counted(grammar.nonterminals().size(), "nonterminal"))};
}

}  // namespace

Topic components_topic(const SharedGrammar& grammar) {
    const auto construct = [=](const Options&) -> Built {
        if (const std::optional<Refusal> refusal = check_set_sizes(grammar->sets.first)) return *refusal;
        return build<ComponentSolving>(grammar);
    };
    return {.name = "components",
            .title = "Components",
            .view = Topic::View::sets,
            .verdict = [=](const Options&) { return components_verdict(*grammar); },
            .construct = construct,
            .is_in_summary = false};
}

}  // namespace rcma::lab
