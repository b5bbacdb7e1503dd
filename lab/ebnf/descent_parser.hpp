// Generates a recursive-descent parser by the lecture's templates. The parser is plain data, with one
// statement for each line of its code, so it can be both written as C and run here.
#pragma once

#include "lab/ebnf/structured_grammar.hpp"
#include "lab/top_down/ll1_table.hpp"

namespace rcma::lab {

// This counts the lines, and the terminals in their sets.
constexpr std::size_t max_descent_size = 100'000;

struct DescentParser {
    struct Statement {
        enum class Kind {
            function,
            end_function,
            scan,     // next = scan();
            expect,   // expect(First₁(r));
            consume,  // consume(a);
            call,     // A();
            nothing,  // ;
            loop,     // while (next ∈ F_ε(r)) {
            end_loop,
            repeat,  // do {
            end_repeat,
            option,  // if (next ∈ F_ε(r)) {
            end_option,
            choice,       // switch (next) {
            alternative,  // labels(First₁(r))
            end_alternative,
            no_alternative,  // default: error();
            end_choice,
            conflict,  // A comment says how a conflict on these terminals is decided.
        };

        Kind kind = Kind::nothing;
        // It is consumed, called or defined. For the other kinds, the statement belongs to its code.
        Symbol symbol = 0;
        BitSet terminals;
        bool has_empty_word = false;  // The set has ε. For an alternative that is the label `default`.
        // The start of a block and its end name each other. An alternative names the next one, or the end of
        // the choice, and its own end names the latter.
        std::size_t partner = 0;
        std::optional<RuleIndex> rule;  // A function with one rule has this, and so has an alternative.
        int depth = 0;
        std::size_t step = 0;
    };

    // One use of a template.
    struct Step {
        enum class Template {
            frame,
            function,
            choice,
            sequence,
            star,
            plus,
            option,
            terminal,
            nonterminal,
            empty
        };

        Template used = Template::frame;
        std::vector<Symbol> symbols;  // It is applied to these.
        Symbol function = 0;
        std::size_t first_statement = 0;
        std::size_t parent = 0;  // That step has asked for this one.
    };

    std::vector<Statement> statements;
    std::vector<Step> steps;
    std::map<Symbol, std::size_t> functions;  // The one of S' is the lecture's parse(), and comes first.
};

// None of the file's nonterminals may be left-recursive.
Result<DescentParser, Refusal> generate_descent(const StructuredGrammar& structure, const Ll1Table& table);

}  // namespace rcma::lab
