// What the JSON reports of all programs have in common. docs/graders.md describes it.
#pragma once

#include <nlohmann/json.hpp>

#include "text/diagnostic.hpp"

namespace rcma::cli {

using Json = nlohmann::ordered_json;

constexpr int json_format_version = 1;

// A diagnostic that has no place is said to be in `file`. The sources may be null if none has a place.
Json diagnostics_json(const std::vector<Diagnostic>& diagnostics, const Sources* sources,
                      const std::string& file);

// Gives the object on one line. Bytes that are no UTF-8, which a guest may print, become U+FFFD.
std::string json_line(const Json& json);

}  // namespace rcma::cli
