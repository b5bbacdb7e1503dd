// The three things that the window keeps or passes on, and their versioned JSON forms.
// docs/editor.md describes the formats; later releases must go on reading them.
#pragma once

#include <map>

#include "editor/text_file.hpp"
#include "picture/palette.hpp"

namespace rcma {

constexpr float min_scale = 0.5F;
constexpr float max_scale = 4;

// Names a gap between panels that the user can drag. Each layout numbers its own splitters, within a
// group that it names. The group without a name is stored as `splits`.
struct SplitterId {
    std::string_view group;
    std::size_t number = 0;
};

struct Settings {
    Theme theme = Theme::light;
    float zoom = 1;
    float speed = 1;  // 0 is one step a second, and 1 is full speed.
    int width = 0;    // This is the window's size. 0 asks for the default.
    int height = 0;
    // For each group, how far its splitters are from their default places, as parts of the room that they
    // divide. A splitter that is not listed has not been moved.
    std::map<std::string, std::vector<float>, std::less<>> splits;
    std::vector<std::string> recent_files;
    // For the ending of a type of file, the view that the user last chose for it.
    std::map<std::string, std::string> views;
    int base = 10;                 // Whole numbers are shown in this base, which is 2, 10 or 16.
    bool shows_addresses = false;  // Pointers are shown as numbers, and not by what they point to.

    float split(SplitterId splitter) const;
    void set_split(SplitterId splitter, float distance);
    void add_recent(const std::string& path);
    bool operator==(const Settings&) const = default;
};

// What a draft keeps of a file other than the main one.
struct DraftPart {
    std::string part_name;
    std::string path;
    NamedText content;
    std::string base;
};

// A draft is the safety copy of a document with unsaved text.
struct Draft {
    std::string path;  // It is empty if the text has no file.
    NamedText content;
    Companions companions;
    // Early drafts have neither of these two. The base is that of TextFile.
    std::string base;
    std::optional<ClockTime> time;
    std::vector<DraftPart> parts;

    // It is written in the oldest format that can hold it, so that earlier releases can open it too.
    int format_version() const;
};

// How far a document has been stepped through, with what input, and in which view.
struct Progress {
    std::uint64_t step = 0;
    std::string input;
    bool is_input_closed = false;
    std::string view;  // A link need not name one.

    bool operator==(const Progress&) const = default;
};

// What a link holds.
struct SharedLinkState {
    std::string name;
    std::string type;  // This is the ending of a FileType.
    std::string text;
    Progress progress;
    Companions companions;

    // Whatever the first format can hold is written in it, so that earlier releases can open it too.
    int format_version() const;
    bool operator==(const SharedLinkState&) const = default;
};

std::string to_json(const Settings& settings);
std::string to_json(const Draft& draft);
std::string to_json(const SharedLinkState& state);

// These give nothing if the text is damaged, or from a later format.
std::optional<Settings> parse_settings(std::string_view text);
std::optional<Draft> parse_draft(std::string_view text);
std::optional<SharedLinkState> parse_link_state(std::string_view text);

}  // namespace rcma
