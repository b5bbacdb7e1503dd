#include "lab/steps/limits.hpp"

#include <fmt/core.h>

#include "lab/steps/wording.hpp"

namespace rcma::lab {

Refusal past_limit(std::string_view construction, std::size_t limit, std::string_view units,
                   std::string hint) {
    return {Refusal::Cause::limit,
            fmt::format("{} stopped at its limit of {} {}", construction, number_text(limit), units),
            std::move(hint)};
}

}  // namespace rcma::lab
