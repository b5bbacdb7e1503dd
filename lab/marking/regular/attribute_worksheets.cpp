#include "lab/marking/regular/attribute_worksheets.hpp"

#include <fmt/core.h>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/stated_attributes.hpp"
#include "lab/marking/regular/stated_sets.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/regular/letter_classes.hpp"
#include "lab/regular/topics/attribute_sentences.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/tree_figure.hpp"

namespace rcma::lab {
namespace {

// The blanks hold copies of it.
class BerrySethiSheets {
public:
    using Attribute = BerrySethi::Attribute;

    BerrySethiSheets(const Expression& expression, const BerrySethi& result)
        : expression_(expression), result_(result) {}

    // The rows come in the order of the walk. What a leaf has by itself is given.
    Worksheet walk(std::string title, std::string instruction, const std::vector<Attribute>& asked,
                   const std::vector<Attribute>& known) const {
        Worksheet sheet{std::move(title),
                        std::move(instruction),
                        {numbered_tree(expression_, result_, known, false)},
                        {.heading = {{{"Node"}}}}};
        for (const Attribute attribute : asked)
            sheet.table.heading.push_back({{std::string(attribute_name(attribute))}});
        for (const BerrySethi::Step& visit : result_.steps) {
            if (visit.attribute != asked.front()) continue;
            const int node = visit.node;
            const std::string name = numbered_node_name(expression_, node);
            sheet.table.rows.push_back(
                {{{name, {expression_node_subject(node), {}, expression_[node].span}}}});
            for (const Attribute attribute : asked) {
                const BerrySethi::Step step{attribute, node};
                if (expression_[node].is_leaf() && attribute != Attribute::next) {
                    sheet.table.rows.back().push_back({{value_text(step)}});
                } else {
                    add_blank_cell(sheet, fmt::format("{}[{}]", attribute_name(attribute), name),
                                   value_text(step),
                                   [*this, step](AnswerPiece entry) { return mark_attribute(step, entry); });
                }
            }
        }
        return sheet;
    }

    Worksheet edges(const LetterClasses& letters) const {
        const FiniteAutomaton& automaton = result_.automaton;
        Worksheet sheet{
            "Edges",
            "Give the leaves that each letter leads to, such as {7, 8} or {}, and say yes if the state is "
            "final.",
            {numbered_tree(expression_, result_,
                           {Attribute::empty, Attribute::first, Attribute::next, Attribute::last}, false)},
            {.heading = letter_heading({"State"}, letters, {0, static_cast<std::size_t>(letters.count())})}};
        sheet.table.heading.push_back({{"Final"}});
        for (int leaf = start; leaf < static_cast<int>(result_.node_of_leaf.size()); ++leaf) {
            const int state = leaf == start ? 0 : result_.state_of_leaf[leaf];
            if (state == no_state) continue;
            const std::string& name = automaton.states[state].name;
            sheet.table.rows.push_back({{{name, {expression_node_subject(source_of(leaf).node)}}}});
            for (int letter = 0; letter < letters.count(); ++letter) {
                const char32_t sample = letters[letter].sample();
                add_blank_cell(
                    sheet, fmt::format("δ({}, {})", name, label_text(letters[letter])),
                    leaves_text(targets_of(leaf, sample)),
                    [*this, leaf, sample](AnswerPiece entry) { return mark_edges(leaf, sample, entry); });
            }
            const bool is_final = automaton.states[state].is_final;
            const char* rule = leaf == start ? "the start state is final just if empty[e] = t"
                                             : "a leaf is final just if it is in last[e]";
            add_blank_cell(sheet, name + " is final", is_final ? "yes" : "no",
                           [is_final, rule](AnswerPiece entry) {
                               return truth_of_entry(entry) == is_final ? entry_right_since(rule)
                                                                        : entry_wrong_since(rule);
                           });
        }
        return sheet;
    }

private:
    static constexpr int start = -1;  // It stands for •e among the leaves.

    std::string leaves_text(StateSet leaves) const {
        for (int& leaf : leaves) leaf = result_.state_of_leaf[leaf];
        return whole_set_text(result_.automaton, leaves);
    }

    std::string value_text(BerrySethi::Step step) const {
        return step.attribute == Attribute::empty ? attribute_value_text(result_, step)
                                                  : leaves_text(result_.set_of(step).members());
    }

    EntryMark mark_attribute(BerrySethi::Step step, AnswerPiece entry) const {
        const AttributeExplanation explanation = explain_attribute(expression_, result_, step);
        EntryMark right{EntryMark::Kind::right, explanation.sentence};
        if (step.attribute == Attribute::empty)
            return truth_of_entry(entry) == result_.empty[step.node]
                       ? right
                       : entry_wrong_since("here " + explanation.rule);
        const StateSet stated = leaves_in(entry, expression_, result_);
        if (stated == result_.set_of(step).members()) return right;
        const SetFlaw flaw = flaw_between(stated, result_.set_of(step).members());
        return entry_wrong_since(
            flaw.is_missing ? "a leaf is missing: " + explanation.rule
                            : fmt::format("leaf {} does not belong here: {}", flaw.state, explanation.rule));
    }

    BerrySethi::Step source_of(int leaf) const {
        if (leaf == start) return {Attribute::first, expression_.root()};
        return {Attribute::next, result_.node_of_leaf[leaf]};
    }

    StateSet targets_of(int leaf, char32_t letter) const {
        StateSet targets = result_.set_of(source_of(leaf)).members();
        std::erase_if(targets, [&](int target) {
            return !expression_[result_.node_of_leaf[target]].letters.contains(letter);
        });
        return targets;
    }

    EntryMark mark_edges(int leaf, char32_t letter, AnswerPiece entry) const {
        const std::string source = leaf == start ? "first[e]" : fmt::format("next[{}]", leaf);
        const std::string rule =
            fmt::format("the edges lead to the leaves in {} that read {}", source, label_text(letter));
        const StateSet stated = leaves_in(entry, expression_, result_);
        if (stated == targets_of(leaf, letter)) return entry_right_since(rule);
        const SetFlaw flaw = flaw_between(stated, targets_of(leaf, letter));
        if (flaw.is_missing) return entry_wrong_since("a leaf is missing: " + rule);
        return entry_wrong_since(result_.set_of(source_of(leaf)).contains(flaw.state)
                                     ? fmt::format("leaf {} does not read {}", flaw.state, label_text(letter))
                                     : fmt::format("leaf {} is not in {}", flaw.state, source));
    }

    const Expression& expression_;
    const BerrySethi& result_;
};

}  // namespace

Result<std::vector<Worksheet>, Refusal> berry_sethi_worksheets(const Expression& expression,
                                                               const BerrySethi& result) {
    using Attribute = BerrySethi::Attribute;
    const Result<LetterClasses, Refusal> letters = LetterClasses::of(result.automaton);
    if (!letters) return letters.problem();
    if (2 * expression.nodes().size() > max_blanks ||
        result.automaton.states.size() * (letters->count() + 1) > max_blanks)
        return past_limit("the worksheet", max_blanks, "blanks");
    const BerrySethiSheets sheets(expression, result);
    std::vector<Worksheet> all{
        sheets.walk("empty and first",
                    "From the leaves up, say t if the node has the empty word and else f, and give the "
                    "leaves that can "
                    "read its first letter, such as {7, 8}.",
                    {Attribute::empty, Attribute::first}, {}),
        sheets.walk("next",
                    "From the root down, give the leaves that can read the letter right behind the node, "
                    "such as {7, 8} or {}.",
                    {Attribute::next}, {Attribute::empty, Attribute::first}),
        sheets.walk(
            "last",
            "From the leaves up, give the leaves that can read the node's last letter, such as {7, 8}.",
            {Attribute::last}, {Attribute::empty}),
        sheets.edges(*letters)};
    // A tree that is one leaf leaves nothing to do from the leaves up.
    std::erase_if(all, [](const Worksheet& sheet) { return sheet.blanks.empty(); });
    return all;
}

Figure numbered_tree(const Expression& expression, const BerrySethi& result,
                     const std::vector<BerrySethi::Attribute>& attributes, bool is_whole) {
    ShownExpression shown{expression};
    shown.node_label = [&](int node) { return numbered_label(expression, node); };
    shown.notes_of_node = [&](int node) {
        std::vector<Phrase> notes;
        notes.reserve(attributes.size());
        for (const BerrySethi::Attribute attribute : attributes)
            notes.push_back({attribute_note(result, {attribute, node})});
        return notes;
    };
    return shown.figure({.is_whole = is_whole});
}

}  // namespace rcma::lab
