#include "lab/types/base_types.hpp"

#include <algorithm>

#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

struct ArithmeticType {
    std::string_view name;
    int bits;  // The floating types count as wider than any integer, since C converts to them.
    bool has_sign;
};

// A type comes before all that it is a subtype of.
constexpr ArithmeticType arithmetic_types[] = {
    {"bool", 1, false},
    {"char", 8, true},
    {"unsigned char", 8, false},
    {"short", 16, true},
    {"unsigned short", 16, false},
    {"int", 32, true},
    {"unsigned int", 32, false},
    {"long", 64, true},
    {"unsigned long", 64, false},
    {"long long", 64, true},
    {"unsigned long long", 64, false},
    {"float", 65, true},
    {"double", 66, true},
    {"long double", 67, true},
};

const ArithmeticType* arithmetic_type(std::string_view name) {
    for (const ArithmeticType& type : arithmetic_types) {
        if (type.name == name) return &type;
    }
    return nullptr;
}

}  // namespace

bool is_base_type_word(std::string_view word) {
    constexpr std::string_view words[] = {"void",  "char",   "short",  "int",     "long",
                                          "float", "double", "signed", "unsigned"};
    return std::find(std::begin(words), std::end(words), word) != std::end(words);
}

std::optional<std::string> base_type_of(std::vector<std::string> words) {
    const auto take = [&](std::string_view word) {
        const auto found = std::find(words.begin(), words.end(), word);
        if (found == words.end()) return false;
        words.erase(found);
        return true;
    };
    const bool is_unsigned = take("unsigned");
    const bool says_sign = is_unsigned || take("signed");
    const bool says_int = take("int");
    std::sort(words.rbegin(), words.rend());
    const std::string size = words.empty() ? "int" : joined(words, " ");
    const bool takes_int = words.empty() || size == "short" || size == "long" || size == "long long";
    if (takes_int || (size == "char" && !says_int)) return (is_unsigned ? "unsigned " : "") + size;
    const bool is_other = size == "void" || size == "float" || size == "double" || size == "long double";
    return is_other && !says_sign && !says_int ? std::optional(size) : std::nullopt;
}

bool is_predefined_type(std::string_view name) {
    return name == "string" || name == "bool";
}

bool is_base_subtype(std::string_view smaller, std::string_view larger) {
    const ArithmeticType* from = arithmetic_type(smaller);
    const ArithmeticType* to = arithmetic_type(larger);
    if (from == nullptr || to == nullptr || from > to) return false;
    return from->has_sign == to->has_sign || (to->has_sign && to->bits > from->bits);
}

}  // namespace rcma::lab
