// Adding files to the companions of the document that is shown, and taking them away again.
#pragma once

#include "editor/companions.hpp"

namespace rcma::gui {

class Shell;

void choose_files_to_add(Shell& shell);
// A file takes the place of an earlier one of its name. Both of these ask before unsaved text goes.
void carry_files(Shell& shell, const std::vector<NamedBytes>& files);
void remove_added_files(Shell& shell);

}  // namespace rcma::gui
