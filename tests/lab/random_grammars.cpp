#include "tests/lab/random_grammars.hpp"

#include <algorithm>
#include <map>
#include <random>

namespace rcma::lab::test {
namespace {

// Entry n has the words of n terminals.
using WordsByLength = std::vector<std::set<std::string>>;

std::string followed_by(const std::string& front, const std::string& back) {
    return front.empty() || back.empty() ? front + back : front + " " + back;
}

WordsByLength concatenated(const WordsByLength& fronts, const WordsByLength& backs) {
    WordsByLength words(fronts.size());
    for (std::size_t one = 0; one < words.size(); ++one) {
        for (std::size_t other = 0; one + other < words.size(); ++other) {
            for (const std::string& front : fronts[one]) {
                for (const std::string& back : backs[other])
                    words[one + other].insert(followed_by(front, back));
            }
        }
    }
    return words;
}

std::set<std::string> terminals_of(const WrittenGrammar& grammar) {
    std::set<std::string> terminals;
    for (const WrittenGrammar::Rule& rule : grammar.rules)
        terminals.insert(rule.right.begin(), rule.right.end());
    for (const WrittenGrammar::Rule& rule : grammar.rules) terminals.erase(rule.left);
    return terminals;
}

}  // namespace

WrittenGrammar random_grammar(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](std::size_t bound) -> std::size_t { return random() % bound; };
    const std::string nonterminals = std::string("SABC").substr(0, 1 + below(4));
    const std::string terminals = std::string("abc").substr(0, 2 + below(2));
    // Alternatives that start with different terminals make a grammar likely to be LL(1).
    const bool is_predictive = below(3) == 0;
    const std::size_t percent_of_terminals = 35 + 15 * below(3);

    WrittenGrammar grammar{.start = "S"};
    for (const char left : nonterminals) {
        std::set<std::vector<std::string>> known;
        const std::size_t alternatives = 1 + std::max(below(3), below(2));
        for (std::size_t number = 0; number < alternatives; ++number) {
            std::vector<std::string> right(below(7) == 0 ? 0 : 1 + below(3) + below(5) / 4);
            for (std::string& symbol : right) {
                const std::string& choices = below(100) < percent_of_terminals ? terminals : nonterminals;
                symbol.assign(1, choices[below(choices.size())]);
            }
            if (is_predictive && !right.empty() && number < terminals.size())
                right.front().assign(1, terminals[number]);
            if (known.insert(right).second) grammar.rules.push_back({std::string(1, left), right});
        }
    }
    return grammar;
}

// This is the least solution of L(A) ⊇ L(X₁) · … · L(Xₘ), without the words that are too long.
std::set<std::string> derived_words(const WrittenGrammar& grammar, std::size_t length) {
    const WordsByLength none(length + 1);
    std::map<std::string, WordsByLength> languages;
    for (const WrittenGrammar::Rule& rule : grammar.rules) languages[rule.left] = none;
    for (const std::string& terminal : terminals_of(grammar)) {
        languages[terminal] = none;
        if (length > 0) languages[terminal][1] = {terminal};
    }
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (const WrittenGrammar::Rule& rule : grammar.rules) {
            WordsByLength words = none;
            words[0] = {""};
            for (const std::string& symbol : rule.right) words = concatenated(words, languages.at(symbol));
            for (std::size_t size = 0; size <= length; ++size) {
                for (const std::string& word : words[size])
                    has_grown |= languages[rule.left][size].insert(word).second;
            }
        }
    }
    std::set<std::string> words;
    for (std::set<std::string>& some : languages.at(grammar.start)) words.merge(some);
    return words;
}

std::vector<std::string> all_words(const WrittenGrammar& grammar, std::size_t length) {
    const std::set<std::string> terminals = terminals_of(grammar);
    std::vector<std::string> words{""};
    std::size_t next = 0;
    for (std::size_t size = 0; size < length; ++size) {
        for (const std::size_t end = words.size(); next < end; ++next) {
            for (const std::string& terminal : terminals) words.push_back(followed_by(words[next], terminal));
        }
    }
    return words;
}

}  // namespace rcma::lab::test
