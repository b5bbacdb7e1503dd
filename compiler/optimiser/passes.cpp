#include "compiler/optimiser/passes.hpp"

namespace rcma::optimiser {
namespace {

struct PassRow {
    std::string_view name;
    std::string_view summary;
};

#define RCMA_ROW(PASS, NAME, SUMMARY) {(NAME), (SUMMARY)},
constexpr PassRow pass_rows[] = {RCMA_PASSES(RCMA_ROW)};
#undef RCMA_ROW

}  // namespace

std::string_view name_of(Pass pass) {
    return pass_rows[static_cast<std::size_t>(pass)].name;
}

std::string_view summary_of(Pass pass) {
    return pass_rows[static_cast<std::size_t>(pass)].summary;
}

std::optional<Pass> pass_named(std::string_view name) {
    for (const Pass pass : all_passes) {
        if (name_of(pass) == name) return pass;
    }
    return std::nullopt;
}

}  // namespace rcma::optimiser
