// `rcma-cc --compare`: holds a hand translation against the templates.
#pragma once

#include <string>

#include "vm/program.hpp"

namespace rcma::cli {

struct Verdict {
    int exit_status = 0;
    std::string text;  // It is empty if the answer has errors, which have been printed.
};

Verdict compare_answer(const Program& expected, const std::string& answer_path);

}  // namespace rcma::cli
