#include "editor/drafts.hpp"

#include <fmt/core.h>

#include <array>
#include <ctime>

#include "editor/file_group.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr int preview_lines = 6;
constexpr std::size_t preview_line_bytes = 200;

std::string warning_about(const TextFile& file, std::optional<ClockTime> draft_time) {
    if (file.path().empty()) return "";
    const std::optional<ClockTime> written = file_time(file.path());
    if (!written) return fmt::format("There is no file {} now. ", file.name());
    if (!file.has_conflict()) return "";
    // An early draft does not say which text it started from, so only the times can show a change.
    const bool is_certain = !file.base().empty() || (draft_time && *written > *draft_time);
    return fmt::format("{} {} since; it was last written on {}. ", file.name(),
                       is_certain ? "has been changed" : "may have been changed",
                       date_text(written).value_or("an unknown day"));
}

// It starts one line above the first that is not as it was saved.
std::string preview_of(const TextFile& file) {
    const SourceFile& lines = file.buffer().lines();
    const std::string& saved = file.saved_text();
    const auto differing =
        std::mismatch(lines.text().begin(), lines.text().end(), saved.begin(), saved.end());
    const auto offset = static_cast<std::uint32_t>(differing.first - lines.text().begin());
    const int first = std::max(lines.line_of(offset) - 1, 1);
    std::string preview;
    for (int line = first; line < first + preview_lines && line <= lines.line_count(); ++line)
        preview +=
            fmt::format("{:>3}  {}\n", line, valid_utf8(lines.line_text(line).substr(0, preview_line_bytes)));
    return preview;
}

}  // namespace

// A part that is saved can be opened anew. Only the path of a carried one would be forgotten.
Draft draft_of(const TextFile& main) {
    Draft draft{.path = main.path(),
                .content = main.content(),
                .companions = edited_companions(main),
                .base = main.base(),
                .time = current_time()};
    for (const TextFile& part : main.parts()) {
        const bool is_carried = main.companions().carried.contains(part.part_name());
        if (part.is_unsaved() || (is_carried && !part.path().empty()))
            draft.parts.push_back({part.part_name(), part.path(), part.content(), part.base()});
    }
    return draft;
}

TextFile files_from(const Draft& draft) {
    TextFile main = TextFile::recover(draft.content, draft.path, draft.companions, draft.base);
    for (const DraftPart& part : draft.parts) {
        // The empty name is the main file's, so only a damaged draft has it here.
        const std::string name = part.part_name.empty() ? "unnamed" : part.part_name;
        add_part(
            main, name,
            TextFile::recover(part.content, part.path, {.encoding = draft.companions.encoding}, part.base));
        // A carried part has been loaded from its own file, if it has one, and that may be newer than the
        // draft.
        const auto carried = main.companions().carried.find(name);
        if (carried == main.companions().carried.end()) continue;
        if (Result<std::string> bytes = read_file(part.path)) carried->second = std::move(*bytes);
    }
    return main;
}

std::optional<DraftSummary> summary_of(const Draft& draft) {
    const TextFile main = files_from(draft);
    const std::vector<const TextFile*> unsaved = unsaved_files_of(main);
    if (unsaved.empty()) return std::nullopt;
    DraftSummary summary{.preview = preview_of(*unsaved.front())};
    std::vector<std::string> names;
    for (const TextFile* file : unsaved) {
        names.push_back(file->path().empty() ? file->name() : file->path());
        summary.warning += warning_about(*file, draft.time);
    }
    summary.names = list_in_prose(names);
    if (!summary.warning.empty()) summary.warning.pop_back();
    return summary;
}

std::string list_in_prose(const std::vector<std::string>& names) {
    std::string text;
    for (const std::string& name : names) {
        if (&name != &names.front()) text += &name == &names.back() ? " and " : ", ";
        text += name;
    }
    return text;
}

std::optional<std::string> date_text(std::optional<ClockTime> time) {
    const auto seconds = static_cast<std::time_t>(time.value_or(0));
    const std::tm* local = time ? std::localtime(&seconds) : nullptr;
    std::array<char, 64> rest{};
    if (local == nullptr || std::strftime(rest.data(), rest.size(), "%B %Y, %H:%M", local) == 0)
        return std::nullopt;
    return fmt::format("{} {}", local->tm_mday, rest.data());
}

}  // namespace rcma
