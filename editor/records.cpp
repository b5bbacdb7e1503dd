#include "editor/records.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "text/unicode.hpp"

namespace rcma {

// clang-format off
NLOHMANN_JSON_SERIALIZE_ENUM(Theme, {{Theme::light, "light"}, {Theme::dark, "dark"}})
NLOHMANN_JSON_SERIALIZE_ENUM(LineEnding, {{LineEnding::lf, "lf"}, {LineEnding::crlf, "crlf"}, {LineEnding::cr, "cr"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Encoding, {{Encoding::utf8, "utf-8"}, {Encoding::utf16_little, "utf-16le"},
                                        {Encoding::utf16_big, "utf-16be"}, {Encoding::windows_1252, "windows-1252"},
                                        {Encoding::legacy, "legacy"}})
// clang-format on

namespace {

using Json = nlohmann::json;

constexpr int settings_version = 1;
// Format 2 of drafts and links adds the companions, and that of drafts the legacy encodings. Format 3 of
// drafts adds the parts.
constexpr int latest_link_version = 2;
constexpr int latest_draft_version = 3;
constexpr std::size_t max_recent_files = 8;
constexpr int max_window_size = 8192;
constexpr int max_json_depth = 8;

// The splitters of the group without a name are the member "splits", and those of a group G are "splits-G".
// Format 1 always has that first member, with at least six numbers.
constexpr std::string_view named_splits_start = "splits-";
constexpr std::size_t min_unnamed_splits = 6;
constexpr std::size_t max_splits_in_group = 64;

std::string dump(Json json, int version, int indent) {
    json["format"] = version;
    return json.dump(indent, ' ', false, Json::error_handler_t::replace) + (indent > 0 ? "\n" : "");
}

template <typename Read>
auto parse(std::string_view text, int latest_version, Read read) -> std::optional<decltype(read(Json()))> {
    try {
        const Json json = Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            return depth <= max_json_depth;
        });
        const Json& version = json.at("format");
        if (!version.is_number_integer() || version < 1 || version > latest_version) return std::nullopt;
        return read(json);
    } catch (const Json::exception&) {
        return std::nullopt;
    }
}

std::string source_text_of(const Json& json) {
    return editable_text(json.at("text").get<std::string>());
}

double number_of(const Json& json, const char* name, double fallback, double least, double most) {
    return std::clamp(json.value(name, fallback), least, most);
}

// Whether the window knows the type is decided when the text is shown.
std::string type_of(const Json& json) {
    const Json& type = json.at("language");
    return type.is_string() ? type.get<std::string>() : "";
}

// JSON holds only Unicode. So any other bytes stand in a list, as its numbers.
Json bytes_to_json(const std::string& bytes) {
    if (valid_utf8(bytes) == bytes) return bytes;
    return std::vector<std::uint8_t>(bytes.begin(), bytes.end());
}

std::string bytes_of(const Json& json) {
    if (json.is_string()) return json.get<std::string>();
    const auto numbers = json.get<std::vector<std::uint8_t>>();
    return {numbers.begin(), numbers.end()};
}

void add_companions(Json& json, const Companions& companions) {
    json["files"] = Json::object();
    for (const auto& [name, bytes] : companions.carried) json["files"][name] = bytes_to_json(bytes);
    json["macros"] = companions.macros;
    json["arguments"] = companions.arguments;
    json["strict"] = companions.is_strict;
    json["files_encoding"] = companions.encoding;
}

// These members are optional in every format, and are left out for literal code.
void add_optimisation(Json& json, const Companions& companions) {
    if (!companions.passes.empty()) json["passes"] = companions.passes;
    if (companions.training_input) json["training"] = bytes_to_json(*companions.training_input);
}

bool fits_first_format(const Companions& companions) {
    return companions == Companions{.passes = companions.passes, .training_input = companions.training_input};
}

Companions companions_of(const Json& json) {
    Companions companions{.passes = json.value("passes", std::vector<std::string>())};
    if (json.contains("training")) companions.training_input = bytes_of(json.at("training"));
    if (json.at("format") == 1) return companions;
    companions.macros = json.at("macros").get<std::vector<std::string>>();
    companions.arguments = json.at("arguments").get<std::vector<std::string>>();
    companions.is_strict = json.at("strict");
    companions.encoding = json.at("files_encoding");
    for (const auto& file : json.at("files").items()) companions.carried[file.key()] = bytes_of(file.value());
    return companions;
}

// A draft describes its main file and each of its parts by the same members.
Json description_of(const std::string& path, const NamedText& content, const std::string& base, int version) {
    Json json{{"path", path},
              {"name", content.name},
              {"language", content.type},
              {"encoding", content.format.encoding},
              {"byte_order_mark", content.format.byte_order_mark},
              {"line_ending", content.format.line_ending}};
    if (version > 1) json["legacy_name"] = content.format.legacy_name;
    if (!base.empty()) json["base"] = base;
    return json;
}

NamedText described_text(const Json& json, std::string text) {
    return {.name = json.at("name"),
            .text = std::move(text),
            .format = {json.at("encoding"), json.at("byte_order_mark"), json.at("line_ending"),
                       json.value("legacy_name", "")},
            .type = type_of(json)};
}

void read_splits(Settings& settings, std::string_view group, const Json& list) {
    const auto splits = list.get<std::vector<double>>();
    for (std::size_t number = 0; number < std::min(splits.size(), max_splits_in_group); ++number)
        settings.set_split({group, number}, static_cast<float>(std::clamp(splits[number], -1.0, 1.0)));
}

}  // namespace

float Settings::split(SplitterId splitter) const {
    const auto group = splits.find(splitter.group);
    return group != splits.end() && splitter.number < group->second.size() ? group->second[splitter.number]
                                                                           : 0;
}

void Settings::set_split(SplitterId splitter, float distance) {
    if (split(splitter) == distance) return;
    std::vector<float>& group = splits[std::string(splitter.group)];
    group.resize(std::max(group.size(), splitter.number + 1));
    group[splitter.number] = distance;
}

void Settings::add_recent(const std::string& path) {
    std::erase(recent_files, path);
    recent_files.insert(recent_files.begin(), path);
    recent_files.resize(std::min(recent_files.size(), max_recent_files));
}

std::string to_json(const Settings& settings) {
    Json json{{"theme", settings.theme}, {"zoom", settings.zoom},     {"speed", settings.speed},
              {"width", settings.width}, {"height", settings.height}, {"recent", settings.recent_files}};
    std::vector<float> unnamed;
    for (const auto& [group, splits] : settings.splits) {
        if (group.empty()) {
            unnamed = splits;
        } else {
            json[std::string(named_splits_start) + group] = splits;
        }
    }
    unnamed.resize(std::max(unnamed.size(), min_unnamed_splits));
    json["splits"] = unnamed;
    // These are left out while they have their defaults, which is what their absence means.
    if (!settings.views.empty()) json["views"] = settings.views;
    if (settings.base != 10) json["base"] = settings.base;
    if (settings.shows_addresses) json["addresses"] = true;
    return dump(std::move(json), settings_version, 2);
}

std::optional<Settings> parse_settings(std::string_view text) {
    return parse(text, settings_version, [](const Json& json) {
        Settings settings;
        settings.theme = json.value("theme", settings.theme);
        settings.zoom = static_cast<float>(number_of(json, "zoom", settings.zoom, min_scale, max_scale));
        settings.speed = static_cast<float>(number_of(json, "speed", settings.speed, 0, 1));
        settings.width = static_cast<int>(number_of(json, "width", 0, 0, max_window_size));
        settings.height = static_cast<int>(number_of(json, "height", 0, 0, max_window_size));
        for (const auto& member : json.items()) {
            const std::string_view name = member.key();
            if (name == "splits") read_splits(settings, "", member.value());
            if (name.starts_with(named_splits_start))
                read_splits(settings, name.substr(named_splits_start.size()), member.value());
        }
        settings.recent_files = json.value("recent", settings.recent_files);
        settings.recent_files.resize(std::min(settings.recent_files.size(), max_recent_files));
        settings.views = json.value("views", settings.views);
        const double base = json.value("base", 10.0);
        if (base == 2 || base == 16) settings.base = static_cast<int>(base);
        settings.shows_addresses = json.value("addresses", false);
        return settings;
    });
}

int Draft::format_version() const {
    if (!parts.empty()) return 3;
    return fits_first_format(companions) && content.format.encoding != Encoding::legacy ? 1 : 2;
}

// The text follows the JSON's one line as it is, so a person can take it out with any editor.
std::string to_json(const Draft& draft) {
    const int version = draft.format_version();
    Json json = description_of(draft.path, draft.content, draft.base, version);
    if (draft.time) json["time"] = *draft.time;
    add_optimisation(json, draft.companions);
    if (version > 1) {
        add_companions(json, draft.companions);
        json["sources"] = draft.companions.source_paths;
        json["include_folders"] = draft.companions.include_folders;
    }
    for (const DraftPart& part : draft.parts) {
        Json described = description_of(part.path, part.content, part.base, version);
        described["part"] = part.part_name;
        described["text"] = part.content.text;
        json["parts"].push_back(std::move(described));
    }
    return dump(std::move(json), version, -1) + "\n" + draft.content.text;
}

std::optional<Draft> parse_draft(std::string_view text) {
    const std::size_t line_end = text.find('\n');
    if (line_end == std::string_view::npos) return std::nullopt;
    return parse(text.substr(0, line_end), latest_draft_version, [&](const Json& json) {
        Draft draft{.path = json.at("path"),
                    .content = described_text(json, editable_text(text.substr(line_end + 1))),
                    .companions = companions_of(json),
                    .base = json.value("base", "")};
        if (json.value("time", Json()).is_number_integer()) draft.time = json.at("time").get<ClockTime>();
        draft.companions.source_paths = json.value("sources", draft.companions.source_paths);
        draft.companions.include_folders = json.value("include_folders", draft.companions.include_folders);
        for (const Json& part : json.value("parts", Json::array())) {
            draft.parts.push_back({.part_name = part.at("part"),
                                   .path = part.at("path"),
                                   .content = described_text(part, source_text_of(part)),
                                   .base = part.value("base", "")});
        }
        return draft;
    });
}

int SharedLinkState::format_version() const {
    return fits_first_format(companions) ? 1 : 2;
}

std::string to_json(const SharedLinkState& state) {
    Json json{{"name", state.name},
              {"language", state.type},
              {"text", state.text},
              {"input", state.progress.input},
              {"input_closed", state.progress.is_input_closed},
              {"step", state.progress.step}};
    if (!state.progress.view.empty()) json["view"] = state.progress.view;
    add_optimisation(json, state.companions);
    if (state.format_version() > 1) add_companions(json, state.companions);
    return dump(std::move(json), state.format_version(), -1);
}

std::optional<SharedLinkState> parse_link_state(std::string_view text) {
    return parse(text, latest_link_version, [](const Json& json) {
        const Json& step = json.at("step");
        return SharedLinkState{.name = json.at("name"),
                               .type = type_of(json),
                               .text = source_text_of(json),
                               .progress = {.step = step.is_number_unsigned() ? step.get<std::uint64_t>() : 0,
                                            .input = json.at("input"),
                                            .is_input_closed = json.at("input_closed"),
                                            .view = json.value("view", "")},
                               .companions = companions_of(json)};
    });
}

}  // namespace rcma
