// Where a construction stops. Many of them can grow exponentially, and the window has no threads, so each
// must end within a fraction of a second. A limit that only one algorithm has stands beside that.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma::lab {

constexpr std::size_t max_file_bytes = std::size_t{1} << 20;
constexpr std::size_t max_word_bytes = 100'000;
constexpr std::size_t max_states = 10'000;
constexpr std::size_t max_run_steps = 1'000'000;
constexpr int max_lookahead = 4;

// These bound what one step shows, so that stepping stays quick however large the whole is.
constexpr std::size_t max_shown_states = 40;
constexpr std::size_t max_shown_rows = 60;
constexpr std::size_t max_shown_nodes = 400;
constexpr std::size_t max_strip_cells = 60;

// Why there is no result.
struct Refusal {
    enum class Cause {
        limit,
        unsuited,  // The construction does not apply to this file, or to this word.
    };

    Cause cause = Cause::limit;
    std::string message;  // It starts in lower case and has no full stop, as a diagnostic does.
    std::string hint;
};

// Says, for example, "the powerset construction stopped at its limit of 10,000 states".
Refusal past_limit(std::string_view construction, std::size_t limit, std::string_view units,
                   std::string hint = {});

}  // namespace rcma::lab
