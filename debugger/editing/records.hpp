// The three things that the window keeps or passes on, and their versioned JSON forms.
// docs/debugger.md describes the formats; later releases must go on reading them.
#pragma once

#include "compiler/compiler.hpp"
#include "debugger/run/recorded_console.hpp"
#include "picture/palette.hpp"

namespace rcma {

constexpr float min_scale = 0.5F;
constexpr float max_scale = 4;

struct Settings {
    Theme theme = Theme::light;
    float zoom = 1;
    float speed = 1;  // 0 is one step a second, 1 is full speed.
    int width = 0;    // Of the window; 0 for the default.
    int height = 0;
    // How far each splitter is from its default place, as a part of the window.
    std::array<float, 6> splits{};
    std::vector<std::string> recent_files;

    void add_recent(const std::string& path);
    bool operator==(const Settings&) const = default;
};

// Unsaved text.
struct Draft {
    std::string path;  // Empty if it has no file.
    SourceText source;
};

// What a link holds.
struct Moment {
    std::string name;
    Language language = Language::mc;
    std::string text;
    TypedInput input;
    StepCount step = 0;

    bool operator==(const Moment&) const = default;
};

std::string to_json(const Settings& settings);
std::string to_json(const Draft& draft);
std::string to_json(const Moment& moment);

// Nothing if the text is damaged, or from a later format.
std::optional<Settings> parse_settings(std::string_view text);
std::optional<Draft> parse_draft(std::string_view text);
std::optional<Moment> parse_moment(std::string_view text);

}  // namespace rcma
