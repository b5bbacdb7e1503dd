// The exercises about LR parsers and pushdown automata, over many seeds. Their solutions are spoiled at
// random, and the witnesses are tried on a parser that shares nothing with the lab's.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/lr_support.hpp"
#include "tests/lab/question_support.hpp"
#include "tests/lab/random_grammars.hpp"

namespace rcma::lab::test::lr {
namespace {

Lines parts_between(const std::string& text, const std::string& separator) {
    Lines parts;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + separator.size()) {
        end = std::min(text.find(separator, begin), text.size());
        parts.push_back(text.substr(begin, end - begin));
    }
    return parts;
}

// A table as it is printed. The first row is the start state's.
class PaperTable {
public:
    PaperTable(const Figure& figure, const std::string& grammar) : analysed_(analysed_grammar(grammar)) {
        const Table& table = std::get<Table>(figure.content);
        first_goto_ = table.divided_before.value();
        rows_.emplace_back();
        for (const Phrases& cell : table.heading) rows_.back().push_back(text_of(cell));
        for (const Table::Row& row : table.rows) {
            rows_.emplace_back();
            for (const Phrases& cell : row) rows_.back().push_back(text_of(cell));
        }
    }

    std::string text(Dice& dice) const {
        Lines lines;
        for (const Lines& row : rows_) lines.push_back(joined(row, " | "));
        return lines.front() + "\n" +
               with_lines_shuffled(joined({lines.begin() + 1, lines.end()}, "\n"), dice);
    }

    // Drops, adds or changes one entry.
    void spoil(Dice& dice) {
        for (const int sort = dice.below(3);;) {
            Lines& row = rows_[dice.between(1, static_cast<int>(rows_.size()) - 1)];
            const std::size_t column = dice.between(1, static_cast<int>(row.size()) - 1);
            const std::string state = rows_[dice.between(1, static_cast<int>(rows_.size()) - 1)].front();
            const Rule rule = dice.one_of(analysed_->grammar.rules());
            const std::string entry =
                sort == 0               ? ""
                : column >= first_goto_ ? state
                : dice.one_in(2)        ? "s" + state.substr(1)
                                 : fmt::format("{},{}", analysed_->grammar.name(rule.left), rule.number);
            if (row[column].empty() != (sort == 1) || row[column] == entry) continue;
            row[column] = entry;
            return;
        }
    }

    // Gives the actions without their targets. The last is "accept" if the word is accepted.
    Lines actions_on(const std::string& text) const {
        Lines word = parts_between(text, " ");
        word.emplace_back("$");
        Lines stack{rows_[1].front()};
        Lines actions;
        for (std::size_t next = 0; actions.size() < 1'000 && next < word.size();) {
            const std::string action = entry(stack.back(), word[next]);
            if (action == "S',0" && word[next] == "$") actions.emplace_back("accept");
            if (action.empty() || action == "S',0") break;
            if (action.front() == 's') {
                actions.emplace_back("shift");
                stack.push_back("q" + action.substr(1));
                ++next;
                continue;
            }
            actions.push_back(action);
            const Grammar& grammar = analysed_->grammar;
            const Lines name = parts_between(action, ",");
            const Rule& rule =
                grammar.rule(grammar.rules_of(grammar.symbol_named(name[0]).value())[std::stoi(name[1])]);
            if (rule.right.size() >= stack.size()) break;
            stack.resize(stack.size() - rule.right.size());
            stack.push_back(entry(stack.back(), name[0]));
        }
        return actions;
    }

private:
    std::string entry(const std::string& state, const std::string& symbol) const {
        for (std::size_t row = 1; row < rows_.size(); ++row) {
            for (std::size_t column = 1; column < rows_[row].size(); ++column) {
                if (rows_[row].front() == state && rows_.front()[column] == symbol) return rows_[row][column];
            }
        }
        return "";
    }

    SharedGrammar analysed_;
    std::vector<Lines> rows_;
    std::size_t first_goto_ = 0;
};

// Turns q3 and s3 into z96 and s96.
std::string with_lr_states_renamed(const std::string& text) {
    std::string renamed;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool is_name = (text[at] == 'q' || text[at] == 's') &&
                             std::isdigit(static_cast<unsigned char>(text[at + 1])) != 0;
        renamed += is_name && text[at] == 'q' ? 'z' : text[at];
        if (!is_name) continue;
        std::size_t digits = 0;
        renamed += std::to_string(99 - std::stoi(text.substr(at + 1, 3), &digits));
        at += digits;
    }
    return renamed;
}

// Drops a line, or puts a copy of another in its place or before it.
std::string with_line_spoiled(const std::string& text, std::size_t first, Dice& dice) {
    const Lines lines = parts_between(text, "\n");
    Lines spoiled = lines;
    const int place = dice.between(static_cast<int>(first), static_cast<int>(lines.size()) - 1);
    const int other = dice.between(static_cast<int>(first), static_cast<int>(lines.size()) - 1);
    const int sort = dice.below(3);
    if (sort == 0 || other == place) {
        spoiled.erase(spoiled.begin() + place);
    } else if (sort == 1) {
        spoiled[place] = lines[other];
    } else {
        spoiled.insert(spoiled.begin() + std::min(place, other), lines[std::max(place, other)]);
    }
    return joined(spoiled, "\n") + "\n";
}

bool is_in_class(const Study& study, const char* topic) {
    return study.topic_named(topic)->verdict({}).tone == Verdict::Tone::yes;
}

std::size_t state_count_of(const Study& study, const char* topic) {
    return std::get<StateGraph>(figure_of(*constructed(study, topic), "automaton").content).states.size();
}

// Goes through the seeds of a kind, whose texts must differ.
void for_each_seed(const char* name, const std::function<void(const SetExercise&, Dice&)>& check) {
    const ExerciseKinds kinds = bottom_up_exercises();
    std::set<std::string> texts;
    const int seeds = rounds(20);
    for (int seed = 0; seed < seeds; ++seed) {
        const SetExercise set = set_exercise(kind_named(kinds, name), seed);
        INFO(std::string(name), ", seed ", seed, "\n", set.exercise.text, set.exercise.word.value_or(""));
        texts.insert(set.exercise.text);
        check_exercise(set);
        Dice dice(seed);
        check(set, dice);
    }
    CHECK(4 * texts.size() >= 3 * seeds);
}

void check_spoiled_table(const SetExercise& set, Dice& dice) {
    const PaperTable right(figure_of(*constructed(set.study, set.exercise.topic), "actions"),
                           set.exercise.text);
    CHECK(marking_of(*set.question, with_lr_states_renamed(right.text(dice))) == "right");
    PaperTable spoiled = right;
    spoiled.spoil(dice);
    const std::string answer = with_lr_states_renamed(spoiled.text(dice));
    INFO(answer, marking_of(*set.question, answer));
    const std::optional<Mistake> mistake = marked(*set.question, answer).marking.mistake;
    REQUIRE(mistake.has_value());
    const auto accepts = [](const Lines& actions) { return !actions.empty() && actions.back() == "accept"; };
    if (const std::optional<std::string>& witness = mistake.value().witness) {
        const Lines by_right = right.actions_on(*witness);
        const Lines by_spoiled = spoiled.actions_on(*witness);
        CHECK(by_right != by_spoiled);
        if (mistake.value().reason.find("wrongly") != std::string::npos)
            CHECK(accepts(by_right) != accepts(by_spoiled));
        return;
    }
    // An entry that no input reaches has no witness.
    for (const std::string& word : all_words(analysed_grammar(set.exercise.text)->written, 3)) {
        INFO(word);
        CHECK(right.actions_on(word) == spoiled.actions_on(word));
    }
}

TEST_CASE("Each LR exercise needs its method, and a spoiled table is told from the right one") {
    const std::map<std::string, const char*> weaker{{"slr1", "lr0"}, {"lalr1", "slr1"}, {"lr1", "lr0"}};
    for (const char* name : {"lr0", "slr1", "lalr1", "lr1"}) {
        for_each_seed(name, [&](const SetExercise& set, Dice& dice) {
            CHECK(is_in_class(set.study, name));
            if (weaker.contains(name)) CHECK_FALSE(is_in_class(set.study, weaker.at(name)));
            if (name == std::string("lalr1") || name == std::string("lr1"))
                CHECK(state_count_of(set.study, "lr1") > state_count_of(set.study, "lr0"));
            CHECK(state_count_of(set.study, name) >= 6);
            CHECK(state_count_of(set.study, name) <= 16);

            const std::string solution = set.question->solution();
            CHECK(marking_of(*set.question, with_lines_shuffled(with_lr_states_renamed(solution), dice)) ==
                  "right");
            for (int count = 0; count < 3; ++count) check_spoiled_table(set, dice);
            // Each line of the automaton says something that no other does.
            Lines automaton = parts_between(solution.substr(0, solution.find(" | ")), "\n");
            automaton.erase(automaton.begin() + dice.below(automaton.size()));
            CHECK(marked(*set.question, joined(automaton, "\n")).marking.mistake.has_value());
        });
    }
}

TEST_CASE("An exercise about conflicts has a few, and the witness of a missing one reaches it") {
    for_each_seed("conflicts", [](const SetExercise& set, Dice& dice) {
        Lines lines = parts_between(set.question->solution(), "\n");
        CHECK((lines.front() != "none" && lines.size() <= 3));
        CHECK(marking_of(*set.question, with_lines_shuffled(set.question->solution(), dice)) == "right");
        CHECK(marking_of(*set.question, with_lr_states_renamed(printed(set.study, "conflicts"))) == "right");
        CHECK(marked(*set.question, "q1 on $: reduce-reduce\n" + set.question->solution())
                  .marking.mistake.has_value());
        const Lines dropped = parts_between(lines.back(), " ");
        lines.back() = lines.size() == 1 ? "none" : "";
        const Mistake mistake = marked(*set.question, joined(lines, "\n")).marking.mistake.value();
        CHECK(mistake.message == fmt::format("the conflict of {} on {} is missing", dropped[0],
                                             dropped[2].substr(0, dropped[2].size() - 1)));
        // The parser may have gone another way in an earlier conflict.
        const std::string sentences =
            joined(sentences_of(*run_of(set.study, "lalr1", mistake.witness.value())), "\n");
        CHECK(sentences.find("In this conflict") != std::string::npos);
    });
}

TEST_CASE("An exercise about c(G) is right in any order, and wrong without an edge") {
    for_each_seed("characteristic", [](const SetExercise& set, Dice& dice) {
        const std::string solution = with_lines_shuffled(set.question->solution(), dice);
        CHECK(marking_of(*set.question, solution) == "right");
        CHECK(marked(*set.question, solution.substr(solution.find('\n'))).marking.mistake.has_value());
    });
}

// The word has one computation, and no configuration is in it twice, so any other list of them is wrong.
TEST_CASE("A spoiled run is wrong from its first spoiled step on") {
    for (const char* name : {"lr-parse", "pushdown-run", "shift-reduce-run", "item-automaton-run"}) {
        for_each_seed(name, [&](const SetExercise& set, Dice& dice) {
            const bool is_lr = name == std::string("lr-parse");
            CHECK(run_of(set.study, set.exercise.topic, set.exercise.word.value())->accepted() == true);
            const std::string solution = set.question->solution();
            const Lines right = parts_between(solution, "\n");
            CHECK((right.size() >= 7 && right.size() <= 30));
            if (is_lr) CHECK(marking_of(*set.question, with_lr_states_renamed(solution)) == "right");
            const std::string answer = with_line_spoiled(solution, is_lr ? 1 : 0, dice);
            const Lines spoiled = parts_between(answer, "\n");
            INFO(answer);
            const Mistake mistake = marked(*set.question, answer).marking.mistake.value();
            const auto first =
                std::mismatch(spoiled.begin(), spoiled.end(), right.begin(), right.end()).first;
            const auto line = std::count(answer.begin(), answer.begin() + mistake.span.begin, '\n');
            CHECK(line == std::min(first, spoiled.end() - 1) - spoiled.begin());
        });
    }
}

TEST_CASE("The LR tables of random grammars are right as they are printed") {
    for (int seed = 0; seed < rounds(60); ++seed) {
        const std::string text = grammar_file_text(random_grammar(seed));
        const Study study(FileKind::grammar, SourceFile("random.grammar", text));
        for (const char* topic : {"lr0", "slr1", "lalr1", "lr1", "conflicts"}) {
            INFO(text, std::string(topic));
            CHECK(marking_of(*asked(study, topic), with_lr_states_renamed(printed(study, topic))) == "right");
        }
    }
}

TEST_CASE("A seed gives the same bottom-up exercise on every machine") {
    std::string texts;
    for (const ExerciseKind& kind : bottom_up_exercises()) {
        const Exercise exercise = set_exercise(kind, 1).exercise;
        texts += exercise.text + exercise.word.value_or("") + "\n";
    }
    CHECK(texts ==
          "S -> if L | ε\n"
          "L -> D L | ε\n"
          "D -> do id int | str\n"
          "if str do id int\n"
          "pushdown\n"
          "states 0 1 2\n"
          "start 0\n"
          "final 2\n"
          "(0, b, 0 1)\n"
          "(0 1, a, 2)\n"
          "(0 2, b, 2)\n"
          "(1, a, 1 0)\n"
          "(1, b, 1 1)\n"
          "(1 2, b, 2)\n"
          "bbbbababbbbb\n"
          "E -> L - E | L\n"
          "L -> D , L | D\n"
          "D -> do D str | id\n"
          "id , id - id\n"
          "S -> S ';' D | D\n"
          "D -> let E D | E\n"
          "E -> E - E | str\n"
          "\n"
          "S -> A S | a\n"
          "A -> b B b | c\n"
          "B -> B c d | d\n"
          "\n"
          "E -> L - E | L\n"
          "L -> D , L | D\n"
          "D -> do D str | id\n"
          "\n"
          "S -> A | B a\n"
          "A -> c A a | d\n"
          "B -> d\n"
          "\n"
          "S -> U & O | O\n"
          "U -> U - | O\n"
          "O -> let str | ε\n"
          "\n"
          "S -> S ';' D | D\n"
          "D -> let E D | E\n"
          "E -> E - E | str\n"
          "\n"
          "E -> L - E | L\n"
          "L -> D , L | D\n"
          "D -> do D str | id\n"
          "id , id - id\n");
}

}  // namespace
}  // namespace rcma::lab::test::lr
