// From a document's files to their draft and back, and what the user is told before restoring one.
#pragma once

#include "editor/records.hpp"

namespace rcma {

Draft draft_of(const TextFile& main);
// Gives the main file with its parts. Whatever was unsaved is unsaved again.
TextFile files_from(const Draft& draft);

struct DraftSummary {
    std::string names;    // These are the paths or names of the unsaved files, as a list in prose.
    std::string warning;  // It has a sentence for each file that is no longer as the draft knew it.
    std::string preview;  // These are a few numbered lines, from where the first file differs.
};

// Gives nothing if the files on disk have all that is in the draft.
std::optional<DraftSummary> summary_of(const Draft& draft);

// Gives "a.c, b.c and c.h".
std::string list_in_prose(const std::vector<std::string>& names);
// Gives the local time as in "3 March 2026, 14:05", or nothing if the calendar has no such time.
std::optional<std::string> date_text(std::optional<ClockTime> time);

}  // namespace rcma
