// The exercises on grammars and top-down parsing, and the marking of right and of spoilt answers to them.
// What a mistake claims is checked by plain searches that share nothing with the lab.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/question_support.hpp"
#include "tests/lab/random_grammars.hpp"

namespace rcma::lab::test {
namespace grammar_exercises {
namespace {

using Names = std::vector<std::string>;
using NameSet = std::set<std::string>;

// Gives the names between the spaces, without their quotes.
Names names_in(const std::string& text) {
    std::istringstream stream(text);
    Names names;
    for (std::string name; stream >> name;) {
        if (name != "ε") names.emplace_back(unquoted(name));
    }
    return names;
}

Names lines_in(const std::string& text) {
    std::istringstream stream(text);
    Names lines;
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    return lines;
}

Names from(const Names& names, std::size_t begin) {
    return {names.begin() + static_cast<std::ptrdiff_t>(begin), names.end()};
}

Names followed_by(Names front, const Names& back) {
    front.insert(front.end(), back.begin(), back.end());
    return front;
}

std::string text_for(const Names& names) {
    return names.empty() ? "ε" : joined(names, " ");
}

// A grammar by names, with its sets by the definitions.
struct PlainGrammar {
    explicit PlainGrammar(WrittenGrammar read) : written(std::move(read)) {
        for (const WrittenGrammar::Rule& rule : written.rules) {
            if (first.try_emplace(rule.left).second) nonterminals.push_back(rule.left);
        }
        NameSet others;
        for (const WrittenGrammar::Rule& rule : written.rules) {
            for (const std::string& name : rule.right) {
                if (!is_nonterminal(name) && others.insert(name).second) terminals.push_back(name);
            }
        }
        follow[written.start] = {"$"};
        for (std::size_t round = 0; round < 2 * written.rules.size(); ++round) {
            for (const WrittenGrammar::Rule& rule : written.rules) {
                first[rule.left].merge(first_of(rule.right, {"ε"}));
                for (std::size_t place = 0; place < rule.right.size(); ++place)
                    follow[rule.right[place]].merge(first_of(from(rule.right, place + 1), follow[rule.left]));
            }
        }
    }

    bool is_nonterminal(const std::string& name) const { return first.contains(name); }

    NameSet first_of(const Names& form, NameSet behind) const {
        NameSet set;
        for (const std::string& name : form) {
            NameSet its = is_nonterminal(name) ? first.at(name) : NameSet{name};
            const bool vanishes = its.erase("ε") == 1;
            set.merge(its);
            if (!vanishes) return set;
        }
        set.merge(behind);
        return set;
    }

    // The goal may have nonterminals too.
    bool derives(const Names& form, const Names& goal) const {
        std::map<std::pair<std::string, std::size_t>, std::set<std::size_t>> ends;
        for (std::size_t place = 0; place < goal.size(); ++place)
            ends[{goal[place], place}].insert(place + 1);
        const auto ends_of = [&](const Names& names, std::size_t begin) {
            std::set<std::size_t> places{begin};
            for (const std::string& name : names) {
                std::set<std::size_t> next;
                for (const std::size_t place : places)
                    next.insert(ends[{name, place}].begin(), ends[{name, place}].end());
                places = next;
            }
            return places;
        };
        for (std::size_t begin = goal.size() + 1; begin-- > 0;) {
            for (bool has_grown = true; std::exchange(has_grown, false);) {
                for (const WrittenGrammar::Rule& rule : written.rules) {
                    for (const std::size_t end : ends_of(rule.right, begin))
                        has_grown = ends[{rule.left, begin}].insert(end).second || has_grown;
                }
            }
        }
        return ends_of(form, 0).contains(goal.size());
    }

    // Calls `visit` with each rule of each leftmost derivation and the rest of the word there, and counts the
    // derivations. No nonterminal may derive itself.
    using Visit = std::function<void(const WrittenGrammar::Rule&, const Names& rest)>;
    int count_derivations(const Names& form, const Names& word, const Visit& visit = nullptr) const {
        if (!derives(form, word)) return 0;
        if (form.empty()) return 1;
        if (!is_nonterminal(form.front())) return count_derivations(from(form, 1), from(word, 1), visit);
        int count = 0;
        for (const WrittenGrammar::Rule& rule : written.rules) {
            const int more = rule.left == form.front()
                                 ? count_derivations(followed_by(rule.right, from(form, 1)), word, visit)
                                 : 0;
            if (more > 0 && visit) visit(rule, word);
            count += more;
        }
        return count;
    }

    // Some derivation of the word applies the rule where the rest begins with the lookahead.
    bool chooses(const Names& word, const WrittenGrammar::Rule& rule, const Names& lookahead) const {
        bool is_chosen = false;
        count_derivations({written.start}, word, [&](const WrittenGrammar::Rule& applied, const Names& rest) {
            const Names next = followed_by(rest, {"$", "$"});
            is_chosen = is_chosen ||
                        (&applied == &rule && std::equal(lookahead.begin(), lookahead.end(), next.begin()));
        });
        return is_chosen;
    }

    bool is_left_recursive() const {
        std::map<std::string, NameSet> corners;
        for (std::size_t round = 0; round < nonterminals.size(); ++round) {
            for (const WrittenGrammar::Rule& rule : written.rules) {
                for (const std::string& name : rule.right) {
                    corners[rule.left].insert(name);
                    corners[rule.left].merge(NameSet(corners[name]));
                    if (!first_of({name}, {"ε"}).contains("ε")) break;
                }
            }
        }
        return std::any_of(nonterminals.begin(), nonterminals.end(),
                           [&](const std::string& name) { return corners[name].contains(name); });
    }

    // Counts the pairs of rules that one terminal selects, with or without Follow₁.
    int clashes(bool with_follow) const {
        std::set<std::pair<std::string, std::string>> cells;
        int count = 0;
        for (const WrittenGrammar::Rule& rule : written.rules) {
            for (const std::string& next :
                 first_of(rule.right, with_follow ? follow.at(rule.left) : NameSet()))
                count += cells.emplace(rule.left, next).second ? 0 : 1;
        }
        return count;
    }

    bool has_empty_rule() const {
        return std::any_of(written.rules.begin(), written.rules.end(),
                           [](const WrittenGrammar::Rule& rule) { return rule.right.empty(); });
    }

    WrittenGrammar written;
    Names nonterminals;
    Names terminals;
    std::map<std::string, NameSet> first;
    std::map<std::string, NameSet> follow;
};

PlainGrammar plain_grammar(const std::string& text) {
    Diagnostics diagnostics;
    return PlainGrammar(read_grammar(text, diagnostics).value());
}

struct Trial {
    const SetExercise& set;
    const Question& question;
    PlainGrammar grammar;
    Dice dice;

    Mistake mistake_in(const std::string& answer) const {
        const AnswerReport report = marked(question, answer);
        REQUIRE_MESSAGE(report.marking.mistake.has_value(), answer, marking_of(question, answer));
        return report.marking.mistake.value_or(Mistake());
    }
    void check_right(const std::string& answer) const {
        CHECK_MESSAGE(marking_of(question, answer) == "right", answer);
    }
    void check_shuffled(const std::string& answer) { check_right(with_lines_shuffled(answer, dice)); }
    std::string print() const { return printed(set.study, set.exercise.topic, set.exercise.word); }
    Names word() const { return names_in(set.exercise.word.value_or("")); }
};

std::string detail(Mistake mistake, std::string_view name) {
    const Fact::Value value = mistake.details[name].value();
    if (const auto* number = std::get_if<std::int64_t>(&value)) return std::to_string(*number);
    if (const auto* text = std::get_if<std::string>(&value)) return *text;
    Names names;
    if (const auto* list = std::get_if<Fact::List>(&value)) {
        for (const Fact& each : *list) names.push_back(std::get<std::string>(each.value()));
    }
    return joined(names, " ");
}

Names witness_of(const Mistake& mistake) {
    REQUIRE_MESSAGE(mistake.witness.has_value(), mistake.message);
    return names_in(mistake.witness.value_or(""));
}

// The one kind whose file gets warnings is that of the useless symbols.
SetExercise exercise_with_warnings(const ExerciseKind& kind, int seed) {
    Dice dice(static_cast<std::uint64_t>(seed));
    Exercise exercise = kind.make(dice, static_cast<ExerciseSize>(seed % 3));
    Study study = study_of(FileKind::grammar, exercise.text);
    std::shared_ptr<const Question> question = asked(study, exercise.topic);
    return {std::move(exercise), std::move(study), std::move(question)};
}

void for_each_seed(std::string_view name, const std::function<void(Trial&)>& check) {
    const ExerciseKinds kinds = top_down_exercises();
    const ExerciseKind& kind = kind_named(kinds, name);
    const int seeds = rounds(10);
    NameSet texts;
    for (int seed = 0; seed < seeds; ++seed) {
        const SetExercise set =
            name == "useless" ? exercise_with_warnings(kind, seed) : set_exercise(kind, seed);
        INFO(kind.name, ", seed ", seed, "\n", set.exercise.text, set.exercise.word.value_or(""));
        check_exercise(set);
        texts.insert(set.exercise.text);
        const bool is_plain = set.exercise.ending == "grammar";
        Trial trial{set, *set.question,
                    plain_grammar(is_plain ? set.exercise.text : set.question->solution()), Dice(seed)};
        check(trial);
    }
    CHECK(10 * static_cast<int>(texts.size()) >= 9 * seeds);
}

std::string quoted_set(const NameSet& members) {
    Names texts;
    for (const std::string& member : members) texts.push_back(terminal_text(member));
    return "{" + joined(texts, ", ") + "}";
}

void check_sets(Trial& trial, bool is_follow) {
    const PlainGrammar& grammar = trial.grammar;
    CHECK(grammar.has_empty_rule());
    trial.check_shuffled(trial.question.solution());
    trial.check_shuffled(trial.print());
    const std::string row = trial.dice.one_of(grammar.nonterminals);
    for (const std::string& member : followed_by(grammar.terminals, {is_follow ? "$" : "ε"})) {
        std::map<std::string, NameSet> sets = is_follow ? grammar.follow : grammar.first;
        const bool is_dropped = sets[row].erase(member) == 1;
        if (!is_dropped) sets[row].insert(member);
        std::string answer;
        for (const std::string& name : grammar.nonterminals)
            answer += fmt::format("{}: {}\n", name, quoted_set(sets[name]));
        const Mistake mistake = trial.mistake_in(answer);
        CHECK(detail(mistake, "row") == row);
        CHECK(detail(mistake, is_dropped ? "missing" : "extra") == member);
        if (!is_dropped) continue;
        const Names witness = witness_of(mistake);
        if (!is_follow) {
            CHECK(grammar.derives({row}, witness));
            CHECK(followed_by(witness, {"ε"}).front() == member);
            continue;
        }
        const Names form = names_in(detail(mistake, "form"));
        const Names ended = followed_by(form, {"$"});
        CHECK((grammar.derives({grammar.written.start}, form) && grammar.derives(form, witness)));
        CHECK(*(std::find(ended.begin(), ended.end(), row) + 1) == member);
    }
}

void check_useless(Trial& trial) {
    WrittenGrammar written = trial.grammar.written;
    NameSet productive;
    const auto is_productive = [&](const std::string& name) {
        return productive.contains(name) || !trial.grammar.is_nonterminal(name);
    };
    const auto stays = [&](const WrittenGrammar::Rule& rule) {
        return std::all_of(rule.right.begin(), rule.right.end(), is_productive);
    };
    NameSet reachable{written.start};
    for (std::size_t round = 0; round < 2 * written.rules.size(); ++round) {
        for (const WrittenGrammar::Rule& rule : written.rules) {
            if (stays(rule)) productive.insert(rule.left);
            if (stays(rule) && reachable.contains(rule.left))
                reachable.insert(rule.right.begin(), rule.right.end());
        }
    }
    std::map<bool, NameSet> lists;  // These are the unproductive and the unreachable ones.
    for (const std::string& name : trial.grammar.nonterminals) {
        if (!reachable.contains(name)) lists[productive.contains(name)].insert(name);
    }
    CHECK((!lists[false].empty() && !lists[true].empty()));
    const auto answer_of = [](std::map<bool, NameSet> stated) {
        return fmt::format("unreachable: {}\nunproductive: {}\n", quoted_set(stated[true]),
                           quoted_set(stated[false]));
    };
    trial.check_right(answer_of(lists));
    trial.check_shuffled(trial.print());
    for (const std::string& name : trial.grammar.nonterminals) {
        std::map<bool, NameSet> spoilt = lists;
        const bool in_second = productive.contains(name) && trial.dice.one_in(2);
        const bool is_added = spoilt[in_second].erase(name) == 0;
        if (is_added) spoilt[in_second].insert(name);
        const Mistake mistake = trial.mistake_in(answer_of(spoilt));
        CHECK(detail(mistake, "row") == name);
        if (is_added) CHECK(trial.grammar.derives({in_second ? written.start : name}, witness_of(mistake)));
    }
}

// One step takes another rule, and the derivation stops there. Or a line is lost, or gains a symbol.
void check_derivation(Trial& trial, bool is_leftmost) {
    const PlainGrammar& grammar = trial.grammar;
    CHECK(grammar.count_derivations({grammar.written.start}, trial.word()) == 1);
    const Names lines = lines_in(trial.question.solution());
    CHECK(lines.size() > 5);
    CHECK_FALSE(
        marked(*asked(trial.set.study, is_leftmost ? "rightmost" : "derivation", trial.set.exercise.word),
               trial.question.solution())
            .is_right());
    const std::size_t step = trial.dice.between(1, static_cast<int>(lines.size()) - 1);
    Names spoilt = lines;
    spoilt.erase(spoilt.begin() + static_cast<std::ptrdiff_t>(step));
    trial.mistake_in(joined(spoilt, "\n"));
    spoilt = lines;
    spoilt[step] += " " + trial.dice.one_of(grammar.terminals);
    trial.mistake_in(joined(spoilt, "\n"));

    const Names before = from(names_in(lines[step - 1]), step > 1 ? 1 : 0);
    std::size_t place = is_leftmost ? 0 : before.size() - 1;
    while (!grammar.is_nonterminal(before[place])) is_leftmost ? ++place : --place;
    for (const WrittenGrammar::Rule& rule : grammar.written.rules) {
        Names form = before;
        form.resize(place);
        form = followed_by(followed_by(form, rule.right), from(before, place + 1));
        if (rule.left != before[place] || form == from(names_in(lines[step]), 1)) continue;
        spoilt = lines;
        spoilt.resize(step);
        const Mistake mistake = trial.mistake_in(joined(spoilt, "\n") + " => " + text_for(form));
        CHECK(detail(mistake, "step") == std::to_string(step));
        CHECK((grammar.derives(before, witness_of(mistake)) && !grammar.derives(form, witness_of(mistake))));
    }
}

void check_ambiguity(Trial& trial) {
    const PlainGrammar& grammar = trial.grammar;
    const std::string solution = trial.question.solution();
    const Names word = from(names_in(lines_in(solution).front()), 1);
    CHECK(word.size() >= 2);
    CHECK(grammar.count_derivations({grammar.written.start}, word) > 1);
    trial.mistake_in(solution.substr(0, solution.find("Derivation 2")));
    for (int sort = 0; sort < 3; ++sort) {
        Names other = word;
        const auto place = other.begin() + trial.dice.below(other.size());
        const std::string terminal = trial.dice.one_of(grammar.terminals);
        if (sort == 0) other.erase(place);
        if (sort == 1) other.insert(place, terminal);
        if (sort == 2) *place = terminal;
        if (grammar.count_derivations({grammar.written.start}, other) > 1) {
            trial.check_right(text_for(other));
        } else {
            CHECK(witness_of(trial.mistake_in(text_for(other))) == other);
        }
    }
}

void check_ll1_table(Trial& trial, bool has_conflict) {
    const PlainGrammar& grammar = trial.grammar;
    CHECK((grammar.has_empty_rule() && !grammar.is_left_recursive()));
    CHECK((grammar.clashes(true) > 0) == has_conflict);
    trial.check_shuffled(trial.question.solution());
    trial.check_shuffled(trial.print());
    const WrittenGrammar::Rule& spoilt =
        grammar.written.rules[trial.dice.below(grammar.written.rules.size())];
    for (const std::string& column : followed_by(grammar.terminals, {"$"})) {
        std::string answer;
        bool is_dropped = false;
        for (const WrittenGrammar::Rule& rule : grammar.written.rules) {
            NameSet columns = grammar.first_of(rule.right, grammar.follow.at(rule.left));
            if (&rule == &spoilt && !(is_dropped = columns.erase(column) == 1)) columns.insert(column);
            for (const std::string& each : columns)
                answer += fmt::format("M[{0},{1}] = {0} -> {2}\n", rule.left, each, text_for(rule.right));
        }
        const Mistake mistake = trial.mistake_in(answer);
        CHECK((detail(mistake, "row") == spoilt.left && detail(mistake, "column") == column));
        CHECK(detail(mistake, "missing").empty() != is_dropped);
        if (is_dropped) CHECK(grammar.chooses(witness_of(mistake), spoilt, {column}));
    }
}

void check_ll1_parse(Trial& trial) {
    CHECK((trial.grammar.clashes(true) == 0 &&
           trial.grammar.derives({trial.grammar.written.start}, trial.word())));
    const Names lines = lines_in(trial.question.solution());
    CHECK((lines.size() >= 8 && lines.size() <= 30));
    for (int sort = 0; sort < 4; ++sort) {
        Names spoilt = lines;
        const std::size_t step = trial.dice.below(lines.size());
        std::string& line = spoilt[step];
        const std::string terminal = " " + trial.dice.one_of(trial.grammar.terminals);
        if (sort == 0) line = "";
        if (sort == 1) line.insert(line.find(" | "), terminal);
        if (sort == 2) line.insert(line.find(" | ") + 2, terminal);
        if (sort == 3)
            line = line.substr(0, line.rfind(" | ")) +
                   (line.find("match") == std::string::npos ? " | match" : " | error");
        CHECK(detail(trial.mistake_in(joined(spoilt, "\n")), "step") == std::to_string(step + 1));
    }
}

void check_llk(Trial& trial) {
    const PlainGrammar& grammar = trial.grammar;
    CHECK((grammar.clashes(true) > 0 && !grammar.is_left_recursive()));
    trial.check_shuffled(trial.question.solution());
    const Names lines = lines_in(trial.question.solution());
    Names spoilt = lines;
    spoilt.back() = lines.back().ends_with("yes") ? "not LL(2)" : "It is LL(2)";
    CHECK(detail(trial.mistake_in(joined(spoilt, "\n")), "class") == "LL(2)");

    const std::size_t row = trial.dice.below(lines.size() - 1);
    const std::size_t open = lines[row].find('{') + 1;
    const std::string added =
        terminal_text(trial.dice.one_of(grammar.terminals)) + " " + terminal_text(grammar.terminals.front());
    spoilt = lines;
    spoilt[row].insert(open, added + ", ");
    const std::string members = ", " + lines[row].substr(open, lines[row].size() - open - 1) + ", ";
    CHECK(marked(trial.question, joined(spoilt, "\n")).is_right() ==
          (members.find(", " + added + ", ") != std::string::npos));

    spoilt[row] = lines[row].substr(0, open) + members.substr(members.find(", ", 2) + 2) + "}";
    const Mistake mistake = trial.mistake_in(joined(spoilt, "\n"));
    const Names sides = names_in(detail(mistake, "way"));
    const auto rule = std::find_if(grammar.written.rules.begin(), grammar.written.rules.end(),
                                   [&](const WrittenGrammar::Rule& each) {
                                       return each.left == sides.front() && each.right == from(sides, 2);
                                   });
    REQUIRE((rule != grammar.written.rules.end()));
    CHECK(grammar.chooses(witness_of(mistake), *rule, names_in(detail(mistake, "missing"))));
}

WrittenGrammar with_nonterminals_renamed(const PlainGrammar& grammar) {
    WrittenGrammar written = grammar.written;
    const auto rename = [&](std::string& name) {
        const auto found = std::find(grammar.nonterminals.begin(), grammar.nonterminals.end(), name);
        if (found != grammar.nonterminals.end())
            name = fmt::format("N{}", grammar.nonterminals.end() - found);
    };
    rename(written.start);
    for (WrittenGrammar::Rule& rule : written.rules) {
        rename(rule.left);
        std::for_each(rule.right.begin(), rule.right.end(), rename);
    }
    return written;
}

// `lacks_property` is asked only where the words are the same.
void check_transformation(Trial& trial, const std::function<bool(const PlainGrammar&)>& lacks_property) {
    const PlainGrammar solution = plain_grammar(trial.question.solution());
    CHECK_FALSE(lacks_property(solution));
    trial.check_shuffled(trial.question.solution());
    trial.check_right(grammar_file_text(with_nonterminals_renamed(solution)));
    CHECK_FALSE(marked(trial.question, trial.set.exercise.text).is_right());
    for (int sort = 0; sort < 3; ++sort) {
        WrittenGrammar spoilt = solution.written;
        const auto rule = spoilt.rules.begin() + trial.dice.below(spoilt.rules.size());
        const std::string symbol = trial.dice.one_of(followed_by(solution.terminals, solution.nonterminals));
        const auto is_beside = [&](const WrittenGrammar::Rule& other) { return other.left == rule->left; };
        if (sort == 0 && std::count_if(spoilt.rules.begin(), spoilt.rules.end(), is_beside) > 1) {
            spoilt.rules.erase(rule);
        } else if (sort == 1 && !rule->right.empty()) {
            rule->right[trial.dice.below(rule->right.size())] = symbol;
        } else {
            rule->right.insert(rule->right.begin() + trial.dice.below(rule->right.size() + 1), symbol);
        }
        const std::string answer = grammar_file_text(spoilt);
        INFO(answer);
        const PlainGrammar stated(spoilt);
        const AnswerReport report = marked(trial.question, answer);
        REQUIRE(report.is_readable);
        const Mistake mistake = report.marking.mistake.value_or(Mistake());
        if (mistake.witness) {
            CHECK(stated.derives({spoilt.start}, witness_of(mistake)) !=
                  trial.grammar.derives({trial.grammar.written.start}, witness_of(mistake)));
        } else {
            CHECK(derived_words(spoilt, 6) == derived_words(trial.grammar.written, 6));
            CHECK(lacks_property(stated) != report.is_right());
        }
    }
}

TEST_CASE("grammar exercises: useless symbols") {
    for_each_seed("useless", check_useless);
}

TEST_CASE("grammar exercises: First and Follow") {
    for_each_seed("first", [](Trial& trial) { check_sets(trial, false); });
    for_each_seed("follow", [](Trial& trial) { check_sets(trial, true); });
}

TEST_CASE("grammar exercises: derivations") {
    for_each_seed("derivation", [](Trial& trial) { check_derivation(trial, true); });
    for_each_seed("rightmost", [](Trial& trial) { check_derivation(trial, false); });
}

TEST_CASE("grammar exercises: ambiguity") {
    for_each_seed("ambiguity", check_ambiguity);
}

TEST_CASE("grammar exercises: LL(1) tables") {
    for_each_seed("ll1", [](Trial& trial) { check_ll1_table(trial, false); });
    for_each_seed("ll1-conflict", [](Trial& trial) { check_ll1_table(trial, true); });
}

TEST_CASE("grammar exercises: LL(1) parses") {
    for_each_seed("ll1-parse", check_ll1_parse);
}

TEST_CASE("grammar exercises: LL(2)") {
    for_each_seed("llk", check_llk);
}

TEST_CASE("grammar exercises: left recursion") {
    for_each_seed("left-recursion", [](Trial& trial) {
        CHECK(trial.grammar.is_left_recursive());
        check_transformation(trial, std::mem_fn(&PlainGrammar::is_left_recursive));
    });
}

TEST_CASE("grammar exercises: left factoring") {
    for_each_seed("factoring", [](Trial& trial) {
        CHECK(trial.grammar.clashes(false) > 0);
        check_transformation(trial, [](const PlainGrammar& grammar) { return grammar.clashes(false) > 0; });
    });
}

TEST_CASE("grammar exercises: LR(k) to LR(1)") {
    for_each_seed("lr-k-to-lr1", [](Trial& trial) {
        CHECK(verdict_of(trial.set.study, "lrk").starts_with("yes"));
        check_transformation(trial, [](const PlainGrammar& grammar) {
            return !verdict_of(study_of(FileKind::grammar, grammar_file_text(grammar.written)), "lr1")
                        .starts_with("yes");
        });
    });
}

TEST_CASE("grammar exercises: rewriting") {
    for_each_seed("rewriting", [](Trial& trial) {
        check_transformation(trial, [](const PlainGrammar&) { return false; });
    });
}

TEST_CASE("grammar exercises: a seed gives the same on every machine") {
    std::string texts;
    for (const ExerciseKind& kind : top_down_exercises()) {
        Dice dice(static_cast<std::uint64_t>(kind.title.size()));
        const Exercise exercise = kind.make(dice, ExerciseSize::small);
        texts += fmt::format("{}: {}\n{}", kind.name, exercise.word.value_or(exercise.topic), exercise.text);
    }
    CHECK(texts == R"x(derivation: , id . str
S -> R id Q
R -> , Q R | ε
Q -> . str Q | ε
rightmost: str str ; str * str
S -> L * M | M
L -> M L | ε
M -> str ';' M | str
ambiguity: ambiguity
S -> let L L | int
L -> str . L | ε
useless: useless
S -> a B | a
A -> A D a | S
B -> a c | C
C -> A C | b S C
D -> C A | S b c
rewriting: rewriting
S -> nil ('=' T)? '.'
T -> str ('(' S? ')')?
first: first
S -> ( A ) | ε
A -> L str | L id
L -> id L | ε
follow: follow
S -> A a B | B
A -> B A | ε
B -> b c | d d
ll1: ll1
S -> & L S | ε
L -> U ';' L | ε
U -> ! U | int
ll1-conflict: ll1
S -> a A S | B
A -> b a | ε
B -> c B d | b
ll1-parse: , str id ;
S -> , D S | ε
D -> O id ';'
O -> str | ε
llk: llk
S -> a A | A b A | c
A -> c d | c
left-recursion: left-recursion
S -> A A a | b c
A -> A d A | d
factoring: factoring
S -> A a | A b
A -> c c A | d c a | ε
lr-k-to-lr1: lr-k-to-lr1
S -> a b | A A
A -> c d c | c a b | c d
)x");
}

}  // namespace
}  // namespace grammar_exercises
}  // namespace rcma::lab::test
