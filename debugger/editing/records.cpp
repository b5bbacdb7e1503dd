#include "debugger/editing/records.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "text/unicode.hpp"

namespace rcma {

// clang-format off
NLOHMANN_JSON_SERIALIZE_ENUM(Theme, {{Theme::light, "light"}, {Theme::dark, "dark"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Language, {{Language::mc, "mc"}, {Language::c, "c"}, {Language::assembly, "rcma"}})
NLOHMANN_JSON_SERIALIZE_ENUM(LineEnding, {{LineEnding::lf, "lf"}, {LineEnding::crlf, "crlf"}, {LineEnding::cr, "cr"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Encoding, {{Encoding::utf8, "utf-8"}, {Encoding::utf16_little, "utf-16le"},
                                        {Encoding::utf16_big, "utf-16be"}, {Encoding::windows_1252, "windows-1252"}})
// clang-format on

namespace {

using Json = nlohmann::json;

constexpr int format_version = 1;
constexpr std::size_t max_recent_files = 8;
constexpr int max_window_size = 8192;
constexpr int max_json_depth = 8;

std::string dump(Json json, int indent) {
    json["format"] = format_version;
    return json.dump(indent, ' ', false, Json::error_handler_t::replace) + (indent > 0 ? "\n" : "");
}

template <typename Read>
auto parse(std::string_view text, Read read) -> std::optional<decltype(read(Json()))> {
    try {
        const Json json = Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            return depth <= max_json_depth;
        });
        if (json.at("format") != format_version) return std::nullopt;
        return read(json);
    } catch (const Json::exception&) {
        return std::nullopt;
    }
}

// The editor's text has only "\n" line ends and no null character.
std::string source_text_of(const Json& json) {
    auto text = json.at("text").get<std::string>();
    normalise_line_ends(text);
    std::erase(text, '\0');
    return text;
}

double number_of(const Json& json, const char* name, double fallback, double least, double most) {
    return std::clamp(json.value(name, fallback), least, most);
}

}  // namespace

void Settings::add_recent(const std::string& path) {
    std::erase(recent_files, path);
    recent_files.insert(recent_files.begin(), path);
    recent_files.resize(std::min(recent_files.size(), max_recent_files));
}

std::string to_json(const Settings& settings) {
    return dump({{"theme", settings.theme},
                 {"zoom", settings.zoom},
                 {"speed", settings.speed},
                 {"width", settings.width},
                 {"height", settings.height},
                 {"splits", settings.splits},
                 {"recent", settings.recent_files}},
                2);
}

std::optional<Settings> parse_settings(std::string_view text) {
    return parse(text, [](const Json& json) {
        Settings settings;
        settings.theme = json.value("theme", settings.theme);
        settings.zoom = static_cast<float>(number_of(json, "zoom", settings.zoom, min_scale, max_scale));
        settings.speed = static_cast<float>(number_of(json, "speed", settings.speed, 0, 1));
        settings.width = static_cast<int>(number_of(json, "width", 0, 0, max_window_size));
        settings.height = static_cast<int>(number_of(json, "height", 0, 0, max_window_size));
        const auto splits = json.value("splits", std::vector<double>{});
        for (std::size_t at = 0; at < std::min(splits.size(), settings.splits.size()); ++at)
            settings.splits[at] = static_cast<float>(std::clamp(splits[at], -1.0, 1.0));
        settings.recent_files = json.value("recent", settings.recent_files);
        settings.recent_files.resize(std::min(settings.recent_files.size(), max_recent_files));
        return settings;
    });
}

// The text follows the JSON's one line as it is, so a person can take it out with any editor.
std::string to_json(const Draft& draft) {
    const SourceText& source = draft.source;
    return dump({{"path", draft.path},
                 {"name", source.name},
                 {"language", source.language},
                 {"encoding", source.format.encoding},
                 {"byte_order_mark", source.format.byte_order_mark},
                 {"line_ending", source.format.line_ending}},
                -1) +
           "\n" + source.text;
}

std::optional<Draft> parse_draft(std::string_view text) {
    const std::size_t line_end = text.find('\n');
    if (line_end == std::string_view::npos) return std::nullopt;
    return parse(text.substr(0, line_end), [&](const Json& json) {
        const TextFormat format{json.at("encoding"), json.at("byte_order_mark"), json.at("line_ending")};
        return Draft{
            json.at("path"),
            {json.at("name"), "", valid_utf8(text.substr(line_end + 1)), format, json.at("language")}};
    });
}

std::string to_json(const Moment& moment) {
    return dump({{"name", moment.name},
                 {"language", moment.language},
                 {"text", moment.text},
                 {"input", moment.input.text},
                 {"input_closed", moment.input.is_closed},
                 {"step", moment.step}},
                -1);
}

std::optional<Moment> parse_moment(std::string_view text) {
    return parse(text, [](const Json& json) {
        const Json& step = json.at("step");
        return Moment{json.at("name"),
                      json.at("language"),
                      source_text_of(json),
                      {json.at("input"), json.at("input_closed")},
                      step.is_number_unsigned() ? step.get<StepCount>() : 0};
    });
}

}  // namespace rcma
