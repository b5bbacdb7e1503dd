#include "compiler/optimiser/rewrite.hpp"

#include <fmt/core.h>

namespace rcma::optimiser {
namespace {

struct RuleRow {
    Pass pass;
    std::string_view title;
    std::string_view reason;
};

#define RCMA_ROW(RULE, PASS, TITLE, REASON) {Pass::PASS, (TITLE), (REASON)},
constexpr RuleRow rule_rows[] = {RCMA_RULES(RCMA_ROW)};
#undef RCMA_ROW

}  // namespace

Pass pass_of(Rule rule) {
    return rule_rows[static_cast<std::size_t>(rule)].pass;
}

std::string_view title_of(Rule rule) {
    return rule_rows[static_cast<std::size_t>(rule)].title;
}

std::string reason_for(Rule rule, std::string_view first, std::string_view second) {
    return fmt::format(fmt::runtime(rule_rows[static_cast<std::size_t>(rule)].reason), first, second);
}

}  // namespace rcma::optimiser
