// What each step of an LR construction says.
#pragma once

#include "lab/bottom_up/lookahead_tracing.hpp"
#include "lab/bottom_up/lr_table.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

std::string lr_start_sentence(const LrTable& table);
std::string closure_sentence(const LrTable& table, LrStateIndex state);
std::string goto_sentence(const LrTable& table, LrStateIndex from, Symbol symbol);
// `merged` names the LR(1) states that have the state's core, if that is to be told.
std::string origins_sentence(const LrTable& table, LrStateIndex state, const LrItem& item,
                             const std::vector<LookaheadOrigin>& origins,
                             const std::vector<std::string>& merged);
std::string row_sentence(const LrTable& table, LrStateIndex state);
std::string conflict_sentence(const LrTable& table, const LrConflict& conflict);
Remark lr_result_remark(const LrTable& table);

}  // namespace rcma::lab
