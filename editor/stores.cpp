#include "editor/stores.hpp"

#include <fmt/core.h>

namespace rcma {
namespace {

constexpr const char* settings_name = "settings.json";
constexpr std::string_view draft_start = "unsaved-";
constexpr std::string_view draft_end = ".txt";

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

DraftStore::DraftStore(Storage& storage, const std::string& window_id)
    : storage_(storage), own_name_(fmt::format("{}{}{}", draft_start, window_id, draft_end)) {}

std::vector<Result<StoredDraft>> DraftStore::load() {
    std::vector<Result<StoredDraft>> found;
    for (const std::string& name : storage_.names()) {
        if (!name.starts_with(draft_start) || !name.ends_with(draft_end)) continue;
        if (std::optional<Draft> draft = parse_draft(storage_.read(name).value_or(""))) {
            found.emplace_back(
                StoredDraft{.name = name, .draft = std::move(*draft), .is_own = name == own_name_});
        } else {
            storage_.set_aside(name);
            found.emplace_back(Failure{
                fmt::format("Some unsaved text could not be read. It was set aside as {}.damaged.", name)});
        }
    }
    return found;
}

Result<Success> DraftStore::keep(const TextFile& file) {
    if (!file.is_unsaved()) {
        drop_own();
    } else if (!storage_.write(own_name_, to_json(Draft{file.path(), file.content(), file.companions()}))) {
        return Failure{"There is no place for a safety copy of the unsaved text, so save it soon."};
    }
    return Success{};
}

}  // namespace rcma
