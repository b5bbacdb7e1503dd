// The text being edited, and its relation to the file that it came from.
#pragma once

#include "editor/companions.hpp"
#include "editor/text_buffer.hpp"
#include "text/encoding.hpp"

namespace rcma {

// A type of file that the window can open. The editor does not know what such a file means.
struct FileType {
    std::string ending;       // It has no dot, and is in lower case. Drafts and links name the type by it.
    std::string description;  // It completes the menu's "New …", as "C program" does.
    std::string new_text;     // A new file starts with this.
};

// Finds the type that a path's ending names, in either letter case. Gives null if there is none.
const FileType* type_of_path(const std::vector<FileType>& types, std::string_view path);

struct NamedText {
    std::string name;    // This is what the title and messages call the file.
    std::string folder;  // The text may refer to files in this folder. If it is empty, there is none.
    std::string text;
    TextFormat format;
    std::string type;  // This is the ending of a FileType. The name need not have that ending.
};

// Gives a number that changes whenever the file does, and 0 if there is no such file.
std::uint64_t file_stamp(const std::string& path);

class TextFile {
public:
    enum class Version { on_disk, in_editor };

    // With an empty path it has no file yet, like an example, a link or a new program.
    explicit TextFile(NamedText content, const std::string& path = {}, Companions companions = {});
    // These two tell the type by the ending, and fail if it is none of `types`.
    static Result<TextFile> open(const std::string& path, const std::vector<FileType>& types,
                                 Companions companions = {});
    static Result<TextFile> from_bytes(const std::string& name, std::string_view bytes,
                                       const std::vector<FileType>& types, Companions companions = {});
    // Makes the text of a draft an unsaved change to the file at `path`, which may be empty.
    static TextFile recover(const NamedText& unsaved, const std::string& path, Companions companions = {});

    TextBuffer& buffer() { return buffer_; }
    const TextBuffer& buffer() const { return buffer_; }
    const std::string& name() const { return saved_.name; }
    const std::string& path() const { return path_; }
    const std::string& folder() const { return saved_.folder; }
    const std::string& type() const { return saved_.type; }
    void set_type(std::string type) { saved_.type = std::move(type); }
    // Gives the text as it is in the editor.
    NamedText content() const;
    bool is_unsaved() const { return buffer_.text() != saved_.text; }

    Companions& companions() { return companions_; }
    const Companions& companions() const { return companions_; }
    // Opens the companion of that name or path. This file, as it was last saved, becomes a companion of it.
    Result<TextFile> swapped_with(const std::string& companion, const std::vector<FileType>& types) const;

    // Gives the text in the encoding and with the line endings that the file had.
    Result<std::string> bytes() const { return encode(buffer_.text(), saved_.format); }
    void use_utf8() { saved_.format = {.line_ending = saved_.format.line_ending}; }
    Result<Success> save(const std::string& path);
    void mark_saved() { saved_.text = buffer_.text(); }

    // Takes over what another editor has saved. If there is unsaved text too, both are kept and
    // has_conflict() holds until one of them is chosen. Gives true if anything has changed.
    bool check_file();
    bool has_conflict() const { return has_conflict_; }
    void resolve_conflict(Version kept);

private:
    void set_path(const std::string& path);

    TextBuffer buffer_;
    NamedText saved_;  // It has the text as it was last saved or loaded.
    std::string path_;
    Companions companions_;
    std::uint64_t stamp_ = 0;
    bool has_conflict_ = false;
};

}  // namespace rcma
