#include "editor/stores.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "editor/drafts.hpp"
#include "editor/file_group.hpp"

namespace rcma {
namespace {

constexpr const char* settings_name = "settings.json";
constexpr std::string_view draft_start = "unsaved-";
constexpr std::string_view draft_end = ".txt";
constexpr std::string_view download_start = "downloaded-";
constexpr std::size_t max_downloads = 8;

// Gives what stands between the start and the ending of a name, if it has them.
std::optional<std::string> middle_of(const std::string& name, std::string_view start) {
    if (!name.starts_with(start) || !name.ends_with(draft_end)) return std::nullopt;
    return name.substr(start.size(), name.size() - start.size() - draft_end.size());
}

std::string draft_name(const std::string& window_id) {
    return fmt::format("{}{}{}", draft_start, window_id, draft_end);
}

std::string download_name(unsigned long long number, const std::string& window_id) {
    return fmt::format("{}{}-{}{}", download_start, number, window_id, draft_end);
}

std::optional<Draft> read_draft(Storage& storage, const std::string& name) {
    std::optional<Draft> draft = parse_draft(storage.read(name).value_or(""));
    if (draft && !draft->time) draft->time = storage.time_of(name);
    return draft;
}

}  // namespace

Result<Settings> SettingsStore::load() {
    const std::optional<std::string> text = storage_.read(settings_name);
    const std::optional<Settings> settings = text ? parse_settings(*text) : Settings{};
    if (!settings) {
        storage_.set_aside(settings_name);
        return Failure{
            fmt::format("The settings could not be read. They were set aside as {}.damaged.", settings_name)};
    }
    kept_ = *settings;
    return kept_;
}

void SettingsStore::keep(const Settings& settings) {
    if (settings == kept_) return;
    kept_ = settings;
    storage_.write(settings_name, to_json(settings));
}

std::vector<Result<StoredDraft>> DraftStore::load() {
    std::vector<Result<StoredDraft>> found;
    for (const std::string& name : storage_.names()) {
        const std::optional<std::string> id = middle_of(name, draft_start);
        if (!id) continue;
        if (std::optional<Draft> draft = read_draft(storage_, name)) {
            found.emplace_back(StoredDraft{
                .name = name, .draft = std::move(*draft), .window_id = *id, .is_own = *id == window_id_});
        } else {
            storage_.set_aside(name);
            found.emplace_back(Failure{
                fmt::format("Some unsaved text could not be read. It was set aside as {}.damaged.", name)});
        }
    }
    return found;
}

Result<Success> DraftStore::keep(const TextFile& main) {
    if (unsaved_files_of(main).empty()) {
        drop_own();
    } else if (!storage_.write(draft_name(window_id_), to_json(draft_of(main)))) {
        return Failure{"There is no place for a safety copy of the unsaved text, so save it soon."};
    }
    return Success{};
}

void DraftStore::drop(const StoredDraft& stored) {
    std::optional<Draft> present = read_draft(storage_, stored.name);
    if (!present) return;
    present->time = stored.draft.time;
    if (to_json(*present) == to_json(stored.draft)) storage_.remove(stored.name);
}

void DraftStore::drop_own() {
    storage_.remove(draft_name(window_id_));
}

// The newest comes first.
std::vector<DownloadStore::Entry> DownloadStore::entries() {
    std::vector<Entry> found;
    for (const std::string& name : storage_.names()) {
        if (const std::optional<std::string> middle = middle_of(name, download_start)) {
            found.push_back({.name = name,
                             .number = std::strtoull(middle->c_str(), nullptr, 10),
                             .window_id = middle->substr(middle->find('-') + 1)});
        }
    }
    std::sort(found.begin(), found.end(), [](const Entry& a, const Entry& b) { return a.number > b.number; });
    return found;
}

std::vector<StoredDraft> DownloadStore::load() {
    std::vector<StoredDraft> found;
    for (const Entry& entry : entries()) {
        if (std::optional<Draft> draft = read_draft(storage_, entry.name))
            found.push_back({entry.name, std::move(*draft), entry.window_id, entry.window_id == window_id_});
    }
    return found;
}

bool DownloadStore::keep(const TextFile& main) {
    const std::vector<Entry> earlier = entries();
    const std::string name = download_name(earlier.empty() ? 1 : earlier.front().number + 1, window_id_);
    if (!storage_.write(name, to_json(draft_of(main)))) return false;
    std::size_t kept = 1;
    for (const Entry& entry : earlier) {
        if (entry.window_id == window_id_ || ++kept > max_downloads) storage_.remove(entry.name);
    }
    return true;
}

void DownloadStore::disown() {
    for (const Entry& entry : entries()) {
        const std::optional<std::string> text =
            entry.window_id == window_id_ ? storage_.read(entry.name) : std::nullopt;
        if (!text) continue;
        // It is removed first, so that a full storage has the room to take it under its new name.
        storage_.remove(entry.name);
        storage_.write(download_name(entry.number, ""), *text);
    }
}

bool DownloadStore::drop_oldest() {
    const std::vector<Entry> all = entries();
    if (all.empty()) return false;
    storage_.remove(all.back().name);
    return entries().size() < all.size();
}

}  // namespace rcma
