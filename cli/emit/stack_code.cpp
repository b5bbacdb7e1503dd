// The code for stack machines.

#include "cli/emit/emission.hpp"

namespace rcma::cli {

std::vector<Emission> stack_code_emissions() {
    return {};
}

}  // namespace rcma::cli
