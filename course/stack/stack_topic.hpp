// The worked solution and the question of a .stack file.
#pragma once

#include "course/stack/stack_run.hpp"
#include "lab/steps/question.hpp"

namespace rcma::course {

using SharedStackRun = std::shared_ptr<const StackRun>;

// Goes through the instructions that change the stack.
lab::Built stack_steps(const SharedStackRun& run);
lab::Asked stack_question(const SharedStackRun& run);

// Lists the ρ of each function.
lab::Figure environments_figure(const Program& program);
// Gives "S[5]".
std::string cell_name(Cell address);
// Gives "'saveloc R1 R3' in fac".
std::string instruction_place(const Program& program, Address address);

}  // namespace rcma::course
