// What an attribute may hold: a number, a truth value, a string, or a set of those.
#pragma once

#include <vector>

#include "lab/attributes/exact_number.hpp"
#include "lab/steps/fact.hpp"

namespace rcma::lab {

struct AttributeValue {
    enum class Kind { number, truth, string, set };

    Kind kind = Kind::number;
    bool truth = false;
    ExactNumber number;
    std::string string;
    std::vector<AttributeValue> members;  // They are in rising order, and none is a set.

    static AttributeValue of_number(ExactNumber number) { return {.number = number}; }
    static AttributeValue of_truth(bool truth) { return {.kind = Kind::truth, .truth = truth}; }
    static AttributeValue of_string(std::string string) {
        return {.kind = Kind::string, .string = std::move(string)};
    }
    static AttributeValue of_set(std::vector<AttributeValue> members);

    // Gives 12, t, "ab" or {1, 2}.
    std::string text() const;
    // The same for a sentence, which has no room for a long one.
    std::string short_text() const;
    // A number that is not whole becomes its text.
    Fact fact() const;

    bool operator==(const AttributeValue& other) const;
    bool operator<(const AttributeValue& other) const;
};

}  // namespace rcma::lab
