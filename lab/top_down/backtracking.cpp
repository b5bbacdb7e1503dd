#include "lab/top_down/backtracking.hpp"

namespace rcma::lab {
namespace {

class Backtracker {
public:
    Backtracker(const Grammar& grammar, const Word& word) : grammar_(grammar), word_(word) {}

    Result<BacktrackingParse, Refusal> parse() {
        push(grammar_.start());
        while (step()) {
            if (std::max(parse_.steps.size(), parse_.cells.size()) >= max_backtracking_steps) {
                return past_limit("backtracking", max_backtracking_steps, "steps",
                                  "it can take exponential time; a parser with lookahead takes linear time");
            }
        }
        return std::move(parse_);
    }

private:
    using Step = BacktrackingParse::Step;

    // It gives false when the search has ended.
    bool step() {
        const Symbol wanted = now_.top ? parse_.cells[*now_.top].symbol : end_of_input;
        if (!grammar_.is_terminal(wanted))
            return grammar_.rules_of(wanted).empty() ? go_back() : expand(wanted, 0);
        if (wanted != word_[now_.position]) {
            note_failure(wanted);
            return go_back();
        }
        record(now_.top ? Step::Action::match : Step::Action::accept);
        if (!now_.top) return false;
        now_.top = parse_.cells[*now_.top].below;
        ++now_.position;
        return true;
    }

    bool expand(Symbol nonterminal, std::size_t alternative) {
        const std::vector<RuleIndex>& rules = grammar_.rules_of(nonterminal);
        if (alternative + 1 < rules.size()) choices_.push_back({now_, alternative + 1});
        record(Step::Action::expand, rules[alternative]);
        now_.top = parse_.cells[*now_.top].below;
        const std::vector<Symbol>& right = grammar_.rule(rules[alternative]).right;
        for (auto symbol = right.rbegin(); symbol != right.rend(); ++symbol) push(*symbol);
        return true;
    }

    // Returns to the latest nonterminal that has an untried rule.
    bool go_back() {
        record(choices_.empty() ? Step::Action::reject : Step::Action::fail);
        if (choices_.empty()) return false;
        const Choice choice = choices_.back();
        choices_.pop_back();
        now_ = choice.state;
        return expand(parse_.cells[*now_.top].symbol, choice.alternative);
    }

    void note_failure(Symbol wanted) {
        if (now_.position > parse_.furthest.position) parse_.furthest = {now_.position, {}};
        if (now_.position == parse_.furthest.position) parse_.furthest.expected.insert(wanted);
    }

    void push(Symbol symbol) {
        parse_.cells.push_back({symbol, now_.top});
        now_.top = parse_.cells.size() - 1;
    }

    void record(Step::Action action, RuleIndex rule = start_rule) {
        parse_.steps.push_back({action, now_.top, now_.position, now_.previous, rule});
        now_.previous = parse_.steps.size() - 1;
    }

    struct Choice {
        Step state;
        std::size_t alternative = 0;
    };

    const Grammar& grammar_;
    const Word& word_;
    BacktrackingParse parse_;
    Step now_;
    std::vector<Choice> choices_;
};

}  // namespace

Result<BacktrackingParse, Refusal> backtracking_parse(const Grammar& grammar, const Word& word) {
    return Backtracker(grammar, word).parse();
}

ParseTree attempted_tree(const Grammar& grammar, const BacktrackingParse& parse, std::size_t step) {
    std::vector<std::size_t> way;
    for (auto before = parse.steps[step].previous; before; before = parse.steps[*before].previous) {
        way.push_back(*before);
    }
    ParseTree tree{.nodes = {{.symbol = grammar.start()}}, .roots = {0}};
    std::vector<std::size_t> stack{0};
    for (auto number = way.rbegin(); number != way.rend(); ++number) {
        const BacktrackingParse::Step& taken = parse.steps[*number];
        const std::size_t node = stack.back();
        stack.pop_back();
        if (taken.action == BacktrackingParse::Step::Action::match) {
            tree.nodes[node].position = taken.position;
            continue;
        }
        tree.nodes[node].rule = taken.rule;
        tree.nodes[node].expansion_step = *number + 1;
        for (const Symbol symbol : grammar.rule(taken.rule).right) {
            tree.nodes[node].children.push_back(tree.nodes.size());
            tree.nodes.push_back({.symbol = symbol, .step = *number + 1});
        }
        stack.insert(stack.end(), tree.nodes[node].children.rbegin(), tree.nodes[node].children.rend());
    }
    return tree;
}

}  // namespace rcma::lab
