// Minimisation. Step 0 is the first partition, and each further one a split. The last but one finds the
// partition stable, and the last merges each block into a state.
#include <fmt/core.h>

#include <algorithm>
#include <list>
#include <map>
#include <numeric>

#include "lab/regular/character_text.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// Gives the states in an order in which each block of each step stands together, so that no row ever moves.
std::vector<int> states_by_block(const Minimisation& result) {
    std::list<int> blocks;
    std::vector<std::list<int>::iterator> places;
    for (int block = 0; block < static_cast<int>(result.origin_of.size()); ++block) {
        const bool is_first = block < result.first_block_count;
        places.push_back(
            blocks.insert(is_first ? blocks.end() : std::next(places[result.origin_of[block]]), block));
    }
    std::vector<int> rank(blocks.size());
    int next_rank = 0;
    for (const int block : blocks) rank[block] = next_rank++;
    std::vector<int> states(result.last_block_of.size());
    std::iota(states.begin(), states.end(), 0);
    std::stable_sort(states.begin(), states.end(), [&](int one, int other) {
        return rank[result.last_block_of[one]] < rank[result.last_block_of[other]];
    });
    return states;
}

class MinimisationSteps : public Construction {
public:
    MinimisationSteps(std::shared_ptr<const Dfa> dfa, std::shared_ptr<const Minimisation> result,
                      std::vector<std::string> unreachable)
        : dfa_(std::move(dfa)),
          result_(std::move(result)),
          unreachable_(std::move(unreachable)),
          order_(states_by_block(*result_)) {}

    std::size_t last_step() const override { return result_->splits.size() + 2; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {.sentence = start_sentence()};
        if (step == last_step()) return {.sentence = merge_sentence()};
        if (split_at(step) != nullptr) return {.sentence = split_sentence(stage_at(step))};
        return {.sentence =
                    "No letter splits any block, so the partition is stable: the states of a block accept "
                    "the same words."};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Stage stage = stage_at(viewpoint.step);
        const bool is_merged = viewpoint.step == last_step();
        const ShownAutomaton given = shown_dfa(stage);
        Figure before = given.figure("dfa", "DFA", viewpoint);
        Figure after = shown_minimal(is_merged).figure("automaton", "Minimal DFA", viewpoint);
        (is_merged ? before : after).place = Figure::Place::corner;
        before.is_redundant_in_text = after.is_redundant_in_text = true;
        return {std::move(after), table(stage, given, viewpoint), std::move(before)};
    }

    std::optional<Product> product() const override { return automaton_product(result_->dfa.automaton); }

private:
    static constexpr int dfa_number = 0;
    static constexpr int minimal_number = 1;
    static constexpr int blocks_number = 2;

    // The block of each state before a step and after it.
    struct Stage {
        const Minimisation::Split* split = nullptr;
        std::vector<int> before;
        std::vector<int> after;

        bool is_splitting(int state) const { return split != nullptr && before[state] == split->block; }
    };

    const Minimisation::Split* split_at(std::size_t step) const {
        return step >= 1 && step <= result_->splits.size() ? &result_->splits[step - 1] : nullptr;
    }

    Stage stage_at(std::size_t step) const {
        const std::size_t done = std::min(step, result_->splits.size());
        return {split_at(step), result_->blocks_after(split_at(step) != nullptr ? done - 1 : done),
                result_->blocks_after(done)};
    }

    int dead_state() const { return dfa_->state_count(); }
    bool has_added_dead_state() const { return order_.size() > dfa_->next.size(); }
    int target_of(int state, int letter) const {
        const int target = state == dead_state() ? no_state : dfa_->next[state][letter];
        return target == no_state ? dead_state() : target;
    }
    std::string name_of(int state) const {
        return state == dead_state() ? "∅" : dfa_->automaton.states[state].name;
    }
    static std::string block_name(int block) { return fmt::format("B{}", block); }

    // A sentence has room for only a few names, since each may be a set.
    std::string few_names(const StateSet& states) const {
        constexpr std::size_t most = 3;
        std::vector<std::string> names;
        for (const int state : states) {
            if (names.size() == most - 1 && states.size() > most) break;
            names.push_back(name_of(state));
        }
        if (states.size() > most) names.push_back(number_text(states.size() - names.size()) + " more");
        return listed(names);
    }

    std::string start_sentence() const {
        std::string sentence =
            result_->first_block_count == 1
                ? "All states start in one block, since ε does not tell any two apart."
            : result_->first_block_count == 2
                ? "The final states start in B1 and the others in B0, since ε tells them apart."
                : "The states start in one block for each thing that they accept.";
        if (has_added_dead_state()) sentence += " Each missing edge leads to the dead state ∅.";
        if (!unreachable_.empty())
            sentence += fmt::format(" No word reaches {}, so {} left out.", listed(unreachable_, "or"),
                                    unreachable_.size() == 1 ? "it is" : "they are");
        return sentence;
    }

    std::string split_sentence(const Stage& stage) const {
        std::map<int, StateSet> parts;
        for (int state = 0; state < static_cast<int>(order_.size()); ++state) {
            if (stage.is_splitting(state)) parts[stage.after[state]].push_back(state);
        }
        const CharacterSet& letters = dfa_->letters[stage.split->letter];
        std::vector<std::string> ways;
        std::vector<std::string> new_blocks;
        for (const auto& [block, states] : parts) {
            const int target = stage.before[target_of(states.front(), stage.split->letter)];
            ways.push_back(fmt::format("from {} into {}", few_names(states), block_name(target)));
            if (block != stage.split->block) new_blocks.push_back(block_name(block));
        }
        return fmt::format("The {} {} splits {}: it leads {}, but {}{}. So {} {} off.",
                           letters.size() == 1 ? "letter" : "class", label_text(letters),
                           block_name(stage.split->block), ways[0], ways[1],
                           ways.size() > 2 ? ", and so on" : "", listed(new_blocks),
                           new_blocks.size() == 1 ? "breaks" : "break");
    }

    std::string merge_sentence() const {
        const FiniteAutomaton& minimal = result_->dfa.automaton;
        if (minimal.final_states().empty())
            return "No state accepts any word, so only the start state is kept.";
        std::vector<std::string> merges;
        for (int state = 0; state < minimal.state_count(); ++state) {
            const StateSet& members = result_->members[state];
            if (members.size() > 1)
                merges.push_back(
                    fmt::format("{} stands for {}", minimal.states[state].name, few_names(members)));
        }
        const bool has_dead_block = minimal.states.size() < result_->origin_of.size();
        return fmt::format("Each block becomes a state{}, which gives {}. {}{}.",
                           has_dead_block ? ", except the dead one" : "",
                           amount(minimal.states.size(), "state"),
                           merges.empty() ? "No two live states could be merged" : merges.front(),
                           merges.size() > 1 ? ", for example" : "");
    }

    ShownAutomaton shown_dfa(const Stage& stage) const {
        ShownAutomaton shown{.automaton = dfa_->automaton, .number = dfa_number};
        shown.related_to_state = [&stage](int state) {
            return std::vector{automaton_state_subject(blocks_number, stage.after[state])};
        };
        shown.state_mark = [&stage](int state) {
            if (!stage.is_splitting(state)) return Mark::none;
            return stage.after[state] == stage.split->block ? Mark::path : Mark::current;
        };
        shown.edge_mark = [this, &stage](int number) {
            const FiniteAutomaton::Edge& edge = dfa_->automaton.edges[number];
            const bool is_cause =
                stage.is_splitting(edge.from) && target_of(edge.from, stage.split->letter) == edge.to;
            return is_cause ? Mark::current : Mark::none;
        };
        for (int state = dead_state() - 1; state >= 0; --state) {
            if (stage.is_splitting(state)) shown.centre = state;
        }
        return shown;
    }

    ShownAutomaton shown_minimal(bool is_merged) const {
        const auto mark = [is_merged](int) { return is_merged ? Mark::none : Mark::hidden; };
        ShownAutomaton shown{result_->dfa.automaton, minimal_number, mark, mark};
        shown.related_to_state = [this](int state) {
            return automaton_state_subjects(dfa_number, result_->members[state]);
        };
        return shown;
    }

    static Phrase block_phrase(int block, Mark mark = Mark::none) {
        return {block_name(block), {automaton_state_subject(blocks_number, block)}, mark};
    }

    // The entries show the blocks before the split, since those are its reason.
    Table::Row row_of(int state, const Stage& stage, const ShownAutomaton& given,
                      const Excerpt& columns) const {
        Table::Row row{marked({state == dead_state() ? Phrase{"∅"} : given.state_phrase(state)},
                              given.state_mark(state))};
        const bool is_moved = stage.after[state] != stage.before[state];
        row.push_back({block_phrase(stage.before[state]),
                       {.text = " → ", .mark = is_moved ? Mark::none : Mark::hidden},
                       block_phrase(stage.after[state], is_moved ? Mark::current : Mark::hidden)});
        for (int letter = static_cast<int>(columns.begin); letter < static_cast<int>(columns.end); ++letter) {
            const int target = target_of(state, letter);
            const bool is_cause = stage.is_splitting(state) && letter == stage.split->letter;
            row.push_back({{block_name(stage.before[target]),
                            {automaton_edge_subject(dfa_number, state, target)},
                            is_cause ? Mark::current : Mark::none}});
        }
        return row;
    }

    Figure table(const Stage& stage, const ShownAutomaton& given, const Viewpoint& viewpoint) const {
        const std::size_t focus = std::find(order_.begin(), order_.end(), given.centre) - order_.begin();
        const Excerpt rows = rows_around(focus, order_.size(), viewpoint);
        const Excerpt columns =
            rows_around(stage.split != nullptr ? stage.split->letter : 0, dfa_->letters.count(), viewpoint);
        const Mark merged_mark = viewpoint.step == last_step() ? Mark::none : Mark::hidden;
        Table table{.heading = letter_heading({"State", "Block"}, dfa_->letters, columns),
                    .divided_before = 2};
        table.heading.push_back({{.text = "New", .mark = merged_mark}});
        for (std::size_t index = rows.begin; index < rows.end; ++index) {
            const int state = order_[index];
            const int merged = result_->state_of_block[result_->last_block_of[state]];
            const Phrase name = merged == no_state
                                    ? Phrase{"dead"}
                                    : Phrase{result_->dfa.automaton.states[merged].name,
                                             {automaton_state_subject(minimal_number, merged)}};
            table.rows.push_back(row_of(state, stage, given, columns));
            table.rows.back().push_back(marked({name}, merged_mark));
        }
        const std::string note = table_note(rows, columns);
        return {"table", "Partition", note.empty() ? "where each letter leads" : note, Figure::Place::side,
                std::move(table)};
    }

    std::shared_ptr<const Dfa> dfa_;
    std::shared_ptr<const Minimisation> result_;
    std::vector<std::string> unreachable_;
    std::vector<int> order_;
};

}  // namespace

Built show_minimisation(std::shared_ptr<const Dfa> dfa, std::shared_ptr<const Minimisation> minimisation,
                        std::vector<std::string> unreachable) {
    return build<MinimisationSteps>(std::move(dfa), std::move(minimisation), std::move(unreachable));
}

}  // namespace rcma::lab
