// Arguments are evaluated from left to right, so in f(v, change_v()) the function must get the old v.
// A scalar is safe once it has been read. But the value of a struct stays in its object until the call
// is made, so this pass puts a Copy around each struct that a later argument might change.
#pragma once

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {

// A struct stands before another argument, so the call may need a copy.
bool has_struct_before_last_argument(const Call& call);

// The function has been checked to its end, without errors, since only then is it known whose address is
// taken. The copies join its locals.
void copy_changeable_arguments(Function& function, Module& module, Arena& arena);

}  // namespace rcma::compiler
