#include "debugger/editing/keeper.hpp"

#include <fmt/core.h>

namespace rcma {
namespace {

constexpr const char* settings_name = "settings.json";
constexpr std::string_view draft_start = "unsaved-";
constexpr std::string_view draft_end = ".txt";

}  // namespace

Keeper::Keeper(Storage& storage, const std::string& window_id)
    : storage_(storage), draft_name_(fmt::format("{}{}{}", draft_start, window_id, draft_end)) {}

Settings Keeper::load_settings() {
    const std::optional<std::string> text = storage_.read(settings_name);
    const std::optional<Settings> settings = text ? parse_settings(*text) : Settings{};
    if (!settings) {
        storage_.set_aside(settings_name);
        problem_ =
            fmt::format("The settings could not be read. They were set aside as {}.damaged.", settings_name);
    }
    return kept_settings_ = settings.value_or(Settings{});
}

void Keeper::keep(const Settings& settings) {
    if (settings == kept_settings_) return;
    kept_settings_ = settings;
    storage_.write(settings_name, to_json(settings));
}

std::vector<StoredDraft> Keeper::drafts() {
    std::vector<StoredDraft> found;
    for (const std::string& name : storage_.names()) {
        if (!name.starts_with(draft_start) || !name.ends_with(draft_end)) continue;
        if (std::optional<Draft> draft = parse_draft(storage_.read(name).value_or(""))) {
            found.push_back({name, std::move(*draft), name == draft_name_});
        } else {
            storage_.set_aside(name);
            problem_ =
                fmt::format("Some unsaved text could not be read. It was set aside as {}.damaged.", name);
        }
    }
    return found;
}

void Keeper::keep(const Document& document) {
    if (!document.is_unsaved()) return drop_own();
    if (storage_.write(draft_name_, to_json(Draft{document.path(), document.source()})) ||
        has_reported_failure_)
        return;
    has_reported_failure_ = true;
    problem_ = "There is no place for a safety copy of the unsaved text, so save it soon.";
}

}  // namespace rcma
