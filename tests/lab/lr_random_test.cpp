// The LR constructions on random grammars, against each other and against the words that the grammars derive.
#include <algorithm>
#include <map>

#include "lab/bottom_up/conflict_examples.hpp"
#include "lab/bottom_up/lookahead_tracing.hpp"
#include "lab/bottom_up/lr_parse.hpp"
#include "lab/bottom_up/lr_tables.hpp"
#include "lab/bottom_up/topics/bottom_up_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "tests/lab/lr_support.hpp"
#include "tests/lab/random_grammars.hpp"

namespace rcma::lab::test::lr {
namespace {

template <typename Check>
void for_random_grammars(int count, const Check& check) {
    for (int seed = 0; seed < rounds(count); ++seed) {
        const WrittenGrammar written = random_grammar(seed);
        INFO(grammar_file_text(written));
        check(written);
    }
}

std::map<PlacedItem, BitSet> lookaheads_by_core(const LrTable& table) {
    std::map<PlacedItem, BitSet> lookaheads;
    for (const LrState& state : table.automaton().states) {
        for (const LrItem& each : closure_of(table.grammar(), state))
            lookaheads[{state.core, each.item}].insert_all(each.lookaheads);
    }
    return lookaheads;
}

// Gives the least cost of a way to an LR(1) state that has that conflict of its core.
std::optional<ShortestInputs::Cost> cost_in_lr1(const LrTable& lr1, const ShortestInputs& shortest,
                                                const LrConflict& conflict) {
    std::optional<ShortestInputs::Cost> least;
    for (const LrConflict& each : lr1.conflicts()) {
        if (lr1.state(each.state).core != conflict.state || each.lookahead != conflict.lookahead) continue;
        if (!least || shortest.cost_to(each.state) < least) least = shortest.cost_to(each.state);
    }
    return least;
}

void check_examples(const LrTable& table, const LrTable& lr1) {
    const ConflictExamples examples(table);
    const ShortestInputs shortest(lr1.grammar(), lr1.automaton());
    for (const LrConflict& conflict : table.conflicts()) {
        Effort effort(max_example_effort);
        const ConflictExplanation explanation = examples.explain(conflict, effort);
        LrStateIndex state = lr_start_state;
        ShortestInputs::Cost cost = 0;
        for (const Symbol symbol : explanation.example.stack) {
            state = lr1.state(state).after(symbol).value();
            cost += shortest.cost_of(symbol);
        }
        const std::optional<ShortestInputs::Cost> least = cost_in_lr1(lr1, shortest, conflict);
        REQUIRE(lr1.state(state).core == conflict.state);
        REQUIRE(explanation.is_in_lr1 == least.has_value());
        if (least) REQUIRE((lr1.entry(state, conflict.lookahead).is_conflict() && cost == least));
    }
}

}  // namespace

TEST_CASE("LALR(1) is LR(1) with equal cores merged") {
    for_random_grammars(500, [](const WrittenGrammar& written) {
        const LrTables tables = lr_tables(analyse(written));
        const std::map<PlacedItem, BitSet> ours = lookaheads_by_core(***tables.lalr1);
        const std::map<PlacedItem, BitSet> merged = lookaheads_by_core(***tables.canonical.front());
        REQUIRE(std::equal(ours.begin(), ours.end(), merged.begin(), merged.end(),
                           [](const auto& one, const auto& other) {
                               return one.first.state == other.first.state &&
                                      one.first.item == other.first.item && one.second == other.second;
                           }));
    });
}

TEST_CASE("each class of grammars lies within the next") {
    for_random_grammars(300, [](const WrittenGrammar& written) {
        const LrTables tables = lr_tables(analyse(written));
        std::vector<bool> answers;
        for (const LazyLrTable& table :
             {tables.lr0, tables.slr1, tables.lalr1, tables.canonical[0], tables.canonical[1]}) {
            if (*table) answers.push_back((**table)->conflicts().empty());
        }
        REQUIRE(std::is_sorted(answers.begin(), answers.end()));
        REQUIRE(is_lr1_by(***tables.lalr1) == static_cast<bool>(answers[3]));
    });
}

TEST_CASE("a conflict's example is a shortest way to that conflict in LR(1)") {
    for_random_grammars(500, [](const WrittenGrammar& written) {
        const LrTables tables = lr_tables(analyse(written));
        check_examples(***tables.slr1, ***tables.canonical.front());
        check_examples(***tables.lalr1, ***tables.canonical.front());
    });
}

TEST_CASE("every LALR(1) lookahead is traced to its origin") {
    for_random_grammars(200, [](const WrittenGrammar& written) {
        const SharedLrTable table = **lr_tables(analyse(written)).lalr1;
        const auto predecessors = predecessors_in(table->automaton());
        for (const LrStateIndex state : table->row_order()) {
            for (const LrItem& item : closure_of(table->grammar(), table->state(state))) {
                BitSet traced;
                for (const LookaheadOrigin& origin :
                     origins_of(table->analysed(), table->automaton(), predecessors, state, item))
                    traced.insert_all(origin.lookaheads);
                REQUIRE(traced == item.lookaheads);
            }
        }
    });
}

TEST_CASE("an LR parser without conflicts accepts exactly the grammar's words, and one with them no others") {
    for_random_grammars(100, [](const WrittenGrammar& written) {
        constexpr std::size_t length = 5;
        const SharedGrammar analysed = analyse(written);
        const LrTables tables = lr_tables(analysed);
        const std::set<std::string> derived = derived_words(written, length);
        for (const std::string& text : all_words(written, length)) {
            const Word word = read_word(analysed->grammar, text);
            for (const LazyLrTable& lazy :
                 {tables.lr0, tables.slr1, tables.lalr1, tables.canonical[0], tables.canonical[1]}) {
                if (!*lazy) continue;
                const bool is_accepted = parse_bottom_up(***lazy, word, false)->is_accepted();
                if (is_accepted || (**lazy)->conflicts().empty())
                    REQUIRE_MESSAGE(is_accepted == derived.contains(text), text);
            }
        }
    });
}

TEST_CASE("recovery always ends, and loses no terminal") {
    for_random_grammars(100, [](WrittenGrammar written) {
        const std::vector<std::string> words = all_words(written, 4);
        if (written.rules.size() % 2 == 0)
            written.rules.push_back({written.rules.back().left, {"error", "a"}});
        const LrTables tables = lr_tables(analyse(written));
        for (const LazyLrTable& lazy : {tables.lr0, tables.slr1, tables.lalr1}) {
            for (const std::string& text : words) {
                const Word word = read_word((**lazy)->grammar(), text);
                const Result<LrParse, Refusal> parse = parse_bottom_up(***lazy, word, true);
                REQUIRE_MESSAGE(static_cast<bool>(parse), text);
                std::size_t leaves = 0;
                for (const std::size_t node : preorder(parse->tree, DerivationOrder::leftmost))
                    leaves += parse->tree.nodes[node].position == leaves ? 1 : 0;
                REQUIRE_MESSAGE(leaves == word.length(), text);
            }
        }
    });
}

TEST_CASE("every step of the bottom-up topics can be shown") {
    for_random_grammars(10, [](WrittenGrammar written) {
        if (written.rules.size() % 2 == 0)
            written.levels = {{Associativity::none, {"a"}}, {Associativity::right, {"b"}}};
        if (written.rules.size() % 3 == 0) written.rules.push_back({written.rules.back().left, {"error"}});
        for (const Topic& topic : bottom_up_topics(analyse(written))) {
            INFO(topic.name);
            if (const Built built = topic.construct({})) check_every_step(**built);
            if (!topic.run) continue;
            for (const char* word : {"", "a b", "b a x a"}) {
                if (const Built built = topic.run({.recovers = true}, word)) check_every_step(**built);
            }
        }
    });
}

}  // namespace rcma::lab::test::lr
