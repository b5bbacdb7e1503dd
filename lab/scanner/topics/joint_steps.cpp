// The joint automaton. For each scanner state there is a step for its start, one for each edge of the
// powerset construction, and one for each final state, which gives that to a rule.
#include <fmt/core.h>

#include <algorithm>

#include "lab/scanner/rule_checks.hpp"
#include "lab/scanner/topics/constructions.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class JointSteps : public Construction {
public:
    JointSteps(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint)
        : scanner_(std::move(scanner)),
          joint_(std::move(joint)),
          wins_(winning_rules(*scanner_, *joint_)),
          found_at_(joint_->sets.size()),
          assigned_at_(joint_->sets.size()) {
        for (const ScannerAutomaton::Part& part : joint_->automaton.parts) add_steps(part);
        steps_.push_back({Step::Kind::result});
    }

    std::size_t last_step() const override { return steps_.size() - 1; }

    Remark remark(std::size_t step) const override {
        const Step& taken = steps_[step];
        switch (taken.kind) {
        case Step::Kind::start: return {.sentence = start_sentence(taken.state)};
        case Step::Kind::edge: return {.sentence = edge_sentence(whole().edges[taken.edge], step)};
        case Step::Kind::assignment: return {.sentence = assignment_sentence(taken.state)};
        case Step::Kind::result: return {.sentence = result_sentence()};
        }
        RCMA_UNREACHABLE("every kind of step has a sentence");
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        ShownAutomaton shown = shown_scanner(*scanner_, joint_->automaton, joint_number,
                                             [&](int state) { return assigned_at_[state] <= step; });
        shown.centre = steps_[step].state;
        shown.state_mark = [&](int state) { return state_mark(state, step); };
        shown.edge_mark = [&](int edge) { return growth_mark(edge_at_[edge], step, last_step()); };
        return {shown.figure("automaton", "Joint automaton", viewpoint), rule_table(shown, viewpoint),
                set_table(shown, viewpoint)};
    }

private:
    static constexpr int joint_number = 0;

    struct Step {
        enum class Kind { start, edge, assignment, result };

        Kind kind = Kind::start;
        int state = 0;  // An edge has its source here.
        int edge = 0;
    };

    const FiniteAutomaton& whole() const { return joint_->automaton.whole; }
    const std::string& name_of(int state) const { return whole().states[state].name; }

    void add_steps(const ScannerAutomaton::Part& part) {
        found_at_[part.start] = steps_.size();
        steps_.push_back({Step::Kind::start, part.start});
        int newest = part.start;
        for (int edge = part.first_edge; edge < part.first_edge + part.dfa.automaton.edge_count(); ++edge) {
            if (whole().edges[edge].to > newest) found_at_[++newest] = steps_.size();
            edge_at_.push_back(steps_.size());
            steps_.push_back({Step::Kind::edge, whole().edges[edge].from, edge});
        }
        for (int state = part.start; state <= newest; ++state) {
            if (!whole().states[state].is_final) continue;
            assigned_at_[state] = steps_.size();
            steps_.push_back({Step::Kind::assignment, state});
        }
    }

    // Each leaf has its place in the file, so pointing at one shows which letter of which rule it is.
    Phrases leaves_of(int part, const StateSet& leaves) const {
        Phrases members;
        for (const int leaf : leaves) {
            const FiniteAutomaton::State& state = joint_->origins[part].leaves[leaf];
            members.push_back(
                {state.name, {.subject = {Subject::Kind::node, part, leaf}, .span = state.span}});
        }
        return members;
    }

    std::string set_of(int state) const {
        std::vector<std::string> names;
        for (const Phrase& leaf : leaves_of(joint_->automaton.part_of(state), joint_->sets[state]))
            names.push_back(leaf.text);
        return fmt::format("{} = {}", name_of(state), set_text(names));
    }

    std::string start_sentence(int state) const {
        constexpr std::size_t most = 4;
        const ScannerState& started = scanner_->states[joint_->automaton.part_of(state)];
        std::vector<std::string> alternatives;
        for (const int rule : started.rules) alternatives.push_back(with_rule_index("e", rule));
        if (alternatives.size() > most) alternatives = {alternatives.front(), "…", alternatives.back()};
        return fmt::format(
            "{}ll rules are tried at once, as e = {}. A state is the set of leaves of e that may have been "
            "read last; start with {}.",
            scanner_->states.size() == 1 ? "A" : fmt::format("In {}, a", started.name),
            alternatives.empty() ? "∅" : joined(alternatives, " | "), set_of(state));
    }

    std::string edge_sentence(const FiniteAutomaton::Edge& edge, std::size_t step) const {
        return fmt::format(
            "Of the leaves that can follow those of {}, the ones that read {} make up {}, which is {}.",
            name_of(edge.from), letters_text(edge.label.letters), set_of(edge.to),
            found_at_[edge.to] == step ? "new" : "known");
    }

    std::string assignment_sentence(int state) const {
        const std::vector<int>& rules = joint_->matching_rules[state];
        std::vector<std::string> lasts;
        lasts.reserve(rules.size());
        for (const int rule : rules) lasts.push_back(fmt::format("last[{}]", with_rule_index("e", rule)));
        return fmt::format("{} meets {}{} {} is in {} and stands for {}.", set_of(state), listed(lasts),
                           rules.size() == 1 ? ", so" : ". The least index wins, so", name_of(state),
                           with_rule_index("F", rules.front()), rule_text(*scanner_, rules.front()));
    }

    std::string result_sentence() const {
        std::vector<std::string> losers;
        for (int rule = 0; rule < static_cast<int>(wins_.size()); ++rule) {
            if (!wins_[rule]) losers.push_back(with_rule_index("F", rule));
        }
        const std::string size = fmt::format("The automaton has {}.", amount(whole().states.size(), "state"));
        if (losers.empty())
            return size + " Each rule has a final state, which tells the scanner to take its action.";
        return fmt::format("{} {} {} never {}.", size, listed(losers),
                           losers.size() == 1 ? "is empty, so that rule" : "are empty, so those rules",
                           losers.size() == 1 ? "matches" : "match");
    }

    Mark state_mark(int state, std::size_t step) const {
        const Step& taken = steps_[step];
        if (taken.kind == Step::Kind::edge && state == whole().edges[taken.edge].to) return Mark::current;
        if (taken.kind == Step::Kind::result || state != taken.state)
            return found_at_[state] > step ? Mark::hidden : Mark::none;
        return taken.kind == Step::Kind::edge ? Mark::path : Mark::current;
    }

    Mark rule_mark(int rule, const Step& taken) const {
        if (taken.kind == Step::Kind::result) return wins_[rule] ? Mark::none : Mark::fault;
        if (taken.kind != Step::Kind::assignment) return Mark::none;
        const std::vector<int>& rules = joint_->matching_rules[taken.state];
        if (rule == rules.front()) return Mark::current;
        return std::binary_search(rules.begin(), rules.end(), rule) ? Mark::path : Mark::none;
    }

    // A rule that holds in several scanner states has other leaves in each, so it has a row for each.
    Figure rule_table(const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        const Step& taken = steps_[viewpoint.step];
        const int active = joint_->automaton.part_of(taken.state);
        std::vector<std::pair<int, std::size_t>> places;
        std::size_t focus = 0;
        for (int part = 0; part < static_cast<int>(scanner_->states.size()); ++part) {
            const std::vector<int>& rules = scanner_->states[part].rules;
            for (std::size_t place = 0; place < rules.size(); ++place) {
                if (part == active && (place == 0 || rules[place] == joint_->automaton.rule_of[taken.state]))
                    focus = places.size();
                places.emplace_back(part, place);
            }
        }
        const Excerpt rows = rows_around(focus, places.size(), viewpoint);
        Table table{.heading = {{{"i"}}, {{"Action"}}, {{"last[eᵢ]"}}, {{"Fᵢ"}}}};
        if (scanner_->states.size() > 1) table.heading.push_back({{"In"}});
        for (std::size_t index = rows.begin; index < rows.end; ++index) {
            const auto [part, place] = places[index];
            const int rule = scanner_->states[part].rules[place];
            const bool is_marked = part == active || taken.kind == Step::Kind::result;
            Table::Row row = rule_cells(*scanner_, rule, is_marked ? rule_mark(rule, taken) : Mark::none);
            row.push_back(set_phrases(leaves_of(part, joint_->origins[part].last[place])));
            row.push_back(final_set(part, rule, shown, viewpoint.step));
            if (scanner_->states.size() > 1) row.push_back({{scanner_->states[part].name}});
            table.rows.push_back(std::move(row));
        }
        return {"rules", "Final sets", rows.note(), Figure::Place::side, std::move(table)};
    }

    Phrases final_set(int part, int rule, const ShownAutomaton& shown, std::size_t step) const {
        const ScannerAutomaton::Part& states = joint_->automaton.parts[part];
        Phrases members;
        for (int state = states.start; state < states.start + states.dfa.state_count(); ++state) {
            if (joint_->automaton.rule_of[state] != rule) continue;
            members.push_back(shown.state_phrase(state));
            members.back().mark = growth_mark(assigned_at_[state], step, last_step());
        }
        return set_phrases(members);
    }

    Figure set_table(const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        const Excerpt rows = rows_around(shown.centre, joint_->sets.size(), viewpoint);
        Table table{.heading = {{{"State"}}, {{"Leaves"}}}};
        for (int state = static_cast<int>(rows.begin); state < static_cast<int>(rows.end); ++state) {
            const Mark mark = state_mark(state, viewpoint.step);
            const Phrases leaves =
                set_phrases(leaves_of(joint_->automaton.part_of(state), joint_->sets[state]));
            table.rows.push_back({marked({shown.state_phrase(state)}, mark), marked(leaves, mark)});
        }
        return {"sets", "States", rows.note(), Figure::Place::side, std::move(table)};
    }

    SharedScanner scanner_;
    std::shared_ptr<const JointAutomaton> joint_;
    std::vector<bool> wins_;
    std::vector<Step> steps_;
    // These give the step for each state, for each final state's rule, and for each edge.
    std::vector<std::size_t> found_at_;
    std::vector<std::size_t> assigned_at_;
    std::vector<std::size_t> edge_at_;
};

}  // namespace

Built show_joint_automaton(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint) {
    return build<JointSteps>(std::move(scanner), std::move(joint));
}

}  // namespace rcma::lab
