// The sentences with which all worksheets mark an entry.
#pragma once

#include "lab/steps/question.hpp"

namespace rcma::lab {

// These two make a sentence of a reason that is written as in a mistake.
EntryMark entry_right_since(std::string_view reason);
EntryMark entry_wrong_since(std::string_view reason);
// Marks the entry of a blank that asks whether something holds.
EntryMark mark_yes_or_no(std::string_view entry, bool holds, std::string_view reason);
// Says in one sentence what the first error is, for the entry of a blank.
EntryMark entry_with_error(Diagnostics& diagnostics);

}  // namespace rcma::lab
