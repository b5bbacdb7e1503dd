#include "lab/marking/entry_marks.hpp"

#include <fmt/core.h>

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

EntryMark entry_right_since(std::string_view reason) {
    return {EntryMark::Kind::right, fmt::format("Because {}.", reason)};
}

EntryMark entry_wrong_since(std::string_view reason) {
    return {EntryMark::Kind::wrong, fmt::format("Not yet: {}.", reason)};
}

EntryMark mark_yes_or_no(std::string_view entry, bool holds, std::string_view reason) {
    const std::optional<bool> truth = truth_in(piece_of(entry).text);
    if (!truth) return {EntryMark::Kind::unreadable, "Type yes or no."};
    return *truth == holds ? entry_right_since(reason) : entry_wrong_since(reason);
}

EntryMark entry_with_error(Diagnostics& diagnostics) {
    const std::vector<Diagnostic> errors = diagnostics.take();
    RCMA_ASSERT(!errors.empty(), "an entry that cannot be read has an error");
    const Diagnostic& first = errors.front();
    const std::string hint = first.notes.empty() ? "" : "; " + first.notes.front().message;
    return {EntryMark::Kind::unreadable, fmt::format("This cannot be read: {}{}.", first.message, hint)};
}

}  // namespace rcma::lab
