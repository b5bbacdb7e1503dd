// An expression that is put together from others, and simplified a little on the way. State elimination
// labels its edges with these. A term never changes, and shares its parts with those that it was made from.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

class Term {
public:
    // This is ∅.
    Term() : Term(Kind::nothing, {}, "∅") {}
    static Term of(const EdgeLabel& label);
    static Term choice(const Term& one, const Term& other);
    static Term concatenation(const std::vector<Term>& terms);
    static Term star(const Term& term);

    bool is_nothing() const { return kind() == Kind::nothing; }
    // It has no `+`, so both notations read it alike.
    const std::string& text() const { return data_->text; }
    // A reader would make a tree of so many nodes of the text, and meet parentheses at most so deep.
    std::size_t node_count() const { return data_->node_count; }
    int depth() const { return data_->depth; }

    bool operator==(const Term& other) const { return text() == other.text(); }

private:
    enum class Kind { nothing, empty_word, letters, choice, concatenation, star, option };

    struct Data {
        Kind kind = Kind::nothing;
        std::vector<Term> parts;
        std::string text;
        std::size_t node_count = 1;
        int depth = 0;
        bool has_empty_word = false;
    };

    // Only a term without parts is given its text.
    Term(Kind kind, std::vector<Term> parts, std::string text = {});
    static Term empty_word() { return {Kind::empty_word, {}, "ε"}; }
    static Term option(const Term& term);
    static Term plain_choice(const std::vector<Term>& terms);
    static std::optional<Term> factored_choice(const Term& one, const Term& other);

    Kind kind() const { return data_->kind; }
    const std::vector<Term>& parts() const { return data_->parts; }
    std::vector<Term> factors() const;
    std::vector<Term> alternatives() const;

    std::shared_ptr<const Data> data_;
};

}  // namespace rcma::lab
