// The base types, and the hierarchy of the arithmetic ones.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rcma::lab {

// It is one of C's keywords for base types, such as `unsigned`.
bool is_base_type_word(std::string_view word);
// Gives "unsigned long" for the words `long unsigned int`, and nothing if the words make no type.
std::optional<std::string> base_type_of(std::vector<std::string> words);
// The name is no keyword, but a base type in a file that does not define it.
bool is_predefined_type(std::string_view name);

// Each value of the first can be converted to the second. The two are different.
bool is_base_subtype(std::string_view smaller, std::string_view larger);

}  // namespace rcma::lab
