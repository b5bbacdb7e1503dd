#include "lab/ebnf/descent_parse.hpp"

namespace rcma::lab {
namespace {

using StatementKind = DescentParser::Statement::Kind;

bool has_terminal(const DescentParser::Statement& statement, Symbol next) {
    return next != unknown_terminal && statement.terminals.contains(next);
}

class DescentInterpreter {
public:
    DescentInterpreter(const DescentParser& parser, const Word& word) : parser_(parser), word_(word) {}

    Result<DescentParse, Refusal> run() {
        for (std::optional<std::size_t> index = 0; index; index = carry_out(*index)) {
            if (parse_.steps.size() >= max_run_steps)
                return past_limit("the descent", max_run_steps, "steps");
        }
        return std::move(parse_);
    }

private:
    using Statement = DescentParser::Statement;

    // Gives the statement that comes next, or nothing at the end.
    std::optional<std::size_t> carry_out(std::size_t index) {
        const Statement& statement = parser_.statements[index];
        switch (statement.kind) {
        case StatementKind::function:
        case StatementKind::alternative:
            // The first rule to be chosen in a call is one of its own nonterminal, and not of an inner part.
            if (call_ && !node().rule) node().rule = statement.rule;
            return index + 1;
        case StatementKind::nothing:
        case StatementKind::repeat:
        case StatementKind::end_option:
        case StatementKind::end_choice:
        case StatementKind::conflict: return index + 1;
        case StatementKind::end_loop:
        case StatementKind::end_alternative: return statement.partner;
        case StatementKind::scan: record(index); return index + 1;
        case StatementKind::expect: return test(index) || statement.has_empty_word ? index + 1 : fail();
        case StatementKind::consume: return consume(index);
        case StatementKind::call: return call(index);
        case StatementKind::end_function: return leave(index);
        case StatementKind::loop:
        case StatementKind::option: return (test(index) ? index : statement.partner) + 1;
        case StatementKind::end_repeat: return test(index) ? statement.partner : index + 1;
        case StatementKind::choice:
            record(index);
            return chosen_alternative(parser_, index, word_[position_]);
        case StatementKind::no_alternative: break;
        }
        RCMA_UNREACHABLE("a choice is entered only on a terminal that one of its alternatives has");
    }

    bool test(std::size_t index) {
        record(index);
        wanted_.insert_all(parser_.statements[index].terminals);
        return has_terminal(parser_.statements[index], word_[position_]);
    }

    std::optional<std::size_t> consume(std::size_t index) {
        record(index);
        const Symbol terminal = parser_.statements[index].symbol;
        wanted_.insert(terminal);
        if (word_[position_] != terminal) return fail();
        add_node({.symbol = terminal, .position = position_++});
        wanted_ = {};
        return index + 1;
    }

    std::size_t call(std::size_t index) {
        record(index);
        call_ = add_node({.symbol = parser_.statements[index].symbol});
        returns_.push_back(index + 1);
        return parser_.functions.at(node().symbol);
    }

    std::optional<std::size_t> leave(std::size_t index) {
        record(index);
        if (!call_) return std::nullopt;
        node().expansion_step = parse_.steps.size() - 1;
        call_ = parse_.callers[*call_];
        const std::size_t after_call = returns_.back();
        returns_.pop_back();
        return after_call;
    }

    // A call that has been cut short has no rule, since its lack of children would be drawn as ε.
    std::optional<std::size_t> fail() {
        parse_.error = {position_, wanted_};
        if (call_ && node().children.empty()) node().rule.reset();
        return std::nullopt;
    }

    ParseTree::Node& node() { return parse_.tree.nodes[*call_]; }

    std::size_t add_node(ParseTree::Node added) {
        const std::size_t number = parse_.tree.nodes.size();
        added.step = parse_.steps.size();
        parse_.tree.nodes.push_back(std::move(added));
        parse_.callers.push_back(call_);
        (call_ ? node().children : parse_.tree.roots).push_back(number);
        return number;
    }

    void record(std::size_t index) { parse_.steps.push_back({index, position_, call_}); }

    const DescentParser& parser_;
    const Word& word_;
    DescentParse parse_;
    std::size_t position_ = 0;
    std::optional<std::size_t> call_;
    std::vector<std::size_t> returns_;
    BitSet wanted_;  // The next terminal has been compared with these.
};

}  // namespace

std::size_t chosen_alternative(const DescentParser& parser, std::size_t choice, Symbol next) {
    std::optional<std::size_t> by_default;
    std::size_t index = choice + 1;
    for (; parser.statements[index].kind == StatementKind::alternative;
         index = parser.statements[index].partner) {
        if (has_terminal(parser.statements[index], next)) return index;
        if (parser.statements[index].has_empty_word) by_default = index;
    }
    return by_default.value_or(index);
}

Result<DescentParse, Refusal> descent_parse(const DescentParser& parser, const Word& word) {
    return DescentInterpreter(parser, word).run();
}

}  // namespace rcma::lab
