#include "lab/ebnf/descent_parser.hpp"

#include <utility>

namespace rcma::lab {
namespace {

class DescentGenerator {
public:
    DescentGenerator(const StructuredGrammar& structure, const Ll1Table& table)
        : structure_(structure),
          grammar_(structure.analysed->grammar),
          sets_(structure.analysed->sets),
          table_(table) {
        for (const Ll1Cell cell : table.conflicts) conflicts_[cell.nonterminal].insert(cell.terminal);
    }

    Result<DescentParser, Refusal> generate() {
        generate_frame();
        for (const Symbol nonterminal : grammar_.nonterminals()) {
            if (!structure_.is_part(nonterminal) && !grammar_.rules_of(nonterminal).empty()) {
                generate_function(nonterminal);
            }
        }
        if (size_ > max_descent_size)
            return past_limit("generating the parser", max_descent_size, "lines and labels");
        return std::move(parser_);
    }

private:
    using Statement = DescentParser::Statement;
    using Kind = Statement::Kind;
    using Template = DescentParser::Step::Template;
    using PartKind = RegularGrammar::Part::Kind;

    // void parse() { next = scan(); expect(First₁(S)); S(); expect({EOF}); }
    void generate_frame() {
        function_ = grammar_.added_start();
        apply(Template::frame, {}, [&] {
            const std::size_t head = open({Kind::function, function_});
            parser_.functions[function_] = head;
            emit({Kind::scan});
            expect(grammar_.start());
            if (!grammar_.rules_of(grammar_.start()).empty()) emit({Kind::call, grammar_.start()});
            emit({Kind::expect, end_of_input, sets_.first[end_of_input]});
            close(head, {Kind::end_function, function_});
        });
    }

    // void A() { generate(α) }   for A → α
    void generate_function(Symbol nonterminal) {
        function_ = nonterminal;
        apply(Template::function, {&nonterminal, 1}, [&] {
            const std::vector<RuleIndex>& rules = grammar_.rules_of(nonterminal);
            const std::size_t head =
                open({.kind = Kind::function,
                      .symbol = nonterminal,
                      .rule = rules.size() == 1 ? std::optional(rules.front()) : std::nullopt});
            parser_.functions[nonterminal] = head;
            generate_rules(nonterminal);
            close(head, {Kind::end_function, nonterminal});
        });
    }

    void generate_rules(Symbol nonterminal) {
        const std::vector<RuleIndex>& rules = grammar_.rules_of(nonterminal);
        if (rules.size() == 1) return generate_sequence(grammar_.rule(rules.front()).right);
        apply(Template::choice, {&nonterminal, 1}, [&] { generate_choice(nonterminal); });
    }

    // generate(ε)       = ;
    // generate(r₁ … rₖ) = generate(r₁) expect(First₁(r₂)); generate(r₂) … expect(First₁(rₖ)); generate(rₖ)
    void generate_sequence(std::span<const Symbol> symbols) {
        if (symbols.empty()) return apply(Template::empty, {}, [&] { emit({Kind::nothing}); });
        if (symbols.size() == 1) return generate_symbol(symbols.front());
        apply(Template::sequence, symbols, [&] {
            for (const Symbol& symbol : symbols) {
                if (size_ > max_descent_size) return;
                if (&symbol != symbols.data() && !checks_itself(symbol)) expect(symbol);
                generate_symbol(symbol);
            }
        });
    }

    // Unlike the lecture's, our consume() checks its terminal, and a loop or an option has its own test.
    bool checks_itself(Symbol symbol) const {
        const std::optional<PartKind> kind = structure_.origins[symbol].kind;
        return grammar_.is_terminal(symbol) || kind == PartKind::star || kind == PartKind::option;
    }

    // generate(a) = consume(a);
    // generate(A) = A();
    void generate_symbol(Symbol symbol) {
        const std::span<const Symbol> alone(&symbol, 1);
        const std::optional<PartKind> kind = structure_.origins[symbol].kind;
        if (grammar_.is_terminal(symbol))
            return apply(Template::terminal, alone, [&] { emit({Kind::consume, symbol}); });
        if (!kind) return apply(Template::nonterminal, alone, [&] { emit({Kind::call, symbol}); });
        if (kind == PartKind::sequence || kind == PartKind::choice) return generate_rules(symbol);

        // Its last rule starts with the operand. There is none if that is ε, or derives no word.
        const std::vector<Symbol>& right = grammar_.rule(grammar_.rules_of(symbol).back()).right;
        const bool has_operand = right.size() > (kind == PartKind::option ? 0 : 1);
        if (!has_operand || sets_.first[symbol].empty()) return generate_sequence({});
        if (kind == PartKind::plus) return generate_repeat(symbol, right[0], right[1]);
        generate_guarded(symbol, right[0]);
    }

    // generate(r*) = while (next ∈ F_ε(r)) { generate(r) }
    // generate(r?) = if (next ∈ F_ε(r)) { generate(r) }
    void generate_guarded(Symbol part, Symbol operand) {
        const bool is_loop = structure_.origins[part].kind == PartKind::star;
        apply(is_loop ? Template::star : Template::option, {&part, 1}, [&] {
            note_conflicts(part);
            const std::size_t head = open({is_loop ? Kind::loop : Kind::option, part, sets_.first[operand]});
            generate_symbol(operand);
            close(head, {is_loop ? Kind::end_loop : Kind::end_option, part});
        });
    }

    // generate(r+) = do { generate(r) } while (next ∈ F_ε(r));
    void generate_repeat(Symbol part, Symbol operand, Symbol rest) {
        apply(Template::plus, {&part, 1}, [&] {
            note_conflicts(rest);
            const std::size_t head = open({Kind::repeat, part});
            generate_symbol(operand);
            close(head, {Kind::end_repeat, part, sets_.first[operand]});
        });
    }

    // generate(r₁ | … | rₖ) = switch (next) { labels(First₁(r₁)) generate(r₁) break; … }
    // where label(a) = case a, and label(ε) = default. A label goes to the first alternative that has it.
    void generate_choice(Symbol nonterminal) {
        note_conflicts(nonterminal);
        const std::size_t head = emit({Kind::choice, nonterminal});
        std::vector<std::size_t> ends;
        BitSet used;
        bool has_default = false;
        for (const RuleIndex rule : grammar_.rules_of(nonterminal)) {
            Statement labels{.kind = Kind::alternative, .symbol = nonterminal, .rule = rule};
            for (const Symbol terminal : table_.selections[rule].first.members()) {
                if (used.insert(terminal)) labels.terminals.insert(terminal);
            }
            labels.has_empty_word = table_.selections[rule].is_empty && !std::exchange(has_default, true);
            if (labels.terminals.empty() && !labels.has_empty_word) continue;
            const std::size_t start = open(std::move(labels));
            generate_sequence(grammar_.rule(rule).right);
            ends.push_back(emit({Kind::end_alternative, nonterminal}));
            --depth_;
            parser_.statements[start].partner = parser_.statements.size();
        }
        if (!has_default) emit({Kind::no_alternative, nonterminal});
        ends.push_back(head);
        const std::size_t end = emit({Kind::end_choice, nonterminal});
        for (const std::size_t each : ends) parser_.statements[each].partner = end;
    }

    void expect(Symbol symbol) { emit({Kind::expect, symbol, sets_.first[symbol], sets_.empty[symbol]}); }

    void note_conflicts(Symbol nonterminal) {
        if (conflicts_.contains(nonterminal)) emit({Kind::conflict, nonterminal, conflicts_[nonterminal]});
    }

    template <typename Body>
    void apply(Template used, std::span<const Symbol> symbols, const Body& body) {
        const std::size_t parent = std::exchange(step_, parser_.steps.size());
        parser_.steps.push_back(
            {used, {symbols.begin(), symbols.end()}, function_, parser_.statements.size(), parent});
        body();
        step_ = parent;
    }

    std::size_t emit(Statement statement) {
        size_ += 1 + statement.terminals.members().size();
        statement.depth = depth_;
        statement.step = step_;
        parser_.statements.push_back(std::move(statement));
        return parser_.statements.size() - 1;
    }

    std::size_t open(Statement statement) {
        const std::size_t head = emit(std::move(statement));
        ++depth_;
        return head;
    }

    void close(std::size_t head, Statement statement) {
        --depth_;
        statement.partner = head;
        const std::size_t end = emit(std::move(statement));
        parser_.statements[head].partner = end;
    }

    const StructuredGrammar& structure_;
    const Grammar& grammar_;
    const LookaheadSets& sets_;
    const Ll1Table& table_;
    std::map<Symbol, BitSet> conflicts_;
    DescentParser parser_;
    Symbol function_ = 0;
    std::size_t step_ = 0;
    std::size_t size_ = 0;
    int depth_ = 0;
};

}  // namespace

Result<DescentParser, Refusal> generate_descent(const StructuredGrammar& structure, const Ll1Table& table) {
    return DescentGenerator(structure, table).generate();
}

}  // namespace rcma::lab
