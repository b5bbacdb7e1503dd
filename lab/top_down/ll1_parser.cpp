#include "lab/top_down/ll1_parser.hpp"

namespace rcma::lab {
namespace {

class Ll1Parser {
public:
    Ll1Parser(const AnalysedGrammar& analysed, const Ll1Table& table, const Word& word, bool recovers)
        : grammar_(analysed.grammar),
          sets_(analysed.sets),
          table_(table),
          word_(word),
          recovers_(recovers),
          is_open_(grammar_.symbol_count()) {}

    Result<Ll1Parse, Refusal> parse() {
        parse_.tree.roots = {push(grammar_.start())};
        top_after_match_ = top_;
        while (step()) {
            if (std::max(parse_.steps.size(), parse_.tree.nodes.size()) >= max_run_steps) {
                return past_limit("the LL(1) parser", max_run_steps, "steps");
            }
        }
        return std::move(parse_);
    }

private:
    using Action = Ll1Parse::Step::Action;

    Symbol next() const { return word_[position_]; }
    ParseTree::Node& top() { return parse_.tree.nodes[*top_]; }
    std::size_t height() const { return top_ ? parse_.places[*top_].height : 0; }

    // A terminal on top of the stack must be the next one of the word. A nonterminal B is replaced by the
    // rule M[B, w], where w is the next terminal. It gives false when the parse has ended.
    bool step() {
        if (!top_) {
            if (next() != end_of_input) return handle_error();
            record(parse_.errors.empty() ? Action::accept : Action::finish_with_errors);
            return false;
        }
        if (grammar_.is_terminal(top().symbol)) return top().symbol == next() ? match() : handle_error();
        const std::optional<RuleIndex> rule = table_.choice_at({top().symbol, next()});
        return rule ? expand(*rule) : handle_error();
    }

    bool match() {
        record(Action::match);
        top().position = position_;
        pop();
        advance();
        top_after_match_ = top_;
        is_in_panic_ = false;
        return true;
    }

    bool expand(RuleIndex rule) {
        const std::size_t parent = *top_;
        if (is_open_[top().symbol]) {
            record(Action::loop, rule);
            return false;
        }
        record(Action::expand, rule);
        ++expansions_;
        top().rule = rule;
        top().expansion_step = parse_.steps.size();
        is_open_[top().symbol] = true;
        open_.push_back(parent);

        top_ = parse_.places[parent].below;
        const std::vector<Symbol>& right = grammar_.rule(rule).right;
        std::vector<std::size_t> children(right.size());
        for (std::size_t index = right.size(); index-- > 0;) children[index] = push(right[index]);
        parse_.tree.nodes[parent].children = std::move(children);
        close_above(height());
        return true;
    }

    // Panic mode skips terminals until the nonterminal on top can start, or can be given up. It gives up no
    // last symbol while input is left, since nothing would be there to parse the rest.
    bool handle_error() {
        if (!is_in_panic_) {
            const bool goes_on = recovers_ && parse_.errors.size() + 1 < max_ll1_errors;
            record(goes_on ? Action::report : Action::reject);
            parse_.errors.push_back({position_, expected()});
            is_in_panic_ = true;
            return goes_on;
        }
        const bool can_pop = top_ && next() != unknown_terminal && (height() > 1 || next() == end_of_input);
        if (can_pop && (grammar_.is_terminal(top().symbol) || synchronises(sets_, {top().symbol, next()}))) {
            record(Action::pop);
            pop();
        } else {
            record(Action::skip);
            advance();
        }
        return true;
    }

    // The table may have applied ε-rules before it found the error, so the stack is taken as it was before.
    BitSet expected() const {
        BitSet terminals;
        for (std::optional<std::size_t> node = top_after_match_; node; node = parse_.places[*node].below) {
            const Symbol symbol = parse_.tree.nodes[*node].symbol;
            terminals.insert_all(sets_.first[symbol]);
            if (!sets_.empty[symbol]) return terminals;
        }
        terminals.insert(end_of_input);
        return terminals;
    }

    std::size_t push(Symbol symbol) {
        parse_.places.push_back({top_, height() + 1});
        parse_.tree.nodes.push_back({.symbol = symbol, .step = parse_.steps.size()});
        top_ = parse_.tree.nodes.size() - 1;
        return *top_;
    }

    void pop() {
        top_ = parse_.places[*top_].below;
        close_above(height());
    }

    void advance() {
        ++position_;
        close_above(0);
    }

    void close_above(std::size_t height) {
        for (; !open_.empty() && parse_.places[open_.back()].height > height; open_.pop_back()) {
            is_open_[parse_.tree.nodes[open_.back()].symbol] = false;
        }
    }

    void record(Action action, RuleIndex rule = start_rule) {
        parse_.steps.push_back({action, top_, position_, rule, expansions_, parse_.errors.size()});
    }

    const Grammar& grammar_;
    const LookaheadSets& sets_;
    const Ll1Table& table_;
    const Word& word_;
    bool recovers_;
    Ll1Parse parse_;
    std::optional<std::size_t> top_;
    std::optional<std::size_t> top_after_match_;
    std::size_t position_ = 0;
    std::size_t expansions_ = 0;
    bool is_in_panic_ = false;  // Until a terminal matches again, further errors are the same one.
    // These nodes have been expanded at this position, and are not finished. To meet the nonterminal of one
    // of them again is left recursion.
    std::vector<std::size_t> open_;
    std::vector<bool> is_open_;
};

}  // namespace

bool synchronises(const LookaheadSets& sets, Ll1Cell cell) {
    return cell.terminal == end_of_input || sets.follow[cell.nonterminal].contains(cell.terminal);
}

Result<Ll1Parse, Refusal> ll1_parse(const AnalysedGrammar& analysed, const Ll1Table& table, const Word& word,
                                    bool recovers) {
    return Ll1Parser(analysed, table, word, recovers).parse();
}

}  // namespace rcma::lab
