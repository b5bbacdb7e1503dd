// The exit statuses that the programs share. They follow sysexits.h and timeout(1).
#pragma once

namespace rcma::exit_status {

constexpr int success = 0;
constexpr int differs = 1;
constexpr int usage = 64;
constexpr int source_errors = 65;
constexpr int unreadable = 66;
constexpr int fault = 70;
constexpr int unwritable = 73;
constexpr int limit = 124;

}  // namespace rcma::exit_status
